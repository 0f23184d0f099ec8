export { compareOutcomes } from "./compare.js";
export { QUESTIONS } from "./questions.js";
export type * from "./types.js";
