export { fitL1, type L1Matrix, type L1Options } from "./fit.js";
export type { L1Fit, L1Iterate, L1Status } from "./types.js";
