/** Chooses the points that one reduction takes, by their scaled weights, and the weight that it gives each. */
export class Weighting {
  /** The least weight so far that was too heavy to take. */
  nextHeavier = Infinity;
  readonly #low: number;
  readonly #high: number;
  readonly #isUniform: boolean;

  /** Takes the weights from `low` up to, but not including, `high`: as they are, or all as 1. */
  constructor({ low = Number.MIN_VALUE, high = Infinity, isUniform = false } = {}) {
    this.#low = low;
    this.#high = high;
    this.#isUniform = isUniform;
  }

  /** 0 for a point that is left out. */
  apply(weight: number): number {
    if (weight < this.#low) return 0;
    if (weight < this.#high) return this.#isUniform ? 1 : weight;
    if (weight < this.nextHeavier) this.nextHeavier = weight;
    return 0;
  }
}
