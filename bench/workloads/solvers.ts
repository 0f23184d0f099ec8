/** Routines that take a callback. The callbacks are cheap, so that the routines' own cost shows. */
import { c05qbf, d01ajf, d02cjf, d02cjw, d02cjx, d02ejf, d02ejw, d02ejx, ref } from "nag-shim/compat";
import { filled, integerOutput, type Job, realOutput, type Workload } from "./workload.js";

interface Batch extends Pick<Workload, "name" | "title" | "problem" | "target" | "agreement"> {
  /** How many problems there are, the range of their parameter, and the length of each answer. */
  readonly count: number;
  readonly range: readonly [low: number, high: number];
  readonly width: number;
  /** The callbacks read `state.parameter`, and count their calls. */
  solver(state: { parameter: number; calls: number }): (answer: Float64Array) => void;
}

function batch({ count, range, width, solver, ...description }: Batch): Workload {
  return {
    ...description,
    inputs: (random, scale) => ({ parameters: filled(count * scale, () => random.uniform(...range)) }),
    prepare({ parameters }): Job {
      const state = { parameter: 0.5, calls: 0 };
      const solve = solver(state);
      const [one, all] = [realOutput(width), realOutput(width * parameters.length)];
      return {
        run() {
          state.calls = 0;
          for (let i = 0; i < parameters.length; i++) {
            state.parameter = parameters[i];
            solve(one);
            all.set(one, width * i);
          }
        },
        answer: () => all,
        evaluations: () => Math.round(state.calls / parameters.length),
      };
    },
  };
}

export const SOLVERS: readonly Workload[] = [
  batch({
    name: "d01ajf",
    title: "d01ajf, 2000 integrals of log(c·x)/√x to 1e-10",
    problem: "integral",
    target: 0.8,
    agreement: { relative: 1e-10, absolute: 0 },
    count: 2000,
    range: [0.5, 2],
    width: 1,
    solver(state) {
      const [w, iw] = [realOutput(800), integerOutput(200)];
      const f = (x: number): number => {
        state.calls++;
        return Math.log(state.parameter * x) / Math.sqrt(x);
      };
      return (result) => d01ajf(f, 0, 1, 0, 1e-10, result, ref(0), w, 800, iw, 200, ref(0));
    },
  }),
  batch({
    name: "d02cjf",
    title: "d02cjf, 100 Kepler orbits to t = 20, tol 1e-7, at equal error",
    problem: "orbit",
    target: 0.8,
    agreement: { relative: 0, absolute: 1e-5 },
    count: 100,
    range: [0.1, 0.7],
    width: 4,
    solver(state) {
      const fcn = (_: number, y: Float64Array, f: Float64Array): void => {
        state.calls++;
        const square = y[0] * y[0] + y[1] * y[1];
        const pull = -1 / (square * Math.sqrt(square));
        f[0] = y[2];
        f[1] = y[3];
        f[2] = pull * y[0];
        f[3] = pull * y[1];
      };
      return (y) => {
        const e = state.parameter;
        y.set([1 - e, 0, 0, Math.sqrt((1 + e) / (1 - e))]);
        d02cjf(ref(0), 20, 4, y, fcn, 1e-7, "M", d02cjx, d02cjw, [], ref(0));
      };
    },
  }),
  batch({
    name: "d02ejf",
    title: "d02ejf, 50 of Robertson's problem to t = 1e4, tol 1e-5, at equal error",
    problem: "kinetics",
    target: 0.8,
    agreement: { relative: 0, absolute: 1e-5 },
    count: 50,
    range: [0.02, 0.08],
    width: 3,
    solver(state) {
      const fcn = (_: number, y: Float64Array, f: Float64Array): void => {
        state.calls++;
        f[0] = 1e4 * y[1] * y[2] - state.parameter * y[0];
        f[2] = 3e7 * y[1] * y[1];
        f[1] = -f[0] - f[2];
      };
      const pederv = (_: number, y: Float64Array, pw: Float64Array): void => {
        pw[0] = -state.parameter;
        pw[3] = 1e4 * y[2];
        pw[5] = 6e7 * y[1];
        pw[6] = 1e4 * y[1];
        for (let j = 0; j < 9; j += 3) pw[j + 1] = -pw[j] - pw[j + 2];
      };
      return (y) => {
        y.set([1, 0, 0]);
        d02ejf(ref(0), 1e4, 3, y, fcn, pederv, ref(1e-5), "M", d02ejx, d02ejw, [], 95, ref(0));
      };
    },
  }),
  batch({
    name: "c05qbf",
    title: "c05qbf, Broyden's tridiagonal system, n 200",
    problem: "equations",
    target: 1,
    agreement: { relative: 1e-7, absolute: 0 },
    count: 1,
    range: [1.9, 2.1],
    width: 200,
    solver(state) {
      const fvec = realOutput(200);
      const fcn = (n: number, x: Float64Array, f: Float64Array): void => {
        state.calls++;
        for (let i = 0; i < n; i++) {
          f[i] = (3 - state.parameter * x[i]) * x[i] + 1 - (i > 0 ? x[i - 1] : 0) - (i < n - 1 ? 2 * x[i + 1] : 0);
        }
      };
      return (x) => c05qbf(fcn, 200, x.fill(-1), fvec, 1e-8, [], [], ref(0));
    },
  }),
];
