/** The tables that compare runs of a workload: with its peers, at ten times the size, and on two threads. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Contest, type Cost, type PeerTime } from "./contest.js";
import { compiledWithGsl, PEERS } from "./peers/index.js";
import { figure, header, judged, megabytes, milliseconds, row } from "./table.js";
import { ROUNDS } from "./timing.js";
import { WORKLOADS } from "./workloads/index.js";
import { SCALAR_CALL_COUNT, SCALAR_CALLS } from "./workloads/scalar-calls.js";
import type { Workload } from "./workloads/workload.js";

/** A peer this many times slower than the fastest takes no further turn. */
const OUTCLASSED = 2;

const THREAD_GAIN = 1.7;

const scratch = mkdtempSync(join(tmpdir(), "nag-shim-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const byTime = (a: { seconds: number }, b: { seconds: number }): number => a.seconds - b.seconds;

/** Our best time, and the best of each method that the commands time, fastest first. */
function race(workload: Workload, commands: readonly (readonly string[])[]): { ours: Cost; peers: PeerTime[] } {
  const contest = new Contest(workload, 1, scratch);
  const ours: Cost[] = [];
  const turns = commands.map((): PeerTime[] => []);
  const best = (times: PeerTime[]): number => Math.min(...times.map(({ seconds }) => seconds));
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(contest.ours());
    commands.forEach((command, i) => {
      if (round === 0 || best(turns[i]) < OUTCLASSED * best(turns.flat())) turns[i].push(...contest.peer(command));
    });
  }
  contest.close();
  const all = turns.flat().sort(byTime);
  const peers = all.filter((time) => time === all.find(({ label }) => label === time.label));
  return { ours: ours.sort(byTime)[0], peers };
}

/** The best of each of two runs that take turns. */
function bestOfBoth(first: () => Cost, second: () => Cost): Cost[] {
  const rounds = Array.from({ length: ROUNDS }, () => [first(), second()]);
  return [0, 1].map((i) => rounds.map((round) => round[i]).sort(byTime)[0]);
}

export function speed(workloads: readonly Workload[]): void {
  const wanted = PEERS.filter(({ problems }) => workloads.some(({ problem }) => problems.includes(problem)));
  const installed = wanted.flatMap((peer) => {
    const command = peer.command(scratch);
    if (command === undefined) console.log(`${peer.name} is not installed: ${peer.install}`);
    return command === undefined ? [] : [{ problems: peer.problems, command }];
  });
  header("Workload", "Ours", "Peers, fastest first", "Speed against the fastest", "Target");
  for (const workload of workloads) {
    const commands = installed.flatMap(({ problems, command }) =>
      problems.includes(workload.problem) ? [command] : [],
    );
    const { ours, peers } = race(workload, commands);
    const ratio = peers[0]?.seconds / ours.seconds;
    row(
      workload.title,
      `${milliseconds(ours.seconds)}${ours.evaluations === undefined ? "" : `, ${ours.evaluations} calls`}`,
      peers.map((peer) => `${peer.label} ${figure(1e3 * peer.seconds)}`).join(", "),
      peers.length === 0 ? "no peer" : judged(`${figure(ratio)}x`, ratio >= workload.target),
      `${workload.target}x`,
    );
  }
}

export function scalar(workloads: readonly Workload[]): void {
  const command = compiledWithGsl("scalar_peer", scratch);
  if (command === undefined) {
    console.log("GSL is not installed: apt-get install gcc libgsl-dev");
    return;
  }
  const perCall = (seconds: number): string => figure((1e9 * seconds) / SCALAR_CALL_COUNT);
  header("One call at a time", "Ours", "Peers, fastest first", "Speed against the fastest", "Target");
  const ratios = workloads.map((workload) => {
    const { ours, peers } = race(workload, [[...command, workload.name]]);
    const ratio = peers[0].seconds / ours.seconds;
    const theirs = peers.map((peer) => `${peer.label} ${perCall(peer.seconds)}`).join(", ");
    const verdict = judged(`${figure(ratio)}x`, ratio >= workload.target);
    row(workload.title, `${perCall(ours.seconds)} ns`, theirs, verdict, `${workload.target}x`);
    return ratio;
  });
  if (workloads.length < SCALAR_CALLS.length) return;
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  row("Geometric mean", "", "", judged(`${figure(mean)}x`, mean >= 1), "1x");
}

export function growth(workloads: readonly Workload[]): void {
  header("Workload", "Time at ten times the points", "Limit", "Extra memory", "At ten times the points");
  for (const workload of workloads) {
    if (workload.growthLimit === undefined) continue;
    const contests = [1, 10].map((scale) => new Contest(workload, scale, scratch));
    // Ten small calls are timed together, since a short timing is likelier than a long one to meet a quiet moment.
    const [small, large] = bestOfBoth(
      () => contests[0].ours({ calls: 10 }),
      () => contests[1].ours(),
    );
    for (const contest of contests) contest.close();
    const ratio = large.seconds / small.seconds;
    const time = judged(`${figure(ratio)}x`, ratio <= workload.growthLimit);
    row(workload.name, time, `${workload.growthLimit}x`, megabytes(small.bytes), megabytes(large.bytes));
  }
}

export function threads(): void {
  const [workload] = WORKLOADS.filter(({ name }) => name === "g01lbf-200");
  const contest = new Contest(workload, 1, scratch);
  const [one, two] = bestOfBoth(
    () => contest.ours(),
    () => contest.ours({ threads: 2 }),
  ).map(({ seconds }) => seconds);
  contest.close();
  header("Workload", "One thread", "Two threads", "Gain", "Target");
  const gain = judged(`${figure(one / two)}x`, one / two >= THREAD_GAIN);
  row(workload.name, milliseconds(one), milliseconds(two), gain, `${THREAD_GAIN}x`);
}
