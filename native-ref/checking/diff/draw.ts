/** The randomness of one case, arranged so that the case can be made smaller without changing the rest of it. */
import { Random } from "../random.js";

const LARGEST_SEED = 2 ** 48;

/** How to depart from the case that a seed gives. */
export interface Shrinkage {
  /** For each list, in the order drawn, the items to leave out. */
  readonly dropped: readonly (readonly number[] | undefined)[];
  /** The significant digits to keep in each real number. */
  readonly digits?: number;
}

export const WHOLE: Shrinkage = { dropped: [] };

export class Draw {
  /** For each list drawn so far, the items that it kept. */
  readonly lists: number[][] = [];
  readonly #random: Random;
  readonly #shrinkage: Shrinkage;
  #turn: number;

  /** @param turn counts up from one case of a kind to the next, and from one kind to the next */
  constructor(seed: number, shrinkage = WHOLE, turn = seed) {
    this.#turn = turn;
    this.#random = new Random(seed);
    this.#shrinkage = shrinkage;
  }

  real(low: number, high: number): number {
    return this.rounded(this.#random.uniform(low, high));
  }

  /** Uniform in the logarithm. */
  scale(low: number, high: number): number {
    return this.rounded(this.#random.logUniform(low, high));
  }

  normal(): number {
    return this.rounded(this.#random.normal());
  }

  integer(low: number, high: number): number {
    return this.#random.integer(low, high);
  }

  chance(probability: number): boolean {
    return this.#random.chance(probability);
  }

  pick<Item>(items: readonly Item[]): Item {
    return this.#random.pick(items);
  }

  /** For a choice that selects a path through a routine, so that even a short run takes every path. */
  inTurn<Item>(items: readonly Item[]): Item {
    return items[this.#turn % items.length];
  }

  nextTurn(): void {
    this.#turn++;
  }

  /**
   * From `fewest` to `most` items. Each has randomness of its own, so shrinking can drop any of them, down to `floor`.
   */
  list<Item>(fewest: number, most: number, make: (draw: Draw) => Item, floor = fewest): Item[] {
    const [count, seed] = [this.integer(fewest, most), this.integer(0, LARGEST_SEED)];
    const all = Array.from({ length: count }, (_, i) => i);
    const dropped = new Set(this.#shrinkage.dropped[this.lists.length]);
    const left = all.filter((i) => !dropped.has(i));
    const kept = left.length >= floor ? left : all;
    this.lists.push(kept);
    return kept.map((i) => make(new Draw(seed + i, { ...this.#shrinkage, dropped: [] })));
  }

  /** A dimension that shrinking can lower, down to `floor`. */
  size(fewest: number, most: number, floor = fewest): number {
    return this.list(fewest, most, () => 0, floor).length;
  }

  /** Shrinking shortens the numbers that go through this. */
  rounded(value: number): number {
    const { digits } = this.#shrinkage;
    return digits === undefined ? value : Number(value.toPrecision(digits));
  }
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** The items together, and then each alone. */
export function allThenEach<Item>(items: readonly Item[]): (readonly Item[])[] {
  return [items, ...items.map((item) => [item])];
}

export function ascending(values: readonly number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

/** The neighbouring double, away from zero or towards it. */
export function nudged(value: number, steps: 1 | -1): number {
  const cell = Float64Array.of(value);
  new BigInt64Array(cell.buffer)[0] += BigInt(steps);
  return value === 0 ? steps * Number.MIN_VALUE : cell[0];
}
