export {
  type PortSummary,
  type Report,
  renderHtml,
  renderText,
  type Slip,
  type TextOptions,
} from "../../report/index.js";
export type { Inputs } from "../calls/describe.js";
export type { Difference, OpenPoint, Verdict } from "../compare/types.js";
export { compareCall } from "./compare-call.js";
export type { DiffOptions } from "./options.js";
export { diff } from "./run.js";
