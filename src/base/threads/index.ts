import { HOST } from "#thread-host";
import { ArgumentError } from "../errors.js";
import { threading } from "./current.js";
import type { Host, Thread } from "./host.js";
import { Pool } from "./pool.js";

/** The caller copies every chunk in, which keeps no more threads than this busy. */
const MAX_WORKERS = 31;

/** The largest 32-bit integer, so that the count can be passed to native code. */
const MAX_COUNT = 0x7fff_ffff;

/** As many as the host allows, up to `count`. */
function startThreads(host: Host, count: number): Thread[] {
  const threads: Thread[] = [];
  try {
    while (threads.length < count) threads.push(host.start());
  } catch {
    // A sandbox or a resource limit forbids more. Calls give the same results with fewer.
  }
  return threads;
}

/**
 * Lets large multivariate densities use up to `count` threads, the caller's included, though never more than there are
 * processors. Calls stay synchronous and give the same bits. The threads start now, and never keep a process alive;
 * a count of 1 ends them. Where threads are unavailable, as in a browser, the count stays 1.
 * @throws ArgumentError unless `count` is a positive integer
 */
export function setThreadCount(count: number): void {
  if (!Number.isInteger(count) || count < 1) throw new ArgumentError("count", count, "be a positive integer");
  if (HOST === undefined || typeof SharedArrayBuffer === "undefined") return;
  const workers = count === 1 ? 0 : Math.min(count - 1, HOST.processors() - 1, MAX_WORKERS);
  if (workers === 0 || workers !== threading.pool?.size) {
    threading.pool?.stop();
    const threads = startThreads(HOST, workers);
    threading.pool = threads.length > 0 ? new Pool(threads) : undefined;
  }
  threading.count = workers > 0 && threading.pool === undefined ? 1 : Math.min(count, MAX_COUNT);
}

/** The most threads that a call may use: 1 until `setThreadCount` is called. */
export function threadCount(): number {
  return threading.count;
}
