/**
 * Banded least squares with row and column pivoting, which is accurate however much the rows differ in size (Powell and
 * Reid, 1969; Cox and Higham, 1998). It is a frontal method.
 *
 * The front is a small dense matrix of the rows that have come in but not yet served as pivots. A column is complete
 * (fully summed) once no later row can meet it. It is eliminated when its growth factor is at most `MAX_GROWTH`, and is
 * delayed until then.
 */
import { newIntegers, newReals } from "../../../base/memory.js";
import type { Band } from "../band/band.js";
import { DenseRows } from "./dense-rows.js";

/** The threshold for pivoting: see `DenseRows.growths`. */
const MAX_GROWTH = 16;

/** This many columns may wait, and a band's width more. Past that, the best of them is eliminated regardless. */
const EXTRA_WAITING = 8;

export class Front {
  readonly size: number;
  readonly #kept: Band;
  readonly #damping: number;
  readonly #mostWaiting: number;
  /** Each column in the front has a slot: a column of the dense matrix. */
  readonly #slots: number;
  readonly #rows: DenseRows;
  readonly #freeSlots: number[];
  readonly #slotOf: Int32Array;
  readonly #waiting: number[] = [];
  /** The rows that served as pivots, and their columns, in order. */
  readonly #pivotRows: Float64Array;
  readonly #pivotColumns: Int32Array;
  #pivotCount = 0;

  /**
   * For the problem in the columns where `kept` has a diagonal. The other coefficients are zero.
   * @param damping if it is not 0, every column is used instead, and gets a row of its own with this entry
   */
  constructor(kept: Band, damping: number) {
    const { size, width } = kept;
    this.size = size;
    this.#kept = kept;
    this.#damping = damping;
    this.#mostWaiting = width + EXTRA_WAITING;
    this.#slots = width + this.#mostWaiting;
    this.#rows = new DenseRows(this.#slots);
    this.#freeSlots = Array.from({ length: this.#slots }, (_, slot) => slot);
    this.#slotOf = newIntegers(size).fill(-1);
    this.#pivotRows = newReals(size * (this.#slots + 1));
    this.#pivotColumns = newIntegers(size);
  }

  /** Adds a row with `entries` from column `first`. It must lie within a band's width of the first incomplete column. */
  addRow(first: number, entries: Float64Array, value: number): void {
    if (this.#rows.rowCount === 2 * this.#slots) this.#rows.compress();
    const row = this.#rows.add(value);
    for (let k = 0; k < entries.length; k++) {
      const isUsed = this.#damping !== 0 || this.#kept.diagonal(first + k) !== 0;
      if (entries[k] !== 0 && isUsed) row[this.#slotFor(first + k)] = entries[k];
    }
  }

  addResidual(leftover: number): void {
    this.#rows.addResidual(leftover);
  }

  /** Removes the rows that are redundant so far. */
  compress(): void {
    this.#rows.compress();
  }

  /** Says that no later row meets `column`. */
  complete(column: number): void {
    if (this.#slotOf[column] >= 0) {
      if (this.#damping !== 0) this.addRow(column, Float64Array.of(this.#damping), 0);
      this.#waiting.push(column);
    }
    this.#eliminateWaiting(this.#mostWaiting);
  }

  /** For when every column is complete. The coefficients are not finite if the columns that rows met are dependent. */
  solve(): { coefficients: Float64Array; residual: number } {
    this.#eliminateWaiting(0);
    this.#rows.compress();
    const coefficients = newReals(this.#slotOf.length);
    const bySlot = newReals(this.#slots);
    for (let step = this.#pivotCount - 1; step >= 0; step--) {
      const row = step * (this.#slots + 1);
      const column = this.#pivotColumns[step];
      const slot = this.#slotOf[column];
      bySlot[slot] = 0;
      let rest = this.#pivotRows[row + this.#slots];
      for (let k = 0; k < this.#slots; k++) rest -= this.#pivotRows[row + k] * bySlot[k];
      bySlot[slot] = rest / this.#pivotRows[row + slot];
      coefficients[column] = bySlot[slot];
    }
    return { coefficients, residual: this.#rows.residual };
  }

  #slotFor(column: number): number {
    if (this.#slotOf[column] < 0) this.#slotOf[column] = this.#freeSlots.pop() as number;
    return this.#slotOf[column];
  }

  #eliminateWaiting(mostWaiting: number): void {
    while (this.#waiting.length > 0) {
      const growths = this.#rows.growths(this.#waiting.map((column) => this.#slotOf[column]));
      const least = Math.min(...growths);
      if (least > MAX_GROWTH && this.#waiting.length <= mostWaiting) return;
      const [column] = this.#waiting.splice(growths.indexOf(least), 1);
      const pivot = this.#rows.eliminate(this.#slotOf[column]);
      if (pivot !== undefined) {
        const row = this.#pivotCount * (this.#slots + 1);
        this.#pivotRows.set(pivot.entries, row);
        this.#pivotRows[row + this.#slots] = pivot.value;
      }
      this.#pivotColumns[this.#pivotCount++] = column;
      this.#freeSlots.push(this.#slotOf[column]);
    }
  }
}
