import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { findRoutine } from "../../compat/description/index.js";
import { recording, type Session } from "./draft.js";
import { inPrivateDirectory, launch, preloading, WHY_NOT_INTERCEPTED } from "./launch.js";
import { preloadLibrary } from "./link/build.js";
import { SOCKET_VARIABLE, TRACE_VARIABLE } from "./link/protocol.js";
import { serving } from "./server/index.js";
import type { ProgramOptions, ProgramResult, Recording, RecordOptions } from "./types.js";

const CANNOT_RECORD = "a program was built with the link-flags of nag-shim 0.1, and records nothing; build it again";

/** A string cannot be much longer. */
const MOST_SEARCHED_BYTES = 2 ** 28;

/** Whether the file is a binary that mentions one of our routines, and was not built with the link library. */
function seemsToCallNag(path: string): boolean {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return false;
  }
  if (bytes.toString("latin1", 1, 4) !== "ELF" || bytes.includes(SOCKET_VARIABLE)) return false;
  const names = bytes.toString("latin1", 0, MOST_SEARCHED_BYTES).match(/[a-z]\d\d[a-z]{3}/gi) ?? [];
  return names.some((name) => findRoutine(name.toLowerCase()));
}

async function serve(
  command: readonly string[],
  options: ProgramOptions,
  library: string,
  draft?: string,
): Promise<Session> {
  const [exit, { connections, hasSocketCaller }] = await inPrivateDirectory((directory) => {
    const socket = join(directory, "socket");
    const env = {
      ...preloading(library, directory, options),
      [SOCKET_VARIABLE]: socket,
      [TRACE_VARIABLE]: draft,
      // So that a message follows what was printed before it, with no need for the unit's lock.
      GFORTRAN_UNBUFFERED_PRECONNECTED: "y",
    };
    return serving(socket, () => launch(command, env, options));
  });
  // A program that kept its own routines prints what it always did, which would pass for agreement.
  const isBypassed = connections === 0 && exit.status === 0 && seemsToCallNag(resolve(options.cwd ?? "", command[0]));
  const warnings = isBypassed ? [`nag-shim answered no call. ${WHY_NOT_INTERCEPTED}`] : [];
  return { ...exit, warnings, gap: hasSocketCaller ? CANNOT_RECORD : undefined };
}

/**
 * Runs a native program with its NAG calls answered by the TypeScript routines. It may be built with `linkFlags`, or
 * linked dynamically with another library, which keeps the routines that we lack; only then does `integer` matter.
 * With `out`, the calls also go to a trace.
 * @param command the program and its arguments, which no shell reads
 */
export function runProgram(command: readonly string[], options: RecordOptions): Promise<Recording>;
export function runProgram(command: readonly string[], options?: ProgramOptions): Promise<ProgramResult>;
export async function runProgram(
  command: readonly string[],
  options: Partial<RecordOptions> = {},
): Promise<ProgramResult> {
  const [library, { out }] = [preloadLibrary(options), options];
  if (out !== undefined) {
    return recording("run", command[0] ?? "", { ...options, out }, (draft) => serve(command, options, library, draft));
  }
  const { status, signal, warnings } = await serve(command, options, library);
  return { status, signal, warnings };
}
