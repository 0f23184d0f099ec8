import type { Random } from "../../native-ref/checking/random.js";

export type Inputs = Readonly<Record<string, Float64Array>>;

export interface Job {
  /** The timed part. */
  run(): void;
  /** What peers must agree with, after a run. */
  answer(): Float64Array;
  /** How often a run calls its callback. Peers put their own counts in their labels. */
  evaluations?(): number;
}

export interface Workload {
  readonly name: string;
  readonly title: string;
  /** The problem, as the peers' scripts know it. */
  readonly problem:
    | "scalar"
    | "gamma"
    | "quantile"
    | "chi_squared"
    | "chi_squared_quantile"
    | "multivariate"
    | "curve"
    | "derivatives"
    | "surface"
    | "smooth_curve"
    | "smooth_grid"
    | "smooth_surface"
    | "hermite"
    | "l1"
    | "lu"
    | "eigen"
    | "fourier"
    | "integral"
    | "orbit"
    | "kinetics"
    | "equations";
  /** The speed to reach, as a multiple of the fastest peer's. */
  readonly target: number;
  /** The most that ten times the points may multiply the time by; absent for a problem of one size. */
  readonly growthLimit?: number;
  /** Answers agree if |ours - theirs| <= relative·|theirs| + absolute. */
  readonly agreement: { readonly relative: number; readonly absolute: number };
  /** @param scale multiplies the number of points */
  inputs(random: Random, scale: number): Inputs;
  /** Allocates the outputs, and returns the call through `nag-shim/compat`. */
  prepare(inputs: Inputs): Job;
}

export function filled(length: number, value: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = value(i);
  return values;
}

/** Evenly spaced on [0, 1], fourfold at the ends. */
export function evenKnots(interior: number): Float64Array {
  return filled(interior + 8, (i) => Math.min(1, Math.max(0, (i - 3) / (interior + 1))));
}

/** An output array whose pages are already in memory, so that they do not count as the routine's. */
export function realOutput(length: number): Float64Array {
  return new Float64Array(length).fill(1);
}

export function integerOutput(length: number): Int32Array {
  return new Int32Array(length).fill(1);
}
