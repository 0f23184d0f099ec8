import { UNIT_ROUNDOFF } from "../base/constants.js";
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";

/** Writes y′ to `slope`. */
export type Slope = (t: number, y: Float64Array, slope: Float64Array) => void;

/** A step's error in y[i] may be absolute[i] + relative·|y[i]|, or with `isNormwise`, that of the largest |y[j]|. */
export interface ErrorControl {
  readonly relative: number;
  readonly absolute: ArrayLike<number>;
  readonly isNormwise?: boolean;
}

/** The share of a tolerance that one step may use, so that the errors of many steps add up to less than the whole. */
export const SHARE_OF_ONE_STEP = 0.01;

/** A one-step method with an error estimate and an interpolant. */
export abstract class Stepper {
  /** The solution and its slope at the start of the step, and at its end. */
  y: Float64Array;
  slope: Float64Array;
  next: Float64Array;
  nextSlope: Float64Array;
  /** A step is not lengthened by a smaller factor than this. */
  abstract readonly leastGrowth: number;
  /** The relative tolerance, which never asks for less than ten roundings. */
  protected readonly relative: number;
  /** The error allowed in each component. */
  protected readonly weights: Float64Array;
  /** What f is given, so that it cannot spoil the solution. */
  protected readonly point: Float64Array;

  constructor(
    protected readonly f: Slope,
    start: Float64Array,
    private readonly control: ErrorControl,
  ) {
    const n = start.length;
    this.y = start;
    this.slope = newReals(n);
    this.next = newReals(n);
    this.nextSlope = newReals(n);
    this.relative = Math.max(control.relative, 10 * UNIT_ROUNDOFF);
    this.weights = newReals(n);
    this.point = newReals(n);
  }

  /** Sets `next`, and returns its error over the error allowed, which is not finite if the step failed. */
  protected abstract solveStep(t: number, end: number): number;

  /** x^(1/p), where the error estimate goes as the pth power of the step. */
  abstract rootOfOrder(x: number): number;

  /** Writes the solution at the fraction θ of the step that has just succeeded. */
  abstract interpolate(theta: number, y: Float64Array): void;

  /** Frees a kernel's memory, if the method holds one. No step may follow. */
  release(): void {}

  /** Tries a step. It has succeeded if the result is at most 1. */
  attempt(t: number, end: number): number {
    const error = this.solveStep(t, end);
    return error <= 1 && !this.evaluate(end, this.next, this.nextSlope) ? Number.NaN : error;
  }

  /** Moves to the end of the step. */
  advance(): void {
    const { y, slope } = this;
    this.y = this.next;
    this.slope = this.nextSlope;
    this.next = y;
    this.nextSlope = slope;
  }

  /** Returns whether y and its slope are finite. */
  evaluate(t: number, y: Float64Array, slope: Float64Array): boolean {
    const { point } = this;
    const n = y.length;
    for (let i = 0; i < n; i++) point[i] = y[i];
    this.f(t, point, slope);
    let zero = 0;
    for (let i = 0; i < n; i++) zero += 0 * y[i] * slope[i];
    return zero === 0;
  }

  /** The least size that a component counts as having: 0, or under normwise control the largest in `y` and `other`. */
  protected leastSize(other: Float64Array, isNormwise = this.control.isNormwise): number {
    return isNormwise ? Math.max(largest(this.y), largest(other)) : 0;
  }

  /** Sets `weights` from the larger of `y` and `other`. */
  protected weigh(other: Float64Array, isNormwise?: boolean): void {
    const { y, weights, relative } = this;
    const { absolute } = this.control;
    const least = this.leastSize(other, isNormwise);
    for (let i = 0; i < y.length; i++) {
      const size = Math.max(least, Math.abs(y[i]), Math.abs(other[i]));
      weights[i] = absolute[i] + relative * size || Number.MIN_VALUE;
    }
  }

  /** The largest |v[i]| over its weight. */
  protected norm(v: Float64Array): number {
    let norm = 0;
    for (let i = 0; i < v.length; i++) norm = Math.max(norm, Math.abs(v[i]) / this.weights[i]);
    return norm;
  }

  /** The length of a first step, from the slope and its change over a short Euler step (Hairer, Nørsett and Wanner). */
  firstStep(t: number, end: number): number {
    const { y, slope, next, nextSlope } = this;
    const span = Math.abs(end - t);
    const guess = 1e-4 * Math.min(span, Math.max(Math.abs(t), 1));
    this.weigh(y, true);
    const [size, speed] = [this.norm(y), this.norm(slope)];
    if (size < 1 || speed < 1e-5) return guess;
    const probe = Math.sign(end - t) * 0.01 * Math.min(size / speed, span);
    for (let i = 0; i < y.length; i++) next[i] = y[i] + probe * slope[i];
    if (!this.evaluate(t + probe, next, nextSlope)) return Math.abs(probe);
    for (let i = 0; i < y.length; i++) nextSlope[i] = (nextSlope[i] - slope[i]) / probe;
    return Math.min(100 * Math.abs(probe), this.rootOfOrder(0.01 / Math.max(speed, this.norm(nextSlope)))) || guess;
  }
}
