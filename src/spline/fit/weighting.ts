/**
 * Weights that differ greatly make a problem stiff. QR without column pivoting then loses digits: a heavy point near a
 * knot has a tiny first entry, and with that as pivot, large multiples of its other entries are added to the light
 * rows. So a stiff problem is reduced in classes of like weight, and only the rows of their triangles go through
 * `Front`.
 */
import type { Band } from "./band/band.js";

/** 2^16: the ratio of weights within a class, and so about the most by which they magnify a rounding error. */
export const CLASS_RATIO = 65_536;

/** Chooses the points that one reduction takes, by their scaled weights, and the weight that it gives each. */
export class Weighting {
  /** The least weight so far that was too heavy to take. */
  nextHeavier = Infinity;
  /** Whether it takes every positive finite weight as it is. */
  readonly changesNothing: boolean;
  readonly #low: number;
  readonly #high: number;
  readonly #isUniform: boolean;
  readonly #factor: number;

  /** Takes the weights from `low` up to, but not including, `high`: as they are or all as 1, times `factor`. */
  constructor({ low = Number.MIN_VALUE, high = Infinity, isUniform = false, factor = 1 } = {}) {
    this.changesNothing = low === Number.MIN_VALUE && high === Infinity && !isUniform && factor === 1;
    this.#low = low;
    this.#high = high;
    this.#isUniform = isUniform;
    this.#factor = factor;
  }

  /** 0 for a point that is left out. */
  apply(weight: number): number {
    if (weight < this.#low) return 0;
    if (weight < this.#high) return (this.#isUniform ? 1 : weight) * this.#factor;
    if (weight < this.nextHeavier) this.nextHeavier = weight;
    return 0;
  }
}

/** From the lightest class up. `visit` must apply the weighting to every point, which is how the next class is found. */
export function forEachClass(lightest: number, visit: (weighting: Weighting) => void): void {
  for (let low = lightest; low < Infinity; ) {
    const weighting = new Weighting({ low, high: CLASS_RATIO * low });
    visit(weighting);
    low = weighting.nextHeavier;
  }
}

/** The triangle of the points that `weighting` takes. */
export type Reducer = (weighting: Weighting) => Band;
