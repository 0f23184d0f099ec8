import { g01kkf, g01lbf, g01tac, NAGERR_DEFAULT, Nag_LowerTail, ref } from "nag-shim/compat";
import type { Random } from "../../native-ref/checking/random.js";
import { filled, type Inputs, integerOutput, type Job, realOutput, type Workload } from "./workload.js";

function gammaJob({ x, shape, scale }: Inputs): Job {
  const [pdf, ivalid] = [realOutput(x.length), integerOutput(x.length)];
  return {
    run: () => g01kkf(0, x.length, x, shape.length, shape, scale.length, scale, pdf, ivalid, ref(0)),
    answer: () => pdf,
  };
}

const GAMMA = {
  problem: "gamma",
  growthLimit: 12,
  agreement: { relative: 1e-9, absolute: 0 },
  prepare: gammaJob,
} as const;

const gammaShared: Workload = {
  ...GAMMA,
  name: "g01kkf-shared",
  title: "g01kkf, 1e6 points, one shape and scale",
  target: 3,
  inputs: (random, scale) => ({
    x: filled(1e6 * scale, () => random.uniform(0, 20)),
    shape: Float64Array.of(2.7),
    scale: Float64Array.of(1.5),
  }),
};

const gammaVaried: Workload = {
  ...GAMMA,
  name: "g01kkf-varied",
  title: "g01kkf, 1e6 points near the mode, each with its own shape and scale",
  target: 1.6,
  inputs(random, size) {
    const shape = filled(1e6 * size, () => random.logUniform(0.1, 1e4));
    const scale = filled(shape.length, () => random.logUniform(0.1, 10));
    const x = filled(shape.length, (i) => shape[i] * scale[i] * Math.exp(random.normal() / Math.sqrt(shape[i] + 1)));
    return { x, shape, scale };
  },
};

const quantile: Workload = {
  name: "g01tac",
  title: "g01tac, 1e6 uniform probabilities",
  problem: "quantile",
  target: 2.2,
  growthLimit: 12,
  agreement: { relative: 1e-13, absolute: 0 },
  inputs: (random, scale) => ({ p: filled(1e6 * scale, () => random.uniform()) }),
  prepare({ p }) {
    const [x, ivalid] = [realOutput(p.length), integerOutput(p.length)];
    const [tail, mean, sd] = [Int32Array.of(Nag_LowerTail), Float64Array.of(0), Float64Array.of(1)];
    return { run: () => g01tac(1, tail, p.length, p, 1, mean, 1, sd, x, ivalid, NAGERR_DEFAULT), answer: () => x };
  },
};

/** I + G·Gᵀ/n for a Gaussian G: dense and well conditioned. */
function randomCovariance(random: Random, n: number): Float64Array {
  const g = filled(n * n, () => random.normal());
  return filled(n * n, (at) => {
    const [i, j] = [at % n, Math.floor(at / n)];
    let sum = 0;
    for (let k = 0; k < n; k++) sum += g[i * n + k] * g[j * n + k];
    return sum / n + Number(i === j);
  });
}

function multivariate(n: number, points: number, target: number): Workload {
  return {
    name: `g01lbf-${n}`,
    title: `g01lbf, logarithms, dimension ${n}, ${points.toExponential().replace("+", "")} points`,
    problem: "multivariate",
    target,
    growthLimit: 12,
    agreement: { relative: 1e-12, absolute: 0 },
    inputs: (random, scale) => ({
      mean: filled(n, () => random.normal()),
      covariance: randomCovariance(random, n),
      x: filled(n * points * scale, () => random.uniform(-2, 2)),
    }),
    prepare({ x, mean, covariance }) {
      const pdf = realOutput(x.length / n);
      return {
        run: () => g01lbf(1, pdf.length, n, x, n, mean, 1, covariance, n, pdf, ref(0), ref(0)),
        answer: () => pdf,
      };
    },
  };
}

export const DISTRIBUTIONS: readonly Workload[] = [
  gammaShared,
  gammaVaried,
  quantile,
  multivariate(10, 2e5, 2.5),
  multivariate(200, 1e4, 0.75),
];
