export { interpolateSpline, interpolateSurface } from "./interpolate.js";
export { Spline, type SplineEvaluationOptions, type SplineJson } from "./spline.js";
export { Surface, type SurfaceEvaluationOptions, type SurfaceJson } from "./surface.js";
