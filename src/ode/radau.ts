import { ROOT_OF_ROUNDOFF, UNIT_ROUNDOFF } from "../base/constants.js";
import { largest } from "../base/magnitudes.js";
import { checkLimit, newReals } from "../base/memory.js";
import { solveLu } from "../linear/lu.js";
import { type NewtonFactors, NewtonMatrices } from "./radau-matrices.js";
import { EIGENVALUES, NODES, T, T_INVERSE, TO_CUBIC } from "./radau-tables.js";
import { type ErrorControl, type Slope, Stepper } from "./stepper.js";

/** Writes ∂f/∂y by columns. It may call `byDifferences`, which does that from f alone. */
export type JacobianOf = (t: number, y: Float64Array, jacobian: Float64Array, byDifferences: () => void) => void;

const MOST_ITERATIONS = 7;

/** The largest |θ·(θ - c₁)·(θ - c₂)·(θ - 1)| within a step. */
const NODAL_PRODUCT = 0.0183;

function rowTimes(matrix: readonly number[], row: number, a: number, b: number, c: number): number {
  return matrix[3 * row] * a + matrix[3 * row + 1] * b + matrix[3 * row + 2] * c;
}

/**
 * The implicit Radau IIA method of order 5, for stiff problems (Hairer and Wanner, 1996). The increments z at its three
 * nodes solve z = h·A·f(y + z), by Newton's method with a Jacobian that is kept for as long as it serves.
 */
export class Radau extends Stepper {
  /** A small gain is not worth new factors. */
  readonly leastGrowth = 1.2;
  private readonly jacobian: Float64Array;
  private jacobianAge: "stale" | "usable" | "new" = "stale";
  private readonly matrices: NewtonMatrices;
  private factors: NewtonFactors | undefined;
  private readonly increments: Float64Array[];
  private readonly slopes: Float64Array[];
  /** Right-hand sides, and then solutions, for the two matrices. */
  private readonly single: Float64Array;
  private readonly double: Float64Array;
  /** The coefficients of θ, θ² and θ³ for each component, in this step and in the last one accepted. */
  private cubic: Float64Array;
  private lastCubic: Float64Array;
  private readonly lastCorrections: Float64Array;
  private readonly hasChangedSign: boolean[];
  private h = 0;
  private lastH = 0;
  /** The factor by which an iteration shrinks Newton's error. */
  private contraction = 1;
  private iterations = 0;

  constructor(
    f: Slope,
    start: Float64Array,
    control: ErrorControl,
    private readonly jacobianOf: JacobianOf = (_t, _y, _jacobian, byDifferences) => byDifferences(),
  ) {
    super(f, start, control);
    const n = start.length;
    checkLimit("the number of stiff equations", n, 2500);
    this.jacobian = newReals(n * n);
    this.matrices = new NewtonMatrices(n);
    this.increments = NODES.map(() => newReals(n));
    this.slopes = NODES.map(() => newReals(n));
    this.single = newReals(n);
    this.double = newReals(2 * n);
    this.cubic = newReals(3 * n);
    this.lastCubic = newReals(3 * n);
    this.lastCorrections = newReals(n);
    this.hasChangedSign = Array.from(start, () => false);
  }

  rootOfOrder(x: number): number {
    return Math.sqrt(Math.sqrt(x));
  }

  interpolate(theta: number, result: Float64Array): void {
    for (let i = 0; i < result.length; i++) result[i] = this.y[i] + cubicAt(this.cubic, i, theta);
  }

  override advance(): void {
    for (let i = 0; i < this.y.length; i++) this.hasChangedSign[i] ||= this.y[i] * this.next[i] < 0;
    super.advance();
    [this.cubic, this.lastCubic, this.lastH] = [this.lastCubic, this.cubic, this.h];
    this.jacobianAge = this.iterations > 2 && this.contraction > 1e-3 ? "stale" : "usable";
  }

  protected solveStep(t: number, end: number): number {
    const { y } = this;
    this.h = end - t;
    for (;;) {
      this.weigh(y);
      if (this.jacobianAge === "stale") {
        this.jacobianOf(t, y.slice(), this.jacobian.fill(0), () => this.difference(t));
        [this.jacobianAge, this.factors] = ["new", undefined];
      }
      if (!this.factors || Math.abs(this.factors.h / this.h - 1) > 1e-6) {
        this.factors = this.matrices.factor(this.jacobian, this.h);
      }
      if (this.factors && this.iterate(t, end, this.factors)) return this.estimateError(t, this.factors);
      if (this.jacobianAge === "new") return Number.isNaN(largest(this.next)) ? Number.NaN : Infinity;
      this.jacobianAge = "stale";
    }
  }

  /** Forward differences, each with a step so large that rounding in f moves h·J by 1e-3 at most, in the weighted norm. */
  private difference(t: number): void {
    const { y, slope, weights, next, single } = this;
    const n = y.length;
    const least = 1000 * UNIT_ROUNDOFF * n * Math.abs(this.h) * this.norm(slope) || 1;
    next.set(y);
    for (let j = 0; j < n; j++) {
      next[j] += Math.max(ROOT_OF_ROUNDOFF * Math.abs(y[j]), least * weights[j]);
      this.evaluate(t, next, single);
      for (let i = 0; i < n; i++) this.jacobian[j * n + i] = (single[i] - slope[i]) / (next[j] - y[j]);
      next[j] = y[j];
    }
  }

