/**
 * A tile holds eight points side by side: row i is their i-th coordinates, in four vectors. Lanes never mix, so a
 * point's result does not depend on its neighbours or on its place.
 */
import { firstLanes, less, mul, mulAdd, secondLanes, splat, sub } from "../../../base/elementary/kernels/lanes";

export const TILE_POINTS: usize = 8;
export const ROW_BYTES: usize = 8 * TILE_POINTS;

/** Writes two rows for the points at `x` and `x + stride`. */
function standardisePair(x: usize, stride: usize, mean: v128, scale: v128, target: usize): void {
  const one = mul(sub(v128.load(x), mean), scale);
  const other = mul(sub(v128.load(x + stride), mean), scale);
  v128.store(target, firstLanes(one, other));
  v128.store(target, secondLanes(one, other), ROW_BYTES);
}

/** Row i becomes (x[i] - mean[i])·scale[i]. For an odd n it reads one number past each input, and spoils row n. */
export function standardise(points: usize, n: usize, mean: usize, scale: usize, tile: usize): void {
  const stride = n * 8;
  for (let at: usize = 0; at < stride; at += 16) {
    const means = v128.load(mean + at);
    const scales = v128.load(scale + at);
    const target = tile + TILE_POINTS * at;
    standardisePair(points + at, stride, means, scales, target);
    standardisePair(points + at + 2 * stride, stride, means, scales, target + 16);
    standardisePair(points + at + 4 * stride, stride, means, scales, target + 32);
    standardisePair(points + at + 6 * stride, stride, means, scales, target + 48);
  }
}

/**
 * With z[j] the rows from `tile` up to `end`, and a and b the two rows at `target`:
 *
 *     a -= Σ w[2j]·z[j],    b -= Σ w[2j + 1]·z[j] + w[last]·a.
 *
 * The eight sums stay in registers. Returns the address after the weights w, which end with one unused number.
 */
export function eliminatePair(weights: usize, tile: usize, end: usize, target: usize): usize {
  let a0 = v128.load(target, 0);
  let a1 = v128.load(target, 16);
  let a2 = v128.load(target, 32);
  let a3 = v128.load(target, 48);
  let b0 = v128.load(target, 64);
  let b1 = v128.load(target, 80);
  let b2 = v128.load(target, 96);
  let b3 = v128.load(target, 112);
  let w = weights;
  for (let row = tile; row < end; row += ROW_BYTES) {
    const forA = v128.load64_splat(w);
    const forB = v128.load64_splat(w, 8);
    const z0 = v128.load(row, 0);
    a0 = less(a0, forA, z0);
    b0 = less(b0, forB, z0);
    const z1 = v128.load(row, 16);
    a1 = less(a1, forA, z1);
    b1 = less(b1, forB, z1);
    const z2 = v128.load(row, 32);
    a2 = less(a2, forA, z2);
    b2 = less(b2, forB, z2);
    const z3 = v128.load(row, 48);
    a3 = less(a3, forA, z3);
    b3 = less(b3, forB, z3);
    w += 16;
  }
  const coupling = v128.load64_splat(w);
  v128.store(target, a0, 0);
  v128.store(target, a1, 16);
  v128.store(target, a2, 32);
  v128.store(target, a3, 48);
  v128.store(target, less(b0, coupling, a0), 64);
  v128.store(target, less(b1, coupling, a1), 80);
  v128.store(target, less(b2, coupling, a2), 96);
  v128.store(target, less(b3, coupling, a3), 112);
  return w + 16;
}

export function clearPair(target: usize): void {
  for (let at = target; at < target + 2 * ROW_BYTES; at += 16) v128.store(at, splat(0));
}

function plusSquare(sum: v128, value: v128): v128 {
  return mulAdd(value, value, sum);
}

/** Stores each point's `logPeak - Σ z²/2`, over the rows from `first` up to `end`. */
export function storeLogDensities(first: usize, end: usize, logPeak: f64, results: usize): void {
  let q0 = splat(0);
  let q1 = splat(0);
  let q2 = splat(0);
  let q3 = splat(0);
  for (let row = first; row < end; row += ROW_BYTES) {
    q0 = plusSquare(q0, v128.load(row, 0));
    q1 = plusSquare(q1, v128.load(row, 16));
    q2 = plusSquare(q2, v128.load(row, 32));
    q3 = plusSquare(q3, v128.load(row, 48));
  }
  v128.store(results, less(splat(logPeak), splat(0.5), q0), 0);
  v128.store(results, less(splat(logPeak), splat(0.5), q1), 16);
  v128.store(results, less(splat(logPeak), splat(0.5), q2), 32);
  v128.store(results, less(splat(logPeak), splat(0.5), q3), 48);
}
