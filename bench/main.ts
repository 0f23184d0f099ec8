/**
 * `npm run bench [-- WORD...]` prints Markdown tables. A word picks sections (speed, scalar, growth, threads, calls, import, bundles, soak)
 * or workloads, by part of their name; workloads alone mean the speed section.
 */
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { missingCompilers } from "../native-ref/programs/toolchain/index.js";
import { bundleSizes } from "./bundle-size.js";
import { Contest, type PeerTime } from "./contest.js";
import { measureLinkCalls } from "./link-call.js";
import { compiledWithGsl, PEERS } from "./peers/index.js";
import { importTimes, smallCallTimes } from "./small-calls.js";
import { memoryDuringMixedCalls } from "./soak.js";
import { WORKLOADS } from "./workloads/index.js";
import { SCALAR_CALL_COUNT, SCALAR_CALLS } from "./workloads/scalar-calls.js";
import type { Workload } from "./workloads/workload.js";

const scratch = mkdtempSync(join(tmpdir(), "nag-shim-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const figure = (value: number): string => String(Number(value.toPrecision(3)));
const milliseconds = (seconds: number): string => `${figure(1e3 * seconds)} ms`;
const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;
const judged = (text: string, isMet: boolean): string => (isMet ? text : `${text} (missed)`);
const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function header(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map(() => "---"));
}

/** A shared machine's speed drifts over seconds, so contestants take turns, and each keeps its best round. */
const ROUNDS = 4;

function bestOfRounds<Timed extends { readonly seconds: number }>(round: () => Timed[]): Timed[] {
  return Array.from({ length: ROUNDS }, round).reduce((best, next) =>
    best.map((timed, i) => (next[i].seconds < timed.seconds ? next[i] : timed)),
  );
}

function withContests<Result>(workload: Workload, scales: number[], use: (...contests: Contest[]) => Result): Result {
  const contests = scales.map((scale) => new Contest(workload, scale, scratch));
  const result = use(...contests);
  for (const contest of contests) contest.close();
  return result;
}

function speed(workloads: readonly Workload[]): void {
  const wanted = PEERS.filter(({ problems }) => workloads.some(({ problem }) => problems.includes(problem)));
  const installed = wanted.flatMap((peer) => {
    const command = peer.command(scratch);
    if (command === undefined) console.log(`${peer.name} is not installed: ${peer.install}`);
    return command === undefined ? [] : [{ problems: peer.problems, command }];
  });
  header("Workload", "Ours", "Peers, fastest first", "Speed against the fastest", "Target");
  for (const workload of workloads) {
    const rivals = installed.filter(({ problems }) => problems.includes(workload.problem));
    const [{ seconds, evaluations }, ...peers] = withContests(workload, [1], (contest) =>
      bestOfRounds((): (PeerTime & { evaluations?: number })[] => [
        { label: "ours", ...contest.ours() },
        ...rivals.flatMap(({ command }) => contest.peer(command)),
      ]),
    );
    peers.sort((a, b) => a.seconds - b.seconds);
    const ratio = peers[0]?.seconds / seconds;
    row(
      workload.title,
      `${milliseconds(seconds)}${evaluations === undefined ? "" : `, ${evaluations} calls`}`,
      peers.map((peer) => `${peer.label} ${figure(1e3 * peer.seconds)}`).join(", "),
      peers.length === 0 ? "no peer" : judged(`${figure(ratio)}x`, ratio >= workload.target),
      `${workload.target}x`,
    );
  }
}

function scalar(): void {
  const command = compiledWithGsl("scalar_peer", scratch);
  if (command === undefined) {
    console.log("GSL is not installed: apt-get install gcc libgsl-dev");
    return;
  }
  const perCall = (seconds: number): string => figure((1e9 * seconds) / SCALAR_CALL_COUNT);
  header("One call at a time", "Ours", "Peers, fastest first", "Speed against the fastest", "Target");
  const ratios = SCALAR_CALLS.map((workload) => {
    const [{ seconds }, ...peers] = withContests(workload, [1], (contest) =>
      bestOfRounds(() => [{ label: "ours", ...contest.ours() }, ...contest.peer([...command, workload.name])]),
    );
    const ratio = peers.sort((a, b) => a.seconds - b.seconds)[0].seconds / seconds;
    const theirs = peers.map((peer) => `${peer.label} ${perCall(peer.seconds)}`).join(", ");
    const verdict = judged(`${figure(ratio)}x`, ratio >= workload.target);
    row(workload.title, `${perCall(seconds)} ns`, theirs, verdict, `${workload.target}x`);
    return ratio;
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  row("Geometric mean", "", "", judged(`${figure(mean)}x`, mean >= 1), "1x");
}

function growth(workloads: readonly Workload[]): void {
  header("Workload", "Time at ten times the points", "Limit", "Extra memory", "At ten times the points");
  for (const workload of workloads) {
    if (workload.growthLimit === undefined) continue;
    const [small, large] = withContests(workload, [1, 10], (...contests) =>
      bestOfRounds(() => contests.map((contest) => contest.ours())),
    );
    const ratio = large.seconds / small.seconds;
    const time = judged(`${figure(ratio)}x`, ratio <= workload.growthLimit);
    row(workload.name, time, `${workload.growthLimit}x`, megabytes(small.bytes), megabytes(large.bytes));
  }
}

function threads(): void {
  const [workload] = WORKLOADS.filter(({ name }) => name === "g01lbf-200");
  const costs = withContests(workload, [1], (contest) => bestOfRounds(() => [contest.ours(1), contest.ours(2)]));
  const [one, two] = costs.map(({ seconds }) => seconds);
  header("Workload", "One thread", "Two threads", "Gain", "Target");
  row(workload.name, milliseconds(one), milliseconds(two), judged(`${figure(one / two)}x`, one / two >= 1.5), "1.5x");
}

async function calls(): Promise<void> {
  header("Call with one element", "Time");
  for (const [name, seconds] of smallCallTimes()) row(name, `${figure(1e9 * seconds)} ns`);
  const missing = missingCompilers(["cc", "gfortran"]);
  header("From Fortran under `nag-shim run`", "Cost", "Target");
  if (missing !== undefined) return row(missing, "", "");
  const { e02bbf, e02def, callback, traceBytes } = await measureLinkCalls();
  row("e02bbf, 104 knots", judged(`${figure(e02bbf)} µs`, e02bbf <= 2), "2 µs");
  row("e02def at one point, 100 by 100 coefficients", judged(`${figure(e02def)} µs`, e02def <= 8), "8 µs");
  row("A callback of d01ajf", `${figure(callback)} µs`, "");
  row("A trace of 1e5 calls of e02bbf", judged(`${figure(traceBytes / 1e6)} MB`, traceBytes <= 1e7), "10 MB");
}

function imports(): void {
  header("Import", "Time", "Limit");
  for (const [entry, seconds] of importTimes()) row(entry, judged(milliseconds(seconds), seconds < 0.03), "30 ms");
}

function bundles(): void {
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1e3)} kB`;
  header("Imported", "Minified", "Gzipped");
  for (const { imported, minified, gzipped } of bundleSizes()) row(imported, kilobytes(minified), kilobytes(gzipped));
}

function soak(): void {
  header("Mixed calls", "Resident memory", "Heap in use");
  for (const { calls, resident, heap } of memoryDuringMixedCalls())
    row(String(calls), megabytes(resident), megabytes(heap));
}

const SECTIONS: Record<string, (workloads: readonly Workload[]) => void | Promise<void>> = {
  speed,
  scalar,
  growth,
  threads,
  calls,
  import: imports,
  bundles,
  soak,
};

const words = process.argv.slice(2);
const sections = words.filter((word) => word in SECTIONS);
const filters = words.filter((word) => !(word in SECTIONS));
const chosen = WORKLOADS.filter(({ name }) => filters.length === 0 || filters.some((word) => name.includes(word)));
if (chosen.length === 0) {
  const known = [...Object.keys(SECTIONS), ...WORKLOADS.map(({ name }) => name)];
  console.error(`Nothing matches ${filters.join(" ")}. Choose from: ${known.join(", ")}`);
  process.exit(2);
}
if (sections.length === 0) sections.push(...(filters.length > 0 ? ["speed"] : Object.keys(SECTIONS)));

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const section of sections) await SECTIONS[section](chosen);
