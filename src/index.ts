/** The numerical core: all the package's mathematics. */

export type { Domain, IntegralLimits, PointOptions } from "./base/domain.js";
export type { Elementwise, Numbers } from "./base/elementwise.js";
export { ArgumentError, ResourceError } from "./base/errors.js";
export type { Rows } from "./base/rows.js";
export * from "./base/threads/index.js";
export * from "./distributions/continuous/index.js";
export * from "./distributions/discrete/index.js";
export * from "./distributions/gamma/index.js";
export * from "./distributions/multivariate/index.js";
export * from "./distributions/normal/index.js";
export type { OneSidedTail, ResultOptions, TailOptions } from "./distributions/options.js";
export * from "./fourier/index.js";
export * from "./l1/index.js";
export * from "./linear/index.js";
export * from "./minimax/index.js";
export * from "./ode/index.js";
export * from "./polynomial/index.js";
export * from "./quadrature/index.js";
export { fitLine, type LineCoefficient, type LineData, type LineFit, type LineVariable } from "./regression/line.js";
export * from "./roots/index.js";
export { sortingOrder } from "./sorting/order.js";
export * from "./special/index.js";
export * from "./spline/fit/index.js";
export * from "./spline/index.js";
export * from "./spline/monotone/index.js";
export * from "./spline/smoothing/index.js";
