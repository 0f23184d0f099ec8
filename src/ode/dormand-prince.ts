import { hypotenuse } from "../base/hypotenuse.js";
import { newReals } from "../base/memory.js";
import { interpolationStages, stepStages } from "./dormand-prince-stages.js";
import { type ErrorControl, type Slope, Stepper } from "./stepper.js";

/**
 * Dormand and Prince's explicit Runge-Kutta method of order 8, with the error estimate and the interpolant of degree 7
 * of Hairer, Nørsett and Wanner (1993). A step costs 12 evaluations, and 3 more if it is interpolated.
 */
export class DormandPrince extends Stepper {
  private readonly stages: Float64Array[] = [];
  private readonly fifth: Float64Array;
  private readonly third: Float64Array;
  /** Seven coefficients for each component: y + θ·(a + (1 - θ)·(b + θ·(c + (1 - θ)·(d + ...)))). */
  private terms: Float64Array | undefined;
  private hasInterpolant = false;
  private t = 0;
  private h = 0;

  constructor(f: Slope, start: Float64Array, control: ErrorControl) {
    super(f, start, control);
    const n = start.length;
    for (let s = 0; s < 16; s++) this.stages.push(s === 0 ? this.slope : s === 12 ? this.nextSlope : newReals(n));
    this.fifth = newReals(n);
    this.third = newReals(n);
  }

  protected solveStep(t: number, end: number): number {
    this.t = t;
    this.h = end - t;
    this.hasInterpolant = false;
    stepStages(this.f, t, end, this.y, this.stages, this.next, this.fifth, this.third);
    this.weigh(this.next);
    const fifth = this.norm(this.fifth);
    return fifth === 0 ? 0 : Math.abs(this.h) * fifth * (fifth / hypotenuse(fifth, 0.1 * this.norm(this.third)));
  }

  rootOfOrder(x: number): number {
    return Math.sqrt(Math.sqrt(Math.sqrt(x)));
  }

  interpolate(theta: number, result: Float64Array): void {
    const { y, h } = this;
    this.terms ??= newReals(7 * y.length);
    const { terms } = this;
    if (!this.hasInterpolant) {
      interpolationStages(this.f, this.t, h, y, this.stages, this.point, terms);
      for (let i = 0; i < y.length; i++) {
        const change = this.next[i] - y[i];
        terms[7 * i] = change;
        terms[7 * i + 1] = h * this.slope[i] - change;
        terms[7 * i + 2] = 2 * change - h * (this.slope[i] + this.nextSlope[i]);
      }
      this.hasInterpolant = true;
    }
    for (let i = 0; i < y.length; i++) {
      let sum = 0;
      for (let j = 6; j >= 0; j--) sum = (sum + terms[7 * i + j]) * (j % 2 === 0 ? theta : 1 - theta);
      result[i] = y[i] + sum;
    }
  }
}
