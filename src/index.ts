/** The numerical core: distributions, splines and L1 fitting. */
export { ArgumentError, ResourceError } from "./errors.js";
export * from "./gamma/index.js";
export * from "./l1/index.js";
export * from "./multivariate/index.js";
export * from "./normal/index.js";
export * from "./spline/index.js";
export * from "./spline-fit/index.js";
export * from "./threads/index.js";
