import { newReals } from "../base/memory.js";
import { evaluateStages, interpolantTerms, stepError } from "./dormand-prince-stages.js";
import { type ErrorControl, type Slope, Stepper } from "./stepper.js";

/**
 * Dormand and Prince's explicit Runge-Kutta method of order 8, with the error estimate and the interpolant of degree 7
 * of Hairer, Nørsett and Wanner (1993). A step costs 12 evaluations, and 3 more if it is interpolated.
 */
export class DormandPrince extends Stepper {
  private readonly slopes: Float64Array;
  /** That of the latest stage. */
  private readonly latest: Float64Array;
  /** Seven coefficients for each component: y + θ·(a + (1 - θ)·(b + θ·(c + (1 - θ)·(d + ...)))). */
  private terms: Float64Array | undefined;
  private hasInterpolant = false;
  private t = 0;
  private end = 0;

  constructor(f: Slope, start: Float64Array, control: ErrorControl) {
    super(f, start, control);
    const n = start.length;
    this.slopes = newReals(16 * n);
    this.latest = newReals(n);
  }

  protected solveStep(t: number, end: number): number {
    const { f, y, slope, slopes, latest, point, next } = this;
    this.t = t;
    this.end = end;
    this.hasInterpolant = false;
    evaluateStages(1, f, t, end, y, slopes, slope, point, latest, next);
    this.weigh(next);
    return stepError(end - t, slopes, this.weights);
  }

  rootOfOrder(x: number): number {
    return Math.sqrt(Math.sqrt(Math.sqrt(x)));
  }

  interpolate(theta: number, result: Float64Array): void {
    const { y } = this;
    const h = this.end - this.t;
    this.terms ??= newReals(7 * y.length);
    const { terms } = this;
    if (!this.hasInterpolant) {
      evaluateStages(13, this.f, this.t, this.end, y, this.slopes, this.nextSlope, this.point, this.latest, this.next);
      interpolantTerms(h, this.slopes, this.latest, terms);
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
