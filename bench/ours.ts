/** Times one workload in a process of its own: `ours.ts FOLDER WORKLOAD THREADS`. Prints seconds and bytes as JSON. */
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

const [folder, name, threads] = process.argv.slice(2);
const [workload] = [...WORKLOADS, ...SCALAR_CALLS].filter((candidate) => candidate.name === name);
const job = workload.prepare(readInputs(folder));
if (threads !== "1") x06aaf(Number(threads), ref(0));
const before = process.memoryUsage.rss();
job.run();
const bytes = Math.max(0, peakBytes() - before);
const seconds = bestTime(job.run);
writeFileSync(answerPath(folder, "ours"), job.answer());
console.log(JSON.stringify({ seconds, bytes, evaluations: job.evaluations?.() }));
