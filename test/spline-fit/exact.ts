/** The fitted values of least squares in fixed point with 1,200 bits, which is exact to any digit that a test can see. */
import { asIntegers } from "../l1/exact.js";
import { times } from "../support/arrays.js";

const BITS = 1200n;
const ONE = 1n << BITS;
const product = (a: bigint, b: bigint) => (a * b) >> BITS;
const dot = (a: bigint[], b: bigint[]) => a.reduce((sum, value, i) => sum + value * b[i], 0n) >> BITS;
const over = (a: bigint, b: bigint) => (a << BITS) / b;

function fixed(value: number) {
  const { integers, shift } = asIntegers([value]);
  return integers[0] << (BITS - BigInt(shift));
}

/** By the recurrence that defines B-splines; continuous from the right, except at the upper end. */
export function exactBasis(knots: Float64Array, site: number) {
  const [t, x] = [Array.from(knots, fixed), fixed(site)];
  const interval = Math.min(
    knots.findLastIndex((knot) => knot <= site),
    knots.length - 5,
  );
  let basis = times(t.length - 1, (j) => (j === interval ? ONE : 0n));
  for (let degree = 1; degree <= 3; degree++) {
    const term = (j: number, distance: bigint) =>
      basis[j] === 0n ? 0n : (basis[j] * distance) / (t[j + degree] - t[j]);
    basis = times(basis.length - 1, (j) => term(j, x - t[j]) + term(j + 1, t[j + degree + 1] - x));
  }
  return basis;
}

export const exactTensor = (alongX: bigint[], alongY: bigint[]) =>
  alongX.flatMap((a) => alongY.map((b) => product(a, b)));

/** Projects the weighted values on the weighted columns, by Gram-Schmidt. NaN for a point without weight. */
export function exactFittedValues(rows: bigint[][], values: number[], weights: number[]) {
  const w = weights.map(fixed);
  const orthogonal: { column: bigint[]; square: bigint }[] = [];
  const remainderOf = (vector: bigint[]) =>
    orthogonal.reduce((rest, { column, square }) => {
      const multiple = over(dot(rest, column), square);
      return multiple === 0n ? rest : rest.map((value, i) => value - product(multiple, column[i]));
    }, vector);
  for (let j = 0; j < rows[0].length; j++) {
    const column = remainderOf(rows.map((row, i) => product(row[j], w[i])));
    const square = dot(column, column);
    // Of a dependent column, only the last bits are left.
    if (square > ONE >> 700n) orthogonal.push({ column, square });
  }
  const residuals = remainderOf(values.map((value, i) => product(fixed(value), w[i])));
  return values.map((value, i) =>
    weights[i] === 0 ? NaN : Number((fixed(value) - over(residuals[i], w[i])) >> (BITS - 200n)) / 2 ** 200,
  );
}
