/**
 * Times one workload in a process of its own: `ours.ts FOLDER WORKLOAD THREADS CALLS`, where a timing covers that many
 * calls in a row. Prints the seconds and bytes of one call as JSON.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { ref, x06aaf } from "nag-shim/compat";
import { answerPath, readInputs } from "./exchange.js";
import { bestTime } from "./timing.js";
import { WORKLOADS } from "./workloads/index.js";
import { SCALAR_CALLS } from "./workloads/scalar-calls.js";

/** Linux's own figure is preferred, because `maxRSS` starts from the parent's size there. */
function peakBytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return 1024 * Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS);
}

const [folder, name, threads, calls] = process.argv.slice(2);
const [workload] = [...WORKLOADS, ...SCALAR_CALLS].filter((candidate) => candidate.name === name);
const job = workload.prepare(readInputs(folder));
if (threads !== "1") x06aaf(Number(threads), ref(0));
const before = process.memoryUsage.rss();
job.run();
const bytes = Math.max(0, peakBytes() - before);
function runInARow(): void {
  for (let call = 0; call < Number(calls); call++) job.run();
}
const seconds = bestTime(runInARow) / Number(calls);
writeFileSync(answerPath(folder, "ours"), job.answer());
console.log(JSON.stringify({ seconds, bytes, evaluations: job.evaluations?.() }));
