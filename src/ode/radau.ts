import { ROOT_OF_ROUNDOFF, UNIT_ROUNDOFF } from "../base/constants.js";
import { largest } from "../base/magnitudes.js";
import { checkLimit, newReals } from "../base/memory.js";
import { solveLu } from "../linear/lu.js";
import { NewtonMatrices } from "./radau-matrices.js";
import { EIGENVALUES, RADAU_POINTS, T, T_INVERSE, TO_CUBIC } from "./radau-tables.js";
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
  private readonly increments: Float64Array[];
  private readonly slopes: Float64Array[];
  /** Right-hand sides, and then solutions: for the real matrix, and the two parts for the complex one. */
  private readonly u: Float64Array;
  private readonly v: Float64Array;
  private readonly w: Float64Array;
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
    this.increments = [newReals(n), newReals(n), newReals(n)];
    this.slopes = [newReals(n), newReals(n), newReals(n)];
    this.u = newReals(n);
    this.v = newReals(n);
    this.w = newReals(n);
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
    const { cubic } = this;
    this.cubic = this.lastCubic;
    this.lastCubic = cubic;
    this.lastH = this.h;
    this.jacobianAge = this.iterations > 2 && this.contraction > 1e-3 ? "stale" : "usable";
  }

  protected solveStep(t: number, end: number): number {
    const { y, jacobian, matrices } = this;
    this.h = end - t;
    for (;;) {
      this.weigh(y);
      if (this.jacobianAge === "stale") {
        this.jacobianOf(t, y.slice(), jacobian.fill(0), () => this.difference(t));
        this.jacobianAge = "new";
        matrices.h = Number.NaN;
      }
      const hasFactors = Math.abs(matrices.h / this.h - 1) <= 1e-6 || matrices.factor(jacobian, this.h);
      if (hasFactors && this.iterate(t, end)) return this.estimateError(t);
      if (this.jacobianAge === "new") return Number.isNaN(largest(this.next)) ? Number.NaN : Infinity;
      this.jacobianAge = "stale";
    }
  }

  /** Forward differences, each with a step so large that rounding in f moves h·J by 1e-3 at most, in the weighted norm. */
  private difference(t: number): void {
    const { y, slope, weights, next, u } = this;
    const n = y.length;
    const least = 1000 * UNIT_ROUNDOFF * n * Math.abs(this.h) * this.norm(slope) || 1;
    next.set(y);
    for (let j = 0; j < n; j++) {
      next[j] += Math.max(ROOT_OF_ROUNDOFF * Math.abs(y[j]), least * weights[j]);
      this.evaluate(t, next, u);
      for (let i = 0; i < n; i++) this.jacobian[j * n + i] = (u[i] - slope[i]) / (next[j] - y[j]);
      next[j] = y[j];
    }
  }

  /** Newton's method, from the last step's cubic. Sets `increments` and `next`, or fails. */
  private iterate(t: number, end: number): boolean {
    const { y, h, point, increments, slopes, lastCubic } = this;
    const n = y.length;
    for (let s = 0; s < 3; s++) {
      const theta = this.lastH === 0 ? 1 : 1 + (RADAU_POINTS[s] * h) / this.lastH;
      const z = increments[s];
      for (let i = 0; i < n; i++) z[i] = cubicAt(lastCubic, i, theta) - cubicAt(lastCubic, i, 1);
    }
    const precision = 1 / this.norm(y);
    const goal = Math.max((10 * UNIT_ROUNDOFF) / precision, Math.min(0.03, Math.sqrt(precision)));
    let lastChange = 0;
    for (this.iterations = 1; this.iterations <= MOST_ITERATIONS; this.iterations++) {
      for (let s = 0; s < 3; s++) {
        const z = increments[s];
        for (let i = 0; i < n; i++) point[i] = y[i] + z[i];
        this.f(s === 2 ? end : t + RADAU_POINTS[s] * h, point, slopes[s]);
      }
      this.correct();
      this.weigh(this.next);
      const change = this.norm(this.u);
      if (change === 0) return true;
      const isSettled = this.hasEachSettled(this.v, this.u);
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
   * One Newton correction of the increments z, in the basis T that decouples it: (Λ/h - J)·δ = T⁻¹·f - Λ·T⁻¹·z/h, with
   * Λ = γ or α + iβ. It leaves in `u` the size of the largest correction at any node, and in `v` that of `next`.
   */
  private correct(): void {
    const { y, next, increments, slopes, u, v, w } = this;
    const z0 = increments[0];
    const z1 = increments[1];
    const z2 = increments[2];
    const gamma = EIGENVALUES[0] / this.h;
    const alpha = EIGENVALUES[1] / this.h;
    const beta = EIGENVALUES[2] / this.h;
    for (let i = 0; i < y.length; i++) {
      const f0 = slopes[0][i];
      const f1 = slopes[1][i];
      const f2 = slopes[2][i];
      const real = rowTimes(T_INVERSE, 1, z0[i], z1[i], z2[i]);
      const imaginary = rowTimes(T_INVERSE, 2, z0[i], z1[i], z2[i]);
      u[i] = rowTimes(T_INVERSE, 0, f0, f1, f2) - gamma * rowTimes(T_INVERSE, 0, z0[i], z1[i], z2[i]);
      v[i] = rowTimes(T_INVERSE, 1, f0, f1, f2) - alpha * real + beta * imaginary;
      w[i] = rowTimes(T_INVERSE, 2, f0, f1, f2) - beta * real - alpha * imaginary;
    }
    solveLu(this.matrices.real, u);
    this.matrices.complex.solve(v, w);
    for (let i = 0; i < y.length; i++) {
      const d0 = rowTimes(T, 0, u[i], v[i], w[i]);
      const d1 = rowTimes(T, 1, u[i], v[i], w[i]);
      const d2 = rowTimes(T, 2, u[i], v[i], w[i]);
      z0[i] += d0;
      z1[i] += d1;
      z2[i] += d2;
      next[i] = y[i] + z2[i];
      u[i] = Math.max(Math.abs(d0), Math.abs(d1), Math.abs(d2));
      v[i] = d2;
    }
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
  private estimateError(t: number): number {
    const { y, h, cubic, u } = this;
    const z = this.increments;
    for (let i = 0; i < y.length; i++) {
      for (let k = 0; k < 3; k++) cubic[3 * i + k] = rowTimes(TO_CUBIC, k, z[0][i], z[1][i], z[2][i]);
      u[i] = this.slope[i] - cubic[3 * i] / h;
    }
    solveLu(this.matrices.real, u);
    let error = this.norm(u);
    if (error > 1) {
      // A stiff component's small offset at the start passes undamped into the estimate: take it out and try again.
      for (let i = 0; i < y.length; i++) this.point[i] = y[i] + u[i];
      this.f(t, this.point, u);
      for (let i = 0; i < y.length; i++) u[i] -= cubic[3 * i] / h;
      solveLu(this.matrices.real, u);
      error = this.norm(u);
    }
    if (this.lastH === 0) return error;
    const back = -this.lastH / h;
    for (let i = 0; i < y.length; i++) u[i] = cubicAt(cubic, i, back) + cubicAt(this.lastCubic, i, 1);
    const product = back * (back - RADAU_POINTS[0]) * (back - RADAU_POINTS[1]) * (back - 1);
    return Math.max(error, (0.1 * this.norm(u) * NODAL_PRODUCT) / product);
  }
}

function cubicAt(cubic: Float64Array, i: number, theta: number): number {
  return theta * (cubic[3 * i] + theta * (cubic[3 * i + 1] + theta * cubic[3 * i + 2]));
}
