/**
 * Column exponents v for a square matrix such that, with the columns multiplied by 2^v, each row has its largest entry
 * in a column of its own (Olschowka and Neumaier's scaling). They are the dual variables of the assignment of rows to
 * columns with the largest product, found by shortest augmenting paths in O(n³). Unlike scaling by maxima, this undoes
 * any scaling of the rows and columns.
 *
 * @param exponentAt of an entry; -Infinity for a zero
 * @returns undefined if every assignment meets a zero, so that the matrix is singular
 */
export function balancingExponents(
  size: number,
  exponentAt: (row: number, column: number) => number,
): Float64Array | undefined {
  const rowDuals = new Float64Array(size);
  const columnDuals = new Float64Array(size + 1);
  // The extra column holds the row that is being placed.
  const rowOf = new Int32Array(size + 1).fill(-1);
  const previous = new Int32Array(size);

  function findFreeColumn(): number | undefined {
    const distances = new Float64Array(size).fill(Infinity);
    const isReached = new Uint8Array(size + 1);
    let column = size;
    while (rowOf[column] >= 0) {
      isReached[column] = 1;
      const row = rowOf[column];
      let nearest = -1;
      for (let j = 0; j < size; j++) {
        if (isReached[j]) continue;
        const cost = -exponentAt(row, j) - rowDuals[row] - columnDuals[j];
        if (cost < distances[j]) [distances[j], previous[j]] = [cost, column];
        if (nearest < 0 || distances[j] < distances[nearest]) nearest = j;
      }
      const distance = distances[nearest];
      if (distance === Infinity) return undefined;
      for (let j = 0; j <= size; j++) {
        if (isReached[j]) {
          rowDuals[rowOf[j]] += distance;
          columnDuals[j] -= distance;
        } else distances[j] -= distance;
      }
      column = nearest;
    }
    return column;
  }

  for (let row = 0; row < size; row++) {
    rowOf[size] = row;
    let column = findFreeColumn();
    if (column === undefined) return undefined;
    for (; column !== size; column = previous[column]) rowOf[column] = rowOf[previous[column]];
  }
  return columnDuals.subarray(0, size);
}
