/** Givens rotations of one row against a row of the triangle. */
import { total } from "../../../base/elementary/kernels/lanes";
import { GROW, PAIR, pair, REAL, SHRINK } from "./layout";

/** A factor that keeps the squares of a and b, and the root of their sum, in the normal range. */
function scaleFor(a: f64, b: f64): f64 {
  const squares = a * a + b * b;
  return squares < SHRINK ? GROW : squares > GROW ? SHRINK : 1;
}

/** (p, q) becomes (c·p + s·q, c·q - s·p), for the pairs at the two addresses. */
export function turn(pivot: usize, row: usize, cosine: v128, sine: v128): void {
  const p = v128.load(pivot);
  const q = v128.load(row);
  v128.store(pivot, f64x2.add(f64x2.mul(cosine, p), f64x2.mul(sine, q)));
  v128.store(row, f64x2.sub(f64x2.mul(cosine, q), f64x2.mul(sine, p)));
}

/**
 * Zeroes the entry `offset` bytes into `row`, which ends at `end` bytes, against the row that starts at `diagonal`.
 * Returns the cosine and the sine.
 */
export function rotate(diagonal: usize, row: usize, offset: usize, end: usize): v128 {
  const a = load<f64>(diagonal);
  const b = load<f64>(row + offset);
  if (b === 0) return pair(1, 0);
  let legs = pair(a, b);
  const scale = scaleFor(a, b);
  if (scale !== 1) legs = f64x2.mul(legs, f64x2.splat(scale));
  const r = sqrt(total(f64x2.mul(legs, legs)));
  const rotation = f64x2.div(legs, f64x2.splat(r));
  const pivot = diagonal - offset;
  // Pairs keep their place in the row from one rotation to the next, so that no load straddles two recent stores.
  const start = (offset + REAL) & ~REAL;
  const cosine = f64x2.splat(f64x2.extract_lane(rotation, 0));
  const sine = f64x2.splat(f64x2.extract_lane(rotation, 1));
  for (let at = start; at < end; at += PAIR) turn(pivot + at, row + at, cosine, sine);
  turn(diagonal - PAIR, row - PAIR, cosine, sine);
  store<f64>(diagonal, r / scale);
  store<f64>(row + offset, 0);
  return rotation;
}
