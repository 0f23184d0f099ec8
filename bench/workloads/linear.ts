import { c06pcf, f02abf, f07adf, ref } from "nag-shim/compat";
import { filled, integerOutput, realOutput, type Workload } from "./workload.js";

/** A routine that works in place gets a fresh copy in each run, as the peers' wrappers make one too. */
const LU: Workload = {
  name: "f07adf",
  title: "f07adf, order 500",
  problem: "lu",
  target: 0.4,
  agreement: { relative: 0, absolute: 1e-9 },
  inputs: (random) => ({ a: filled(500 * 500, () => random.normal()) }),
  prepare({ a }) {
    const n = Math.sqrt(a.length);
    const [factors, ipiv] = [realOutput(n * n), integerOutput(n)];
    function run(): void {
      factors.set(a);
      f07adf(n, n, factors, n, ipiv, ref(0));
    }
    return { run, answer: () => factors };
  },
};

const EIGEN: Workload = {
  name: "f02abf",
  title: "f02abf, order 200",
  problem: "eigen",
  target: 0.4,
  agreement: { relative: 0, absolute: 1e-11 },
  inputs: (random) => ({ a: filled(200 * 200, () => random.normal()) }),
  prepare({ a }) {
    const n = Math.sqrt(a.length);
    const [values, vectors] = [realOutput(n), realOutput(n * n)];
    return { run: () => f02abf(a, n, n, values, vectors, n, [], ref(0)), answer: () => values };
  },
};

/** `longer` is a length of the same kind, ten times as great. The work grows as n·log n, or 12.1 times. */
function transform(name: string, title: string, length: number, longer: number): Workload {
  return {
    name,
    title,
    problem: "fourier",
    target: 1,
    agreement: { relative: 0, absolute: 1e-13 },
    growthLimit: 14.5,
    inputs: (random, scale) => ({ z: filled(2 * (scale === 1 ? length : longer), () => random.normal()) }),
    prepare({ z }) {
      const [x, n] = [realOutput(z.length), z.length / 2];
      function run(): void {
        x.set(z);
        c06pcf("F", x, n, [], ref(0));
      }
      return { run, answer: () => x };
    },
  };
}

export const LINEAR: readonly Workload[] = [
  LU,
  EIGEN,
  transform("c06pcf-power", "c06pcf, length 65,536", 65_536, 655_360),
  transform("c06pcf-prime", "c06pcf, the prime length 65,539", 65_539, 655_399),
];
