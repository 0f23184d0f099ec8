/** Accepts a program's connections, and gives each to a thread, which can then wait for callbacks without harm. */
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { Worker } from "node:worker_threads";
import { packagePath } from "../../package-path.js";
import { SetupError } from "../../setup-error.js";
import { serverAddon } from "../link/build.js";
import type { ServerData } from "./server.child.js";

/** Callbacks that call NAG nest on this stack. */
const STACK_MIB = 64;

export interface Service {
  readonly connections: number;
  /** Whether a program had the link library of version 0.1. */
  readonly hasSocketCaller: boolean;
}

class Threads {
  connections = 0;
  failure: Error | undefined;
  readonly #all: Worker[] = [];
  readonly #sockets = new Map<Worker, Socket>();

  constructor(readonly workerData: ServerData) {}

  start(): Worker {
    // With its own streams, since opening this process's would make the program's non-blocking.
    const options = { execArgv: [], stdout: true, stderr: true, resourceLimits: { stackSizeMb: STACK_MIB } };
    const worker = new Worker(packagePath("dist", "node", "server.child.js"), {
      ...options,
      workerData: this.workerData,
    });
    const hangUp = (): void => {
      this.#sockets.get(worker)?.destroy();
      this.#sockets.delete(worker);
    };
    worker.on("message", hangUp);
    worker.on("error", (error) => {
      this.failure ??= error;
    });
    worker.on("exit", () => {
      this.#all.splice(this.#all.indexOf(worker), 1);
      hangUp();
    });
    this.#all.push(worker);
    return worker;
  }

  serve(socket: Socket): void {
    const worker = this.#all.find((one) => !this.#sockets.has(one)) ?? this.start();
    this.connections++;
    this.#sockets.set(worker, socket);
    // Node cannot pass a socket to a thread, but threads share descriptors.
    worker.postMessage((socket as unknown as { _handle: { fd: number } })._handle.fd);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#all.map((worker) => worker.terminate()));
  }
}

/** Keeps a server going for as long as `use` takes. If a thread dies, the program ends at its next call. */
export async function serving<Result>(path: string, use: () => Promise<Result>): Promise<[Result, Service]> {
  const counter = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));
  const threads = new Threads({ addon: serverAddon(), threadCount: counter().fill(1), socketCallers: counter() });
  const server = createServer({ pauseOnConnect: true }, (socket) => threads.serve(socket));
  let result: Result;
  try {
    threads.start();
    await once(server.listen(path), "listening");
    result = await use();
  } finally {
    server.close();
    await threads.stop();
  }
  const { connections, failure, workerData } = threads;
  if (failure === undefined) return [result, { connections, hasSocketCaller: workerData.socketCallers[0] > 0 }];
  throw new SetupError(`a thread that answers NAG calls failed: ${failure.message}`, { cause: failure });
}
