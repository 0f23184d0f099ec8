export { compareOutcomes } from "./compare.js";
export { QUESTIONS, type QuestionId } from "./questions.js";
export type * from "./types.js";
