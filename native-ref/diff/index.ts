export type { Difference, OpenPoint, Verdict } from "../compare/types.js";
export { type Report, renderHtml, renderText } from "../report/index.js";
