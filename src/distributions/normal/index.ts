export { type NormalCdfOptions, normalCdf } from "./cdf.js";
export { type NormalQuantileOptions, normalQuantile } from "./quantile.js";
export type { Tail } from "./tails.js";
