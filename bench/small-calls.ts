/** What a call with one element costs, and what an import costs. */
import { execFileSync } from "node:child_process";
import { e02bbf, e02def, g01kkf, g01lbf, g01tac, Nag_LowerTail, nagError, ref } from "nag-shim/compat";
import { bestTime } from "./timing.js";

const CALLS = 20_000;

/** Seconds a call, by routine. The argument changes from call to call. */
export function smallCallTimes(): [string, number][] {
  const reals = (...values: number[]): Float64Array => Float64Array.from(values);
  const [x, out, one, shape, sig] = [reals(0, 0), reals(0), reals(1, 1), reals(2.7), reals(2, 1, 1, 2)];
  const [knots, c] = [reals(0, 0, 0, 0, 1, 1, 1, 1), new Float64Array(16).fill(1)];
  const [tail, status, ifail, fail] = [Int32Array.of(Nag_LowerTail), Int32Array.of(0), ref(0), nagError()];
  const calls: Record<string, () => void> = {
    g01kkf: () => g01kkf(0, 1, x, 1, shape, 1, one, out, status, ifail),
    g01tac: () => g01tac(1, tail, 1, x, 1, one, 1, one, out, status, fail),
    "g01lbf, dimension 2": () => g01lbf(0, 1, 2, x, 2, one, 1, sig, 2, out, status, ifail),
    e02bbf: () => e02bbf(8, knots, c, x[0], out, ifail),
    e02def: () => e02def(1, 8, 8, x, x, knots, knots, c, out, out, status, ifail),
  };
  return Object.entries(calls).map(([name, call]) => {
    const seconds = bestTime(() => {
      for (let i = 0; i < CALLS; i++) {
        x[0] = (i + 0.5) / CALLS;
        call();
      }
    });
    return [name, seconds / CALLS];
  });
}

/** Seconds to import each entry point in a new process, at best. */
export function importTimes(): [string, number][] {
  return ["nag-shim", "nag-shim/compat", "nag-shim/toolbox"].map((entry) => {
    const script = `const start = performance.now(); await import("${entry}"); console.log(performance.now() - start);`;
    const once = (): number => Number(execFileSync(process.execPath, ["--input-type=module", "-e", script]));
    return [entry, Math.min(...Array.from({ length: 20 }, once)) / 1000];
  });
}
