import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { preloadLibrary } from "../link/build.js";
import { SOCKET_VARIABLE } from "../link/c-protocol.js";
import { packagePath } from "../package-path.js";
import { SetupError } from "../setup-error.js";
import { inPrivateDirectory, launch, type ProgramExit, type ProgramOptions, preloading } from "./launch.js";

function startServer(socket: string): Worker {
  // With its own streams, since opening this process's would make the program's non-blocking.
  const options = { workerData: socket, execArgv: [], stdout: true, stderr: true };
  return new Worker(packagePath("dist", "node", "server.child.js"), options);
}

/**
 * Runs a native program with its NAG calls answered by the TypeScript routines. It may be built with `linkFlags`, or
 * linked dynamically with another library, which keeps the routines that we lack; only then does `integer` matter.
 * @param command the program and its arguments, which no shell reads
 */
export async function runProgram(command: readonly string[], options: ProgramOptions = {}): Promise<ProgramExit> {
  const library = preloadLibrary(options);
  return inPrivateDirectory(async (directory) => {
    const socket = join(directory, "socket");
    const server = startServer(socket);
    let failure: Error | undefined;
    server.on("error", (error) => {
      failure = error;
    });
    try {
      await once(server, "message");
      const env = {
        ...preloading(library, directory, options),
        [SOCKET_VARIABLE]: socket,
        // So that a message follows what was printed before it, with no need for the unit's lock.
        GFORTRAN_UNBUFFERED_PRECONNECTED: "y",
      };
      const exit = await launch(command, env, options);
      if (failure === undefined) return exit;
    } catch (thrown) {
      if (thrown !== failure) throw thrown;
    } finally {
      await server.terminate();
    }
    throw new SetupError(`the thread that answers NAG calls failed: ${failure?.message}`, { cause: failure });
  });
}
