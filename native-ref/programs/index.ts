export type { LinkOptions } from "./link/build.js";
export { type LinkFlagOptions, linkFlags } from "./link/flags.js";
export { recordProgram } from "./record.js";
export { runProgram } from "./run.js";
export type { ProgramOptions, ProgramResult, Recording, RecordOptions } from "./types.js";
