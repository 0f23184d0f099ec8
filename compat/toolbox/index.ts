/** The MATLAB Toolbox forms: outputs as a tuple, sizes taken from the arrays, inputs left unchanged. */
export { NagToolboxError, nag_issue_warnings } from "./errors.js";
export * from "./forms.generated.js";
export type * from "./types.js";
