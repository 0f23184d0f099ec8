/** A small dense least squares problem, whose rows may differ greatly in size. */
import { newReals } from "../memory.js";
import { hypotenuse } from "./scaling.js";

export class DenseRows {
  /** The norm of the values that no combination of the columns can match. */
  residual = 0;
  readonly #columns: number;
  /** Each holds its entries and then its right-hand side. */
  readonly #rows: Float64Array[] = [];
  readonly #spareRows: Float64Array[] = [];
  readonly #sums: Float64Array;

  constructor(columns: number) {
    this.#columns = columns;
    this.#sums = newReals(columns + 1);
  }

  /** A new row of zeros, to be filled in. There are never more than twice as many rows as columns. */
  add(): Float64Array {
    if (this.#rows.length === 2 * this.#columns) this.compress();
    const row = this.#spareRows.pop()?.fill(0) ?? newReals(this.#columns + 1);
    this.#rows.push(row);
    return row;
  }

  /** For each column, the most that eliminating it would add to a row, over that row's entry in the column. */
  growths(columns: readonly number[]): number[] {
    const sizes = this.#rows.map((row) => Math.abs(row[this.#largestIn(row)]));
    return columns.map((column) => {
      const pivot = this.#rows.reduce((largest, row) => Math.max(largest, Math.abs(row[column])), 0);
      if (!(pivot > 0)) return Infinity;
      return this.#rows.reduce(
        (most, row, i) => Math.max(most, ((Math.abs(row[column]) / pivot) * sizes[i]) / pivot),
        0,
      );
    });
  }

  /** Leaves `column` in one row alone, and moves that row to `target[offset]` onwards. A zero column moves nothing. */
  eliminate(column: number, target: Float64Array, offset: number): void {
    const pivotRow = this.#reflect(column);
    if (pivotRow === undefined) return;
    target.set(pivotRow, offset);
    this.#spareRows.push(pivotRow);
  }

  /** Leaves no more rows than columns, by reflections with complete pivoting. */
  compress(): void {
    const pivotRows: Float64Array[] = [];
    for (
      let row = this.#reflect(this.#largestColumn());
      row !== undefined;
      row = this.#reflect(this.#largestColumn())
    ) {
      pivotRows.push(row);
    }
    for (const row of this.#rows) this.residual = hypotenuse(this.residual, row[this.#columns]);
    this.#spareRows.push(...this.#rows.splice(0, Infinity, ...pivotRows));
  }

  #largestIn(row: Float64Array): number {
    let largest = 0;
    for (let k = 1; k < this.#columns; k++) {
      if (Math.abs(row[k]) > Math.abs(row[largest])) largest = k;
    }
    return largest;
  }

  /** The column with the largest entry. */
  #largestColumn(): number {
    let column = 0;
    let largest = 0;
    for (const row of this.#rows) {
      const k = this.#largestIn(row);
      if (Math.abs(row[k]) > largest) [column, largest] = [k, Math.abs(row[k])];
    }
    return column;
  }

  /** Takes out the row with the largest entry in `column`, unless all are zero. */
  #takePivotRow(column: number): Float64Array | undefined {
    let best = -1;
    let largest = 0;
    this.#rows.forEach((row, i) => {
      if (Math.abs(row[column]) > largest) [best, largest] = [i, Math.abs(row[column])];
    });
    return best < 0 ? undefined : this.#rows.splice(best, 1)[0];
  }

  /**
   * The reflection of `kernels/reflections.ts`, arranged so that a light row is updated from its own entry, not from its
   * ratio to the pivot, which may underflow. Takes out the pivot row and returns it.
   */
  #reflect(column: number): Float64Array | undefined {
    const top = this.#takePivotRow(column);
    if (top === undefined) return undefined;
    const pivot = top[column];
    const others = this.#rows.filter((row) => row[column] !== 0);
    const sums = this.#sums;
    sums.set(top);
    for (const row of others) addMultiple(sums, row[column] / pivot, row);
    const rho = Math.sqrt(sums[column] / pivot);
    for (let k = 0; k < sums.length; k++) {
      const after = -sums[k] / rho;
      sums[k] = (after - top[k]) / (1 + rho) / pivot;
      top[k] = after;
    }
    for (const row of others) {
      addMultiple(row, row[column], sums);
      row[column] = 0;
    }
    return top;
  }
}

function addMultiple(target: Float64Array, factor: number, row: Float64Array): void {
  for (let k = 0; k < target.length; k++) target[k] += factor * row[k];
}
