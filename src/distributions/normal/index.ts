export { type NormalQuantileOptions, normalQuantile } from "./quantile.js";
export type { Tail } from "./tails.js";
