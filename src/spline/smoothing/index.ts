export { type SmoothedSpline, type SmoothSplineOptions, smoothSpline } from "./smooth-spline.js";
export {
  type SmoothedSurface,
  type SmoothGridOptions,
  type SmoothSurfaceOptions,
  smoothGrid,
  smoothSurface,
} from "./smooth-surface.js";
export type { SmoothingStatus } from "./types.js";
