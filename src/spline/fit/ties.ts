/**
 * Points at one site are joined into one, with weight √Σw² and value Σw²·z / Σw². Left apart, their rows would cancel
 * only to rounding error, which could be taken for a diagonal.
 */
import { hypotenuse } from "../../base/hypotenuse.js";

export class Tie {
  weight = 0;
  value = 0;
  /** The norm of the weighted deviations from the mean. */
  spread = 0;

  start(weight: number, value: number): void {
    this.weight = weight;
    this.value = value;
    this.spread = 0;
  }

  /** Weights are not negative. The value of a point without weight is ignored. */
  add(weight: number, value: number): void {
    const lighter = Math.min(this.weight, weight);
    const heavier = Math.max(this.weight, weight);
    const joint = hypotenuse(lighter, heavier);
    // The mean is found from the heavier point, so that a wild value with little weight cannot round it away.
    const gap = weight > this.weight ? this.value - value : value - this.value;
    if (weight > this.weight) this.value = value;
    this.weight = joint;
    if (lighter === 0) return;
    this.value += gap * (lighter / joint) * (lighter / joint);
    this.spread = hypotenuse(this.spread, gap * lighter * (heavier / joint));
  }
}
