import { g01scf, g01tcf, ref } from "nag-shim/compat";
import { filled, integerOutput, realOutput, type Workload } from "./workload.js";

function chiSquared(routine: typeof g01scf, isShared: boolean): Workload {
  const isDeviate = routine === g01tcf;
  const name = isDeviate ? "g01tcf" : "g01scf";
  const points = isDeviate ? "uniform probabilities" : "points near the mean";
  return {
    name: `${name}-${isShared ? "shared" : "varied"}`,
    title: `${name}, 1e6 ${points}, ${isShared ? "7 degrees of freedom" : "each with its own df from 1 to 1000"}`,
    problem: isDeviate ? "chi_squared_quantile" : "chi_squared",
    // With a shape for each point nothing is shared, so the floor for separate calls applies.
    target: isShared ? 2 : 0.4,
    growthLimit: isDeviate || !isShared ? undefined : 12,
    agreement: { relative: 1e-8, absolute: 0 },
    inputs(random, scale) {
      const df = isShared ? Float64Array.of(7) : filled(1e6 * scale, () => random.logUniform(1, 1000));
      const nearMean = (mean: number): number => mean * Math.exp(random.normal() / Math.sqrt(mean / 2 + 1));
      return { df, x: filled(1e6 * scale, (i) => (isDeviate ? random.uniform() : nearMean(df[i % df.length]))) };
    },
    prepare({ x, df }) {
      const [results, ivalid] = [realOutput(x.length), integerOutput(x.length)];
      return { run: () => routine(1, "L", x.length, x, df.length, df, results, ivalid, ref(0)), answer: () => results };
    },
  };
}

export const PROBABILITIES: readonly Workload[] = [
  chiSquared(g01scf, true),
  chiSquared(g01tcf, true),
  chiSquared(g01scf, false),
];
