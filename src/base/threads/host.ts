import type { Assignment } from "./board.js";

export interface Thread {
  /** False once the thread is known to have failed or ended. */
  readonly isAlive: boolean;
  send(assignment: Assignment): void;
  stop(): void;
}

/** What "#thread-host" provides. */
export interface Host {
  /** How many threads can run at once, the caller's included. */
  processors(): number;
  /** Starts a thread that runs pool.worker.ts and does not keep the process alive. It may throw. */
  start(): Thread;
}
