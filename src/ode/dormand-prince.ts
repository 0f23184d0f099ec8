import { Arena } from "../base/arena.js";
import { Kernel } from "../base/kernel.js";
import { newReals } from "../base/memory.js";
import { type Exports, WASM } from "./dormand-prince.generated.js";
import { INTERPOLANT, NODES, TABLEAU } from "./dormand-prince-tables.js";
import { type ErrorControl, type Slope, Stepper } from "./stepper.js";

/** The numbers before the kernel's first vector. */
const TABLEAU_ROOM = 256;

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/**
 * Dormand and Prince's explicit Runge-Kutta method of order 8, with the error estimate and the interpolant of degree 7
 * of Hairer, Nørsett and Wanner (1993). A step costs 12 evaluations, and 3 more if it is interpolated.
 */
export class DormandPrince extends Stepper {
  readonly leastGrowth = 1;
  private readonly arena: Arena<Exports>;
  /** The distance between the kernel's vectors, which are padded. */
  private readonly stride: number;
  /** f's argument and answer at a stage, in the kernel's memory. */
  private readonly stagePoint: Float64Array;
  private readonly stageSlope: Float64Array;
  /** The indices there of y and of the first slope. */
  private readonly yAt: number;
  private readonly slopesAt: number;
  /** Seven coefficients for each component: y + θ·(a + (1 - θ)·(b + θ·(c + (1 - θ)·(d + ...)))). */
  private terms: Float64Array | undefined;
  private hasInterpolant = false;
  private t = 0;
  private end = 0;

  constructor(f: Slope, start: Float64Array, control: ErrorControl) {
    super(f, start, control);
    const n = start.length;
    const stride = 4 * Math.ceil(n / 4);
    const arena = new Arena(kernel, TABLEAU_ROOM + 20 * stride);
    const { reals } = arena;
    reals.set(TABLEAU);
    arena.used = TABLEAU_ROOM;
    this.arena = arena;
    this.stride = stride;
    this.stagePoint = new Float64Array(reals.buffer, 8 * arena.take(stride), n);
    this.stageSlope = new Float64Array(reals.buffer, 8 * arena.take(stride), n);
    this.yAt = arena.take(stride);
    // The padding has tolerance 1, since dividing by the least weight, a subnormal, is slow.
    for (let i = 0; i < stride; i++) reals[arena.used + i] = i < n ? control.absolute[i] : 1;
    this.slopesAt = arena.used + stride;
  }

  override release(): void {
    this.arena.release();
  }

  rootOfOrder(x: number): number {
    return Math.sqrt(Math.sqrt(Math.sqrt(x)));
  }

  protected solveStep(t: number, end: number): number {
    const { y, slope, next, stagePoint, stageSlope, yAt } = this;
    const { reals, run } = this.arena;
    this.t = t;
    this.end = end;
    this.hasInterpolant = false;
    for (let i = 0; i < y.length; i++) {
      reals[yAt + i] = y[i];
      stageSlope[i] = slope[i];
    }
    this.evaluateStages(1, 11);
    run.prepareStage(12, end - t, 8 * this.stride);
    for (let i = 0; i < y.length; i++) next[i] = stagePoint[i];
    return run.stepError(end - t, 8 * this.stride, this.relative, this.leastSize(next));
  }

  /** `stageSlope` holds the slope of the stage before `first`, and then that of `last`. */
  private evaluateStages(first: number, last: number): void {
    const { f, t, end, stagePoint, stageSlope } = this;
    const { run } = this.arena;
    const h = end - t;
    const size = 8 * this.stride;
    for (let s = first; s <= last; s++) {
      run.prepareStage(s, h, size);
      f(s === 11 ? end : t + NODES[s] * h, stagePoint, stageSlope);
    }
  }

  interpolate(theta: number, result: Float64Array): void {
    const { y } = this;
    this.terms ??= newReals(7 * y.length);
    const { terms } = this;
    if (!this.hasInterpolant) this.storeInterpolant(terms);
    this.hasInterpolant = true;
    for (let i = 0; i < y.length; i++) {
      let sum = 0;
      for (let j = 6; j >= 0; j--) sum = (sum + terms[7 * i + j]) * (j % 2 === 0 ? theta : 1 - theta);
      result[i] = y[i] + sum;
    }
  }

  private storeInterpolant(terms: Float64Array): void {
    const { y, slope, next, nextSlope, stageSlope, stride, slopesAt } = this;
    const { reals } = this.arena;
    const h = this.end - this.t;
    stageSlope.set(nextSlope);
    this.evaluateStages(13, 15);
    reals.set(stageSlope, slopesAt + 15 * stride);
    for (let i = 0; i < y.length; i++) {
      const change = next[i] - y[i];
      terms[7 * i] = change;
      terms[7 * i + 1] = h * slope[i] - change;
      terms[7 * i + 2] = 2 * change - h * (slope[i] + nextSlope[i]);
      for (let row = 0; row < 4; row++) {
        let sum = 0;
        for (let j = 0; j < 16; j++) sum += INTERPOLANT[16 * row + j] * reals[slopesAt + j * stride + i];
        terms[7 * i + 3 + row] = h * sum;
      }
    }
  }
}
