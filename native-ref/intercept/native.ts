/** Runs a port, unedited, on a native library. */
import { type ExaminedLibrary, examineLibrary, needRoutines } from "../loader/examine.js";
import type { LoadOptions } from "../loader/types.js";
import type { ProgramExit } from "../programs/types.js";
import { type CommandOptions, intercepting, runCommand } from "./command.js";
import { type JournalEntries, readJournals } from "./journal.js";
import type { NativeSettings } from "./native.back-end.js";

export interface NativeRun extends ProgramExit, JournalEntries {
  readonly library: ExaminedLibrary;
}

export function runNative(
  path: string,
  command: readonly string[],
  options: LoadOptions & CommandOptions,
): Promise<NativeRun> {
  const library = examineLibrary(path, options);
  needRoutines(library);
  const settings: NativeSettings = { path: library.path, integer: library.integer };
  return intercepting("native", settings, async (variables, directory) => {
    // What gfortran's run-time prints would otherwise come after all of Node's output.
    const env = { GFORTRAN_UNBUFFERED_PRECONNECTED: "y", ...(options.env ?? process.env), ...variables };
    const exit = await runCommand(command, { ...options, env });
    return { ...exit, ...readJournals(directory), library };
  });
}
