export { type LinkOptions, linkFlags } from "../link/build.js";
export type { ProgramOptions, ProgramResult } from "./launch.js";
export { type Recording, type RecordOptions, recordProgram } from "./record.js";
export { replayTrace } from "./replay.js";
export { runProgram } from "./run.js";
