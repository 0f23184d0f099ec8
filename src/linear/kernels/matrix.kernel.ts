/**
 * The inner loops of the factorisations. Matrices are stored by rows. Positions and strides count doubles from
 * address 0. Sums run in two lanes, even and odd terms, so they do not depend on where a vector lies.
 */
import { mul, mulAdd, splat } from "../../base/elementary/kernels/lanes";
import { reflectFour, substituteFour } from "./four-rows";
import { rotateEight, rotateOne } from "./rotations";
import { addRowAndColumn, subtractFromRow } from "./symmetric";
import { addMultipleAt, divideAt, dotAt } from "./vectors";

export function dot(a: usize, b: usize, length: usize): f64 {
  return dotAt(8 * a, 8 * b, 8 * length);
}

/** The largest magnitude, or NaN if there is one. */
export function largest(vector: usize, length: usize): f64 {
  let size: f64 = 0;
  for (let i: usize = 0; i < length; i++) size = max(size, abs(load<f64>(8 * (vector + i))));
  return size;
}

export function divide(target: usize, divisor: f64, length: usize): void {
  divideAt(8 * target, divisor, 8 * length);
}

/** target += factor·source. */
export function addMultiple(target: usize, factor: f64, source: usize, length: usize): void {
  addMultipleAt(8 * target, factor, 8 * source, 8 * length);
}

/** (a, b) becomes (aa·a + ab·b, ba·a + bb·b): a plane rotation, with or without its square roots. */
export function mix(a: usize, b: usize, length: usize, aa: f64, ab: f64, ba: f64, bb: f64): void {
  let i: usize = 0;
  for (; i + 1 < length; i += 2) {
    const x = v128.load(8 * (a + i));
    const y = v128.load(8 * (b + i));
    v128.store(8 * (a + i), mulAdd(splat(aa), x, mul(splat(ab), y)));
    v128.store(8 * (b + i), mulAdd(splat(ba), x, mul(splat(bb), y)));
  }
  if (i < length) {
    const x = load<f64>(8 * (a + i));
    const y = load<f64>(8 * (b + i));
    store<f64>(8 * (a + i), aa * x + ab * y);
    store<f64>(8 * (b + i), ba * x + bb * y);
  }
}

/**
 * Rotates each of `count` rows with the next, in turn: (x, y) becomes (s·y + c·x, c·y - s·x). `angles` has each c and s.
 */
export function rotateRows(rows: usize, length: usize, count: usize, angles: usize): void {
  const end = 8 * angles + 16 * count;
  let j: usize = 0;
  for (; j + 8 <= length; j += 8) rotateEight(8 * (rows + j), 8 * length, 8 * angles, end);
  for (; j < length; j++) rotateOne(8 * (rows + j), 8 * length, 8 * angles, end);
}

/** product = A·vector, for a symmetric A of which only the upper triangle is read. */
export function multiplySymmetric(matrix: usize, stride: usize, order: usize, vector: usize, product: usize): void {
  memory.fill(8 * product, 0, 8 * order);
  for (let i: usize = 0; i < order; i++) {
    addRowAndColumn(8 * (matrix + i * stride + i), 8 * (vector + i), 8 * (product + i), 8 * (order - i));
  }
}

/** A -= u·wᵀ + w·uᵀ, in the upper triangle. */
export function subtractOuters(matrix: usize, stride: usize, order: usize, u: usize, w: usize): void {
  for (let i: usize = 0; i < order; i++) {
    subtractFromRow(8 * (matrix + i * stride + i), 8 * (u + i), 8 * (w + i), 8 * (order - i));
  }
}

/** Each of `count` vectors x, `stride` apart, becomes x - (uᵀx)·u. */
export function reflect(vectors: usize, stride: usize, count: usize, u: usize, length: usize): void {
  let i: usize = 0;
  for (; i + 4 <= count; i += 4) reflectFour(8 * (vectors + i * stride), 8 * stride, 8 * u, 8 * length);
  for (; i < count; i++) {
    const x = 8 * (vectors + i * stride);
    addMultipleAt(x, -dotAt(x, 8 * u, 8 * length), 8 * u, 8 * length);
  }
}

/** Column j of a Cholesky factor, for `count` rows: row[j] = (row[j] - Σ row[t]·pivot[t]) / pivot[j], over t < j. */
export function substitute(rows: usize, stride: usize, count: usize, pivot: usize, j: usize): void {
  let i: usize = 0;
  for (; i + 4 <= count; i += 4) substituteFour(8 * (rows + i * stride), 8 * stride, 8 * pivot, 8 * j);
  for (; i < count; i++) {
    const row = 8 * (rows + i * stride);
    const rest = load<f64>(row + 8 * j) - dotAt(row, 8 * pivot, 8 * j);
    store<f64>(row + 8 * j, rest / load<f64>(8 * (pivot + j)));
  }
}
