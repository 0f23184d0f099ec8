/** Threads on Node and Bun. */
import { createRequire } from "node:module";
import type { Assignment } from "./board.js";
import type { Host, Thread } from "./host.js";
import { WORKER_SOURCE } from "./pool-worker.generated.js";

interface Builtins {
  "node:os": typeof import("node:os");
  "node:worker_threads": typeof import("node:worker_threads");
}

/** Loaded on demand, since most programs never ask for threads. Any absolute path serves as the base. */
function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(name);
}

function start(): Thread {
  const { Worker } = builtin("node:worker_threads");
  // Inherited flags (--input-type=module, or a preload in NODE_OPTIONS) would break or slow the script. With streams of
  // its own, the worker does not open the process's, which would make an inherited pipe non-blocking.
  const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true });
  const thread = {
    isAlive: true,
    send: (assignment: Assignment): void => worker.postMessage(assignment),
    stop: (): void => void worker.terminate(),
  };
  const retire = (): void => {
    thread.isAlive = false;
  };
  worker.on("error", retire).on("exit", retire).unref();
  return thread;
}

export const HOST: Host | undefined = { processors: (): number => builtin("node:os").availableParallelism(), start };
