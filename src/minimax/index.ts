export { fitMinimax, type MinimaxOptions } from "./fit.js";
export type { MinimaxFit } from "./solve.js";
