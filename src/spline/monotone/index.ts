export { type HermiteEvaluationOptions, HermiteSpline, type HermiteSplineJson } from "./hermite-spline.js";
export { interpolateMonotone } from "./interpolate.js";
