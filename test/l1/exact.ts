/** An oracle in exact arithmetic, which shares nothing with the solver: the simplex method on the dual problem. */

export interface Problem {
  a: number[][];
  b: number[];
  c: number[][];
  d: number[];
  start?: number[];
}

/** Integers such that values[i] = integers[i] / 2^shift. */
export function asIntegers(values: number[]) {
  const parts = values.map((value) => {
    let shift = 0;
    for (; !Number.isInteger(value); shift++) value *= 2;
    return { integer: BigInt(value), shift };
  });
  const shift = Math.max(0, ...parts.map((part) => part.shift));
  return { integers: parts.map((part) => part.integer << BigInt(shift - part.shift)), shift };
}

/** numerator / denominator / 2^shift, to double precision. */
function quotient(numerator: bigint, denominator: bigint, shift: number) {
  const extra = 80 + 4 * (denominator.toString(16).length - numerator.toString(16).length);
  const half = Math.trunc((extra + shift) / 2);
  return numerator === 0n
    ? 0
    : Number((numerator << BigInt(extra)) / denominator) * 2 ** -half * 2 ** (half - extra - shift);
}

/** row·x - rhs without rounding, and then rounded once. */
export function exactResidual(row: number[], x: ArrayLike<number>, rhs: number) {
  const [left, right] = [asIntegers([...row, rhs]), asIntegers([...Array.from(x), -1])];
  const sum = left.integers.reduce((total, entry, j) => total + entry * right.integers[j], 0n);
  return quotient(sum, 1n, left.shift + right.shift);
}

/**
 * The least norm, as the greatest b·u + d·v with aᵀu + cᵀv = 0, |u| ≤ 1 and v ≥ 0; Infinity if that is unbounded, which
 * is when the constraints are infeasible. Fraction-free pivots, with Bland's rule.
 */
export function exactOptimum({ a, b, c, d }: Problem) {
  const negated = (row: number[]) => row.map((value) => -value);
  // The variables are u⁺, u⁻ and v. A tableau row is its coefficients, and then its upper bound.
  const columns = [...a, ...a.map(negated), ...c];
  const width = columns.length;
  const balances = columns[0].map((_, j) => [...columns.map((column) => column[j]), 0]);
  const bounds = [...a, ...a].map((_, i) => [...columns.map((_, j) => Number(i === j)), 1]);
  const costs = asIntegers([...negated(b), ...b, ...negated(d), 0]);
  const rows = [...balances, ...balances.map(negated), ...bounds].map((row) => asIntegers(row).integers);
  const tableau = [...rows, costs.integers];
  const outside = columns.map((_, j) => j);
  const inside = rows.map((_, i) => width + i);
  let divisor = 1n;
  for (;;) {
    const improving = outside.map((_, j) => j).filter((j) => costs.integers[j] < 0n);
    if (improving.length === 0) return quotient(costs.integers[width], divisor, costs.shift);
    const column = improving.reduce((best, j) => (outside[j] < outside[best] ? j : best));
    const blocking = rows.map((_, i) => i).filter((i) => rows[i][column] > 0n);
    if (blocking.length === 0) return Infinity;
    const leaving = blocking.reduce((best, i) => {
      const order = rows[i][width] * rows[best][column] - rows[best][width] * rows[i][column];
      return order < 0n || (order === 0n && inside[i] < inside[best]) ? i : best;
    });
    divisor = pivot(tableau, rows[leaving], column, divisor);
    [inside[leaving], outside[column]] = [outside[column], inside[leaving]];
  }
}

function pivot(tableau: bigint[][], pivotRow: bigint[], column: number, divisor: bigint) {
  const element = pivotRow[column];
  for (const row of tableau.filter((other) => other !== pivotRow)) {
    const factor = row[column];
    for (let j = 0; j < row.length; j++) row[j] = (row[j] * element - factor * pivotRow[j]) / divisor;
    row[column] = -factor;
  }
  pivotRow[column] = divisor;
  return element;
}
