import { copyNumbers, newReals } from "../../base/memory.js";

/** A matrix by rows. */
export interface Table {
  readonly values: Float64Array;
  readonly rows: number;
}

export function transposed({ values, rows }: Table): Table {
  const columns = values.length / rows;
  const result = newReals(values.length);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) result[j * rows + i] = values[i * columns + j];
  return { values: result, rows: columns };
}

/** Maps a copy of each row to as many numbers, which become a column. So two calls treat both axes of a matrix. */
export function rowsToColumns({ values, rows }: Table, map: (row: Float64Array) => Float64Array): Table {
  const row = newReals(values.length / rows);
  const result = newReals(values.length);
  for (let i = 0; i < rows; i++) {
    copyNumbers(values, i * row.length, row.length, row, 0);
    const column = map(row);
    for (let k = 0; k < column.length; k++) result[k * rows + i] = column[k];
  }
  return { values: result, rows: row.length };
}
