export { type LinkOptions, linkFlags } from "./link/build.js";
export { recordProgram } from "./record.js";
export { runProgram } from "./run.js";
export type { ProgramOptions, ProgramResult, Recording, RecordOptions } from "./types.js";
