/** Copies the caller's problem into the kernel's memory, scaled by powers of two so that no digit changes. */
import { isFloat64Array } from "../../base/arguments.js";
import { SMALLEST_NORMAL } from "../../base/constants.js";
import { exponentOf, largest, powerOfTwo, shifted } from "../../base/magnitudes.js";
import type { InputRows, L1Problem } from "../types.js";
import type { L1Arena } from "./arena.js";
import { newScaledRows, rowAddress, type ScaledRows } from "./scaled-rows.js";

/** The largest right-hand side that matters is brought to 2^300, which leaves most room on either side. */
const DATA_EXPONENT = 300;
/** Equations lighter than 2^-400 are not normalised further, so their right-hand sides stay below 2^700. */
const LEAST_WEIGHT_EXPONENT = -400;
/** Points past 2^800 are out of range, since splitting a product needs headroom. */
const RANGE_EXPONENT = 800;
/** Room for a solution to outgrow its data through the condition of the problem. */
const SPARE_EXPONENT = 100;
/** A bound that is slack by more than 2^900 is moved there, which is still out of range. */
const SLACK_EXPONENT = 900;
/** Double-double carries 106 bits, so a range of 2^56 leaves the lightest row 50. */
const GRADED_EXPONENT = 56;

export function isInRange(x: Float64Array): boolean {
  return largest(x) <= powerOfTwo(RANGE_EXPONENT);
}

function copyBlock({ matrix, width, unknowns }: ScaledRows, first: number, block: InputRows): void {
  const { values, offset, stride, count } = block;
  if (stride === width && unknowns === width && isFloat64Array(values)) {
    matrix.set(values.subarray(offset, offset + count * width), first * width);
    return;
  }
  for (let i = 0; i < count; i++) {
    const to = (first + i) * width;
    const from = offset + i * stride;
    matrix[to + width - 1] = 0;
    for (let j = 0; j < unknowns; j++) matrix[to + j] = values[from + j];
  }
}

export class ScaledProblem {
  readonly rows: ScaledRows;
  /** Constraints with an entry so far below their others that it underflowed. */
  readonly truncated: number[] = [];
  /** Column j was divided by 2^columnExponents[j]. */
  readonly #columnExponents: number[];
  /** The right-hand sides were divided by 2^dataExponent. */
  readonly #dataExponent: number;

  constructor(arena: L1Arena, { unknowns, equations, constraints }: L1Problem) {
    this.rows = newScaledRows(arena, unknowns, equations.count, equations.count + constraints.count);
    copyBlock(this.rows, 0, equations);
    copyBlock(this.rows, equations.count, constraints);
    this.#columnExponents = this.#scaleEquations();
    const rowExponents = Array.from({ length: constraints.count }, (_, i) =>
      this.#scaleConstraint(equations.count + i),
    );
    const grading = gradingOf(this.rows, this.#columnExponents);
    // An entry of 2^-k may call for an unknown of 2^k times the data, which must still be in range.
    const target = Math.max(Math.min(DATA_EXPONENT, RANGE_EXPONENT - SPARE_EXPONENT - grading), -DATA_EXPONENT);
    this.#dataExponent = exponentOfData(equations, constraints, rowExponents) - target;
    this.#scaleRightHandSides(equations, constraints, rowExponents);
    this.rows.isGraded = grading > GRADED_EXPONENT;
  }

  /** The caller's point in scaled unknowns, or undefined if it is out of range. */
  scalePoint(point: ArrayLike<number>): Float64Array | undefined {
    const x = new Float64Array(this.rows.width);
    this.#columnExponents.forEach((exponent, j) => {
      x[j] = shifted(point[j], exponent - this.#dataExponent);
    });
    return isInRange(x) ? x : undefined;
  }

