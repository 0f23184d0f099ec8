export type { Rectangle, RectangleInput } from "./axes.js";
export type { CurveConstraint } from "./fit/curve-points.js";
export { type ChebyshevFit, type FitChebyshevOptions, fitChebyshev } from "./fit/fit-series.js";
export {
  type ChebyshevSurfaceFit,
  type FitChebyshevSurfaceOptions,
  fitChebyshevSurface,
  type SurfaceConstraint,
} from "./fit/fit-surface.js";
export type { PolynomialFitQuality } from "./fit/solve.js";
export { interpolateChebyshev, interpolateChebyshevSurface } from "./interpolate.js";
export { ChebyshevSeries, type ChebyshevSeriesJson } from "./series.js";
export { ChebyshevSurface, type ChebyshevSurfaceJson } from "./surface.js";