  /** Newton's method on w = T⁻¹·z, from the last step's cubic. Sets `increments` and `next`, or fails. */
  private iterate(t: number, end: number, factors: NewtonFactors): boolean {
    const { y, h, next, point, increments, slopes, single, double, lastCubic } = this;
    const n = y.length;
    const [z0, z1, z2] = increments;
    const [f0, f1, f2] = slopes;
    const [gamma, alpha, beta] = EIGENVALUES;
    for (let s = 0; s < 3; s++) {
      const theta = this.lastH === 0 ? 1 : 1 + (NODES[s] * h) / this.lastH;
      for (let i = 0; i < n; i++) increments[s][i] = cubicAt(lastCubic, i, theta) - cubicAt(lastCubic, i, 1);
    }
    const precision = 1 / this.norm(y);
    const goal = Math.max((10 * UNIT_ROUNDOFF) / precision, Math.min(0.03, Math.sqrt(precision)));
    let lastChange = 0;
    for (this.iterations = 1; this.iterations <= MOST_ITERATIONS; this.iterations++) {
      for (let s = 0; s < 3; s++) {
        for (let i = 0; i < n; i++) point[i] = y[i] + increments[s][i];
        this.f(s === 2 ? end : t + NODES[s] * h, point, slopes[s]);
      }
      for (let i = 0; i < n; i++) {
        const w0 = rowTimes(T_INVERSE, 0, z0[i], z1[i], z2[i]) / h;
        const w1 = rowTimes(T_INVERSE, 1, z0[i], z1[i], z2[i]) / h;
        const w2 = rowTimes(T_INVERSE, 2, z0[i], z1[i], z2[i]) / h;
        single[i] = rowTimes(T_INVERSE, 0, f0[i], f1[i], f2[i]) - gamma * w0;
        double[i] = rowTimes(T_INVERSE, 1, f0[i], f1[i], f2[i]) - alpha * w1 + beta * w2;
        double[n + i] = rowTimes(T_INVERSE, 2, f0[i], f1[i], f2[i]) - beta * w1 - alpha * w2;
      }
      solveLu(factors.real, single);
      solveLu(factors.complex, double);
      for (let i = 0; i < n; i++) {
        const d0 = rowTimes(T, 0, single[i], double[i], double[n + i]);
        const d1 = rowTimes(T, 1, single[i], double[i], double[n + i]);
        const d2 = rowTimes(T, 2, single[i], double[i], double[n + i]);
        z0[i] += d0;
        z1[i] += d1;
        z2[i] += d2;
        next[i] = y[i] + z2[i];
        single[i] = Math.max(Math.abs(d0), Math.abs(d1), Math.abs(d2));
        double[i] = d2;
      }
      this.weigh(next);
      const change = this.norm(single);
      if (change === 0) return true;
      const isSettled = this.hasEachSettled(double, single);
      if (this.iterations > 1) {
        this.contraction = change / lastChange;
        if (!(this.contraction < 1)) return isSettled && change <= goal;
        if (isSettled && (change * this.contraction) / (1 - this.contraction) <= goal) return true;
      }
      lastChange = change;
    }
    return false;
  }

  /**
   * Two failures that the norm of Newton's corrections hides. Where the Jacobian is far too stiff, they are tiny but
   * repeat. And a component far below its weight needs digits to keep its sign, without which kinetics blow up.
   * @param corrections those of `next`
   * @param sizes the largest at any node
   */
  private hasEachSettled(corrections: Float64Array, sizes: Float64Array): boolean {
    const { next, weights, lastCorrections, hasChangedSign } = this;
    const noise = 100 * UNIT_ROUNDOFF * largest(next);
    let isSettled = true;
    for (let i = 0; i < next.length; i++) {
      const size = sizes[i];
      const repeats = Math.abs(corrections[i] - lastCorrections[i]) < 0.1 * Math.abs(corrections[i]);
      const hasDigits = hasChangedSign[i] || size <= 0.001 * Math.abs(next[i]) + 1e-6 * weights[i];
      if (size > noise && (repeats || !hasDigits)) isSettled = false;
      lastCorrections[i] = corrections[i];
    }
    return isSettled;
  }

  /**
   * The larger of two errors. That of the step is (γ/h - J)⁻¹ times the defect of the cubic's slope at the start. In a
   * stiff component this stays small however long the step, so the cubic's own error is bounded too, at ten times the
   * weights: it is known from the distance by which the cubic misses the start of the previous step.
   */
  private estimateError(t: number, factors: NewtonFactors): number {
    const { y, h, cubic, single } = this;
    const [z0, z1, z2] = this.increments;
    for (let i = 0; i < y.length; i++) {
      for (let k = 0; k < 3; k++) cubic[3 * i + k] = rowTimes(TO_CUBIC, k, z0[i], z1[i], z2[i]);
      single[i] = this.slope[i] - cubic[3 * i] / h;
    }
    solveLu(factors.real, single);
    let error = this.norm(single);
    if (error > 1) {
      // A stiff component's small offset at the start passes undamped into the estimate: take it out and try again.
      for (let i = 0; i < y.length; i++) this.point[i] = y[i] + single[i];
      this.f(t, this.point, single);
      for (let i = 0; i < y.length; i++) single[i] -= cubic[3 * i] / h;
      solveLu(factors.real, single);
      error = this.norm(single);
    }
    if (this.lastH === 0) return error;
    const back = -this.lastH / h;
    for (let i = 0; i < y.length; i++) single[i] = cubicAt(cubic, i, back) + cubicAt(this.lastCubic, i, 1);
    const product = back * (back - NODES[0]) * (back - NODES[1]) * (back - 1);
    return Math.max(error, (0.1 * this.norm(single) * NODAL_PRODUCT) / product);
  }
}

function cubicAt(cubic: Float64Array, i: number, theta: number): number {
  return theta * (cubic[3 * i] + theta * (cubic[3 * i + 1] + theta * cubic[3 * i + 2]));
}
