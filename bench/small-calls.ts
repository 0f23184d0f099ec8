/** What a call with one element costs, and what an import costs. */
import { execFileSync } from "node:child_process";
import { e02bbf, e02def, g01kkf, g01lbf, g01tac, Nag_LowerTail, nagError, ref } from "nag-shim/compat";
import { Random } from "../native-ref/checking/random.js";
import { bestTime, ROUNDS } from "./timing.js";
import { evenKnots, filled } from "./workloads/workload.js";

const CALLS = 20_000;

interface SmallCall {
  readonly title: string;
  /** In nanoseconds. */
  readonly target?: number;
  call(): void;
}

const reals = (...values: number[]): Float64Array => Float64Array.from(values);

/** Before each call these get new first elements, scattered between 0 and 1. */
const [x, y] = [reals(0, 0), reals(0)];
const [out, one, shape, sig] = [reals(0), reals(1, 1), reals(2.7), reals(2, 1, 1, 2)];
const [tail, status, ifail, fail] = [Int32Array.of(Nag_LowerTail), Int32Array.of(0), ref(0), nagError()];
const [ends, knots, c] = [evenKnots(0), evenKnots(20), filled(24 * 24, Math.sin)];

export const SMALL_CALLS: readonly SmallCall[] = [
  { title: "g01kkf", target: 80, call: () => g01kkf(0, 1, x, 1, shape, 1, one, out, status, ifail) },
  { title: "g01kkf, a new shape each time", call: () => g01kkf(0, 1, x, 1, y, 1, one, out, status, ifail) },
  { title: "g01tac", target: 80, call: () => g01tac(1, tail, 1, x, 1, one, 1, one, out, status, fail) },
  { title: "g01lbf, dimension 2", call: () => g01lbf(0, 1, 2, x, 2, one, 1, sig, 2, out, status, ifail) },
  { title: "e02bbf, 20 interior knots", call: () => e02bbf(28, knots, c, x[0], out, ifail) },
  {
    title: "e02def, one panel",
    target: 120,
    call: () => e02def(1, 8, 8, x, y, ends, ends, c, out, out, status, ifail),
  },
  {
    title: "e02def, 20 by 20 interior knots",
    call: () => e02def(1, 28, 28, x, y, knots, knots, c, out, out, status, ifail),
  },
];

/** Seconds a call, for each of `SMALL_CALLS`. */
export function smallCallTimes(): number[] {
  const random = new Random(1);
  const points = filled(CALLS + 1, () => random.uniform());
  const runs = SMALL_CALLS.map(({ call }) => (): void => {
    for (let i = 0; i < CALLS; i++) {
      x[0] = points[i];
      y[0] = points[i + 1];
      call();
    }
  });
  const rounds = Array.from({ length: ROUNDS }, () => runs.map(bestTime));
  return runs.map((_, i) => Math.min(...rounds.map((round) => round[i])) / CALLS);
}

/** Seconds to import each entry point in a new process, at best. */
export function importTimes(): [string, number][] {
  return ["nag-shim", "nag-shim/compat", "nag-shim/toolbox"].map((entry) => {
    const script = `const start = performance.now(); await import("${entry}"); console.log(performance.now() - start);`;
    const once = (): number => Number(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
    return [entry, Math.min(...Array.from({ length: 10 }, once)) / 1000];
  });
}
