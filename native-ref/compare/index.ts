export { compareOutcomes } from "./compare.js";
export { QUESTIONS, type QuestionId } from "./questions.js";
export { describeStatus } from "./status.js";
export type * from "./types.js";