  unscalePoint(x: Float64Array): Float64Array {
    const point = new Float64Array(this.rows.unknowns);
    this.#columnExponents.forEach((exponent, j) => {
      point[j] = shifted(x[j], this.#dataExponent - exponent) + 0; // Adding 0 turns -0 into 0.
    });
    return point;
  }

  /** What is left of x in the caller's units, where it may underflow; undefined if it overflows. */
  representable(x: Float64Array): Float64Array | undefined {
    return this.scalePoint(this.unscalePoint(x));
  }

  unscaleNorm(norm: number): number {
    return shifted(norm, this.#dataExponent);
  }

  /** Columns are scaled by their largest entry in an equation, or in a constraint if no equation has one. */
  #scaleEquations(): number[] {
    const { arena, matrixAt, weights, equations, count, width, unknowns } = this.rows;
    return arena.scoped(() => {
      const [inEquations, inConstraints, scales] = [arena.zeros(width), arena.zeros(width), arena.zeros(width)];
      arena.run.columnMaxima(inEquations.byteOffset, matrixAt, equations, width);
      arena.run.columnMaxima(inConstraints.byteOffset, rowAddress(this.rows, equations), count - equations, width);
      const exponents: number[] = [];
      for (let j = 0; j < unknowns; j++) {
        exponents.push(Math.min(Math.max(exponentOf(inEquations[j] || inConstraints[j] || 1), -1022), 1022));
        scales[j] = powerOfTwo(-exponents[j]);
      }
      const least = powerOfTwo(LEAST_WEIGHT_EXPONENT);
      arena.run.normaliseRows(matrixAt, weights.byteOffset, scales.byteOffset, least, equations, width);
      return exponents;
    });
  }

  /** Works on exponents, as a constraint may be of any size beside the equations. Returns the row's exponent. */
  #scaleConstraint(row: number): number {
    const { matrix, weights, width, unknowns } = this.rows;
    const columns = this.#columnExponents;
    const at = row * width;
    let exponent = -Infinity;
    for (let j = 0; j < unknowns; j++) exponent = Math.max(exponent, exponentOf(matrix[at + j]) - columns[j]);
    weights[row] = 1;
    if (exponent === -Infinity) return exponent;
    let isTruncated = false;
    for (let j = 0; j < unknowns; j++) {
      const entry = shifted(matrix[at + j], -columns[j] - exponent);
      isTruncated ||= matrix[at + j] !== 0 && Math.abs(entry) < SMALLEST_NORMAL;
      matrix[at + j] = entry;
    }
    if (isTruncated) this.truncated.push(row);
    return exponent;
  }

  #scaleRightHandSides(equations: InputRows, constraints: InputRows, rowExponents: number[]): void {
    const { rhs, weights } = this.rows;
    const half = Math.trunc(-this.#dataExponent / 2);
    const [first, second] = [powerOfTwo(half), powerOfTwo(-this.#dataExponent - half)];
    const isModerate = Math.abs(half) <= 1000;
    for (let i = 0; i < equations.count; i++) {
      const b = equations.rhs[i];
      rhs[i] = (isModerate ? b * first * second : shifted(b, -this.#dataExponent)) / weights[i];
    }
    rowExponents.forEach((exponent, i) => {
      const d = constraints.rhs[i];
      // Of a zero row only the sign of d matters. A positive d must stay positive, or x = 0 would pass for feasible.
      const scaled = exponent === -Infinity ? Math.sign(d) : shifted(d, -this.#dataExponent - exponent);
      rhs[equations.count + i] = Math.max(scaled, d > 0 ? Number.MIN_VALUE : -powerOfTwo(SLACK_EXPONENT));
    });
  }
}

/**
 * log2 of the range of sizes that scaling has not removed: the spread of the column scales times that of the row
 * weights, or the reciprocal of the least entry in a constraint if that is more.
 */
function gradingOf({ matrix, equations, count, width, weights }: ScaledRows, columnExponents: number[]): number {
  let lightest = 1;
  for (let i = 0; i < equations; i++) {
    if (weights[i] < lightest && largest(matrix.subarray(i * width, (i + 1) * width)) > 0) lightest = weights[i];
  }
  let least = 1;
  for (let at = equations * width; at < count * width; at++) least = Math.min(least, Math.abs(matrix[at]) || 1);
  const columns = Math.max(...columnExponents) - Math.min(...columnExponents);
  return Math.max(columns - exponentOf(lightest), -exponentOf(least));
}

/** The exponent of the largest |b_i| or positive d_i. A negative d_i is ignored: -1e308 often stands for "no bound". */
function exponentOfData(equations: InputRows, constraints: InputRows, rowExponents: number[]): number {
  let size = 0;
  for (let i = 0; i < equations.count; i++) size = Math.max(size, Math.abs(equations.rhs[i]));
  let exponent = exponentOf(size);
  rowExponents.forEach((row, i) => {
    if (constraints.rhs[i] > 0 && row > -Infinity) exponent = Math.max(exponent, exponentOf(constraints.rhs[i]) - row);
  });
  return exponent === -Infinity ? 0 : exponent;
}
