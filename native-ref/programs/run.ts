import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { ROUTINES } from "../../compat/description/index.js";
import { packagePath } from "../package-path.js";
import { SetupError } from "../setup-error.js";
import { inPrivateDirectory, launch, preloading, WHY_NOT_INTERCEPTED } from "./launch.js";
import { preloadLibrary } from "./link/build.js";
import { SOCKET_VARIABLE } from "./link/c-protocol.js";
import type { ServerData } from "./link/server.child.js";
import type { ProgramOptions, ProgramResult } from "./types.js";

/** Keeps a server going for as long as `use` takes. If it dies, the program ends at its next call. */
async function serving<Result>(workerData: ServerData, use: () => Promise<Result>): Promise<Result> {
  // With its own streams, since opening this process's would make the program's non-blocking.
  const options = { workerData, execArgv: [], stdout: true, stderr: true };
  const server = new Worker(packagePath("dist", "node", "server.child.js"), options);
  let failure: Error | undefined;
  server.on("error", (error) => {
    failure = error;
  });
  try {
    await once(server, "message");
    const result = await use();
    if (failure === undefined) return result;
  } catch (thrown) {
    if (thrown !== failure) throw thrown;
  } finally {
    await server.terminate();
  }
  throw new SetupError(`the thread that answers NAG calls failed: ${failure?.message}`, { cause: failure });
}

/** Whether the file is a binary that mentions one of our routines, and was not built with the link library. */
function seemsToCallNag(path: string): boolean {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch {
    return false;
  }
  if (bytes.toString("latin1", 1, 4) !== "ELF" || bytes.includes(SOCKET_VARIABLE)) return false;
  return ROUTINES.some(({ name }) => bytes.includes(name) || bytes.includes(name.toUpperCase()));
}

/**
 * Runs a native program with its NAG calls answered by the TypeScript routines. It may be built with `linkFlags`, or
 * linked dynamically with another library, which keeps the routines that we lack; only then does `integer` matter.
 * @param command the program and its arguments, which no shell reads
 */
export async function runProgram(command: readonly string[], options: ProgramOptions = {}): Promise<ProgramResult> {
  const library = preloadLibrary(options);
  const connections = new Int32Array(new SharedArrayBuffer(4));
  const exit = await inPrivateDirectory((directory) => {
    const socket = join(directory, "socket");
    const env = {
      ...preloading(library, directory, options),
      [SOCKET_VARIABLE]: socket,
      // So that a message follows what was printed before it, with no need for the unit's lock.
      GFORTRAN_UNBUFFERED_PRECONNECTED: "y",
    };
    return serving({ socket, connections }, () => launch(command, env, options));
  });
  // A program that kept its own routines prints what it always did, which would pass for agreement.
  const isBypassed =
    connections[0] === 0 && exit.status === 0 && seemsToCallNag(resolve(options.cwd ?? "", command[0]));
  return { ...exit, warnings: isBypassed ? [`nag-shim answered no call. ${WHY_NOT_INTERCEPTED}`] : [] };
}
