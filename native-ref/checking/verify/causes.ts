/** Names the usual slip of translation that a difference looks like. */
import type { MatrixLayout } from "../calls/layout.js";
import { placeIn } from "./twins.js";

/** A few roundings to single precision, and those of a long sum, as shares of the largest element. */
const [SINGLE_ROUNDING, SINGLE_SUM] = [2 ** -21, 2 ** -14];

export interface Mismatch {
  /** The port's whole array, and the positions in it that count. */
  readonly array: ArrayLike<number>;
  readonly indices: readonly number[];
  readonly layout?: MatrixLayout;
  /** The elements at those positions, on each side. */
  readonly got: readonly number[];
  readonly wanted: readonly number[];
  /** Positions in `got` and `wanted`. */
  readonly differing: readonly number[];
  readonly isReal: boolean;
  readonly scale: number;
  isClose(got: number, wanted: number): boolean;
}

type Cause = (mismatch: Mismatch) => string | undefined | false;

const singleValue: Cause = ({ got, wanted, differing, isReal, scale }) => {
  const example = got[differing[0]];
  if (isReal && differing.every((k) => Math.fround(got[k]) === wanted[k])) {
    return (
      "a single-precision literal or variable in the original. A Fortran literal with no D0 or kind is rounded to " +
      `single precision, as are REAL and float variables; Math.fround(${example}) gives the original's value`
    );
  }
  const isSingle = (k: number): boolean => wanted[k] === Math.fround(wanted[k]) && got[k] !== Math.fround(got[k]);
  if (isReal && differing.every((k) => isSingle(k) && Math.abs(got[k] - wanted[k]) <= SINGLE_SUM * scale))
    return "a single-precision variable in the original, as an undeclared one is; round each step with Math.fround";
  const isPortRounded = isReal && differing.every((k) => got[k] === Math.fround(wanted[k]));
  return isPortRounded && "single precision in the port: a Math.fround or Float32Array where the original has a double";
};

const transposed: Cause = ({ array, indices, layout, got, wanted, differing, isClose }) => {
  if (differing.length < 2 && layout === undefined) return undefined;
  const fits = (rowStride: number, columnStride: number, of: MatrixLayout): boolean =>
    indices.every((index, k) => {
      const [row, column] = placeIn(of, index);
      return isClose(array[row * rowStride + column * columnStride], wanted[k]);
    });
  if (layout !== undefined) {
    const { rows, columns, rowStride, columnStride } = layout;
    const isByColumns = rowStride === 1;
    if (!fits(columnStride, rowStride, layout) && !(isByColumns ? fits(columns, 1, layout) : fits(1, rows, layout)))
      return undefined;
    const [is, should] = isByColumns ? ["rows", "columns"] : ["columns", "rows"];
    return `a transposed matrix: the port stores it by ${is}, and the routine reads it by ${should}`;
  }
  for (let rows = 2; 2 * rows <= got.length; rows++) {
    const columns = got.length / rows;
    if (Number.isInteger(columns) && fits(columns, 1, { rows, columns, rowStride: 1, columnStride: rows }))
      return `a transposed matrix: the port has the original's ${rows} by ${columns} values, with the other index running fastest`;
  }
  return undefined;
};

/** Nothing comes before the first element or after the last, so one line of them may have no match. */
const shifted: Cause = ({ got, wanted, differing, layout, isClose }) => {
  const steps = layout && layout.rows > 1 && got.length === layout.rows * layout.columns ? [1, layout.rows] : [1];
  for (const shift of steps.flatMap((step) => [step, -step])) {
    const matches = differing.filter((k) => isClose(got[k], wanted[k + shift])).length;
    if (matches < 2 || differing.length - matches > Math.abs(shift)) continue;
    const unit = Math.abs(shift) === 1 ? "place" : "column";
    return `an index off by one: the port has the original's values one ${unit} too ${shift > 0 ? "early" : "late"}`;
  }
  return undefined;
};

