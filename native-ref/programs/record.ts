import { recording } from "./draft.js";
import { inPrivateDirectory, launch, preloading } from "./launch.js";
import { preloadLibrary } from "./link/build.js";
import { TRACE_VARIABLE } from "./link/protocol.js";
import type { Recording, RecordOptions } from "./types.js";

/**
 * Runs a native program against the shared library that it was linked with, and writes each of its calls of a
 * routine that we cover to a trace.
 * @param command the program and its arguments, which no shell reads
 */
export async function recordProgram(command: readonly string[], options: RecordOptions): Promise<Recording> {
  const library = preloadLibrary(options);
  return recording("record", command[0] ?? "", options, async (draft) => {
    const exit = await inPrivateDirectory((directory) =>
      launch(command, { ...preloading(library, directory, options), [TRACE_VARIABLE]: draft }, options),
    );
    return { ...exit, warnings: [] };
  });
}
