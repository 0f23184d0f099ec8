/**
 * A small dense least squares problem, whose rows may differ greatly in size.
 *
 * Eliminating a redundant heavy row leaves rounding errors that could outweigh the light rows. So each entry e carries
 * a running error bound: the size t of the largest term that went into it. It is set to 0 if |e| ≤ 2^-45·t.
 */
import { SMALLEST_NORMAL } from "../../../base/constants.js";
import { hypotenuse } from "../../../base/hypotenuse.js";
import { newReals } from "../../../base/memory.js";

/** 2^-45 of an entry's largest term. */
const CANCELLED = 2.842170943040401e-14;

export interface DenseRow {
  readonly entries: Float64Array;
  readonly termSizes: Float64Array;
  value: number;
}

function columnOfLargest({ entries }: DenseRow): number {
  let column = 0;
  for (let k = 0, largest = 0; k < entries.length; k++) {
    const size = Math.abs(entries[k]);
    if (size <= largest) continue;
    largest = size;
    column = k;
  }
  return column;
}

/** 2^600. */
const LIFT = 4.149515568880993e180;

function setEntry(row: DenseRow, k: number, entry: number, termSize: number): void {
  const isCancelled = Math.abs(entry) <= CANCELLED * termSize;
  row.entries[k] = isCancelled ? 0 : entry;
  row.termSizes[k] = isCancelled ? 0 : termSize;
}

/** A Givens rotation that zeroes `row` in `column`, where `pivot` is at least as large. */
function rotate(pivot: DenseRow, row: DenseRow, column: number): void {
  const lead = row.entries[column];
  const length = hypotenuse(pivot.entries[column], lead);
  const cosine = pivot.entries[column] / length;
  // The sine is sine·drop, in two factors because it underflows if the weights are far enough apart.
  const drop = Math.abs(lead / length) < SMALLEST_NORMAL ? 1 / LIFT : 1;
  const sine = lead / drop / length;
  const [keep, mix] = [Math.abs(cosine), Math.abs(sine)];
  for (let k = 0; k < row.entries.length; k++) {
    const p = pivot.entries[k];
    const q = row.entries[k];
    if (p === 0 && q === 0) continue;
    const pSize = Math.max(pivot.termSizes[k], Math.abs(p));
    const qSize = Math.max(row.termSizes[k], Math.abs(q));
    setEntry(pivot, k, cosine * p + sine * q * drop, Math.max(keep * pSize, mix * qSize * drop));
    setEntry(row, k, cosine * q - sine * p * drop, Math.max(keep * qSize, mix * pSize * drop));
  }
  setEntry(row, column, 0, 0);
  const { value } = pivot;
  pivot.value = cosine * value + sine * row.value * drop;
  row.value = cosine * row.value - sine * value * drop;
}

export class DenseRows {
  /** The norm of the values that no combination of the columns can match. */
  residual = 0;
  readonly #columns: number;
  #rows: DenseRow[] = [];
  readonly #spareRows: DenseRow[] = [];

  constructor(columns: number) {
    this.#columns = columns;
  }

  /** The entries of a new row: zeros, to be filled in. */
  add(value: number): Float64Array {
    const row = this.#spareRows.pop() ?? {
      entries: newReals(this.#columns),
      termSizes: newReals(this.#columns),
      value,
    };
    row.value = value;
    row.termSizes.fill(0);
    this.#rows.push(row);
    return row.entries.fill(0);
  }

  addResidual(leftover: number): void {
    this.residual = hypotenuse(this.residual, leftover);
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  /**
   * The growth factor of each column k: the greatest (|a_ik|/p)·(max_j |a_ij|/p) over the rows, where p = max_i |a_ik|.
   */
  growths(columns: readonly number[]): number[] {
    const sizes = this.#rows.map((row) => Math.abs(row.entries[columnOfLargest(row)]));
    return columns.map((column) => {
      const leads = this.#rows.map((row) => Math.abs(row.entries[column]));
      const pivot = Math.max(0, ...leads);
      return pivot > 0 ? Math.max(...leads.map((lead, i) => ((lead / pivot) * sizes[i]) / pivot)) : Infinity;
    });
  }

  /** Leaves `column` in one row alone, and takes that row out. It is good until the next `add`. */
  eliminate(column: number): DenseRow | undefined {
    const pivot = this.#gather(column);
    if (pivot !== undefined) this.#spareRows.push(pivot);
    return pivot;
  }

  /** Leaves no more rows than there are columns in use, by complete pivoting. */
  compress(): void {
    const pivots: DenseRow[] = [];
    for (let row = this.#gather(this.#largestColumn()); row !== undefined; row = this.#gather(this.#largestColumn())) {
      pivots.push(row);
    }
    for (const row of this.#rows) this.addResidual(row.value);
    this.#spareRows.push(...this.#rows);
    this.#rows = pivots;
  }

  /** The column with the largest entry. */
  #largestColumn(): number {
    let column = 0;
    let largest = 0;
    for (const row of this.#rows) {
      const k = columnOfLargest(row);
      if (Math.abs(row.entries[k]) > largest) [column, largest] = [k, Math.abs(row.entries[k])];
    }
    return column;
  }

  /** Rotates `column` into one row and takes that out. The largest entries go first, so no light row mixes into a heavy one. */
  #gather(column: number): DenseRow | undefined {
    const [pivot, ...others] = this.#rows
      .filter((row) => row.entries[column] !== 0)
      .sort((a, b) => Math.abs(b.entries[column]) - Math.abs(a.entries[column]));
    for (const row of others) rotate(pivot, row, column);
    this.#rows = this.#rows.filter((row) => row !== pivot);
    return pivot;
  }
}