const truncated: Cause = ({ got, wanted, differing }) => {
  if (differing.every((k) => Math.trunc(got[k]) === wanted[k]))
    return "an integer division in the original, or an assignment to an integer, which drops the fraction; use Math.trunc";
  const isPortTruncated = differing.every((k) => got[k] !== 0 && got[k] === Math.trunc(wanted[k]));
  return isPortTruncated && "the port drops a fraction, as an integer division would, and the original keeps it";
};

/** The fractions that i/p drops are 0, 1/p, ..., (p - 1)/p in a cycle, and scaling keeps that pattern. */
const sawtooth: Cause = ({ got, wanted, differing, isClose }) => {
  const gaps = got.map((value, k) => value - wanted[k]);
  const unit = differing.reduce((least, k) => (Math.abs(gaps[k]) < Math.abs(least) ? gaps[k] : least), Infinity);
  const teeth = gaps.map((gap) => Math.round(gap / unit));
  const period = 1 + teeth.reduce((most, tooth) => Math.max(most, tooth), 0);
  const fits = (tooth: number, k: number): boolean =>
    tooth >= 0 && isClose(got[k] - tooth * unit, wanted[k]) && (k < period || tooth === teeth[k - period]);
  if (teeth.length < Math.max(4, period + 1) || !teeth.includes(0) || !teeth.every(fits)) return undefined;
  return `an integer division by ${period} on one side only: the differences repeat as its remainders do. JavaScript's / needs Math.trunc`;
};

const offByOne: Cause = ({ got, wanted, differing }) => {
  const gap = got[differing[0]] - wanted[differing[0]];
  if (Math.abs(gap) !== 1 || !differing.every((k) => Number.isInteger(got[k]) && got[k] - wanted[k] === gap))
    return undefined;
  const hint = got.length > 1 && gap < 0 ? "; indices that are stored in an array count from 1" : "";
  return `an index or a count off by one${hint}`;
};

const unset: Cause = ({ got, wanted, differing }) => {
  const [first] = differing;
  if (typeof got[first] !== "number" || (Number.isNaN(got[first]) && !Number.isNaN(wanted[first])))
    return "a value that was never set, or an index off by one: reading outside an array gives undefined, and then NaN";
  const isEnd = got.length > 2 && differing.length === 1 && (first === 0 || first === got.length - 1);
  return (
    isEnd && got[first] === 0 && `an index off by one: a loop that misses the ${first === 0 ? "first" : "last"} element`
  );
};

const zeroQuotient: Cause = ({ got, wanted, differing }) =>
  wanted.every((value) => value === 0) &&
  differing.some((k) => !Number.isInteger(got[k])) &&
  "an integer division in the original, such as 1/2, which gives 0; or a value that it never sets";

const singleSomewhere: Cause = ({ got, wanted, differing, isReal, scale }) =>
  isReal &&
  differing.every((k) => Math.abs(got[k] - wanted[k]) <= SINGLE_ROUNDING * scale) &&
  "a single-precision literal or variable in the original's formula (0.1 for 0.1D0; use Math.fround), or a constant " +
    "with too few digits. If it is only rounding that cancellation has magnified, raise the tolerance";

/** @param others what else in the original the port's values may be, and the slip which that would mean */
export function causeOf(
  mismatch: Mismatch,
  others: Iterable<readonly [ArrayLike<number>, string]>,
): string | undefined {
  const { got, isClose } = mismatch;
  const misplaced: Cause = () =>
    [...others].find(([values]) => got.every((value, k) => isClose(value, values[k])))?.[1];
  const causes = [
    singleValue,
    transposed,
    shifted,
    truncated,
    misplaced,
    unset,
    singleSomewhere,
    sawtooth,
    offByOne,
    zeroQuotient,
  ];
  for (const cause of causes) {
    const found = cause(mismatch);
    if (found) return found;
  }
  return undefined;
}
