export { type FitSplineOptions, fitSpline, type SplineFit } from "./fit-spline.js";
export { type FitSurfaceOptions, fitSurface, type SurfaceFit } from "./fit-surface.js";
