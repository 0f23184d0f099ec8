export { type BivariateNormalOptions, bivariateNormalCdf } from "./bivariate.js";
export { type NormalCdfOptions, normalCdf } from "./cdf.js";
export { type NormalPdfOptions, normalPdf } from "./pdf.js";
export { type NormalQuantileOptions, normalQuantile } from "./quantile.js";
export type { Tail } from "./tails.js";
