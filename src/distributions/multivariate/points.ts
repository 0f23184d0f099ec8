/** The ways that callers hold points. */
import { copyNumbers } from "../../base/memory.js";

export interface Points {
  readonly count: number;
  /** Copies `count` points, starting with number `first`, end to end into `target` from `at`. */
  copy(first: number, count: number, target: Float64Array, at: number): void;
}

/** Points that start `stride` apart in one array. What lies between them is never read. */
export class StridedPoints implements Points {
  readonly count: number;
  readonly #values: ArrayLike<number>;
  readonly #dimension: number;
  readonly #stride: number;

  constructor(values: ArrayLike<number>, count: number, dimension: number, stride: number) {
    this.count = count;
    this.#values = values;
    this.#dimension = dimension;
    this.#stride = stride;
  }

  copy(first: number, count: number, target: Float64Array, at: number): void {
    const n = this.#dimension;
    if (this.#stride === n) copyNumbers(this.#values, first * n, count * n, target, at);
    else for (let p = 0; p < count; p++) copyNumbers(this.#values, (first + p) * this.#stride, n, target, at + p * n);
  }
}

/** Each point in an array of its own, all of one length. */
export class ListedPoints implements Points {
  readonly count: number;
  readonly #rows: ArrayLike<ArrayLike<number>>;

  constructor(rows: ArrayLike<ArrayLike<number>>) {
    this.count = rows.length;
    this.#rows = rows;
  }

  copy(first: number, count: number, target: Float64Array, at: number): void {
    for (let p = 0; p < count; p++) {
      const row = this.#rows[first + p];
      copyNumbers(row, 0, row.length, target, at + p * row.length);
    }
  }
}
