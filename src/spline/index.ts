export type { DerivativeOrder } from "./checks.js";
export { interpolateSpline, interpolateSurface } from "./interpolate.js";
export { type Side, Spline, type SplineEvaluationOptions, type SplineJson } from "./spline.js";
export { Surface, type SurfaceArrayOptions, type SurfaceEvaluationOptions, type SurfaceJson } from "./surface.js";
