/** Tools that meet native code: the loader, the differential tester, traces and the source scanner. Node only. */
export * from "./checking/diff/index.js";
export { type ReplayOptions, replayTrace } from "./checking/replay/index.js";
export type { TraceProgress } from "./checking/trace/types.js";
export { type VerifyOptions, verifyPort } from "./checking/verify/index.js";
export * from "./loader/index.js";
export * from "./programs/index.js";
export * from "./scan/index.js";
export { SetupError } from "./setup-error.js";
