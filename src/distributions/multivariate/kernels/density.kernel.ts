/**
 * Log densities `logPeak - |z|²/2`, where z is a point's whitened offset from the mean.
 *
 * Addresses are in bytes. `model` holds n means, n scales and then the weights, as ../packing.ts lays them out.
 * `points` holds `count` points of n numbers each. The dense forms work on whole tiles, so `points` and `results` need
 * room for a multiple of eight points, and they overwrite `tile`. A point costs n² operations, or 2n·rank if projected.
 * Overflow, or a coordinate that is not finite, gives a result that is not finite, which the caller must look into.
 */
import { exp } from "../../../base/elementary/kernels/exp";
import { mul, mulAdd, splat, sub } from "../../../base/elementary/kernels/lanes";
import { clearPair, eliminatePair, ROW_BYTES, standardise, storeLogDensities, TILE_POINTS } from "./tile";

/** z = scale·(x - mean). */
export function diagonal(model: usize, n: usize, logPeak: f64, points: usize, count: usize, results: usize): void {
  const stride = n * 8;
  const scale = model + stride;
  for (let p: usize = 0; p < count; p++) {
    const x = points + p * stride;
    let squares = splat(0);
    let at: usize = 0;
    for (; at + 8 < stride; at += 16) {
      const z = mul(sub(v128.load(x + at), v128.load(model + at)), v128.load(scale + at));
      squares = mulAdd(z, z, squares);
    }
    const last = at < stride ? (load<f64>(x + at) - load<f64>(model + at)) * load<f64>(scale + at) : 0;
    const distance = f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1) + last * last;
    store<f64>(results + 8 * p, logPeak - 0.5 * distance);
  }
}

/** Solves M·z = scale·(x - mean) for a unit lower triangle M, two rows at a time. For an odd n, row 0 stands alone. */
export function triangular(
  model: usize,
  n: usize,
  logPeak: f64,
  points: usize,
  count: usize,
  results: usize,
  tile: usize,
): void {
  const end = tile + n * ROW_BYTES;
  for (let p: usize = 0; p < count; p += TILE_POINTS) {
    standardise(points + 8 * n * p, n, model, model + 8 * n, tile);
    let weights = model + 16 * n;
    for (let row = tile + (n & 1) * ROW_BYTES; row < end; row += 2 * ROW_BYTES) {
      weights = eliminatePair(weights, tile, row, row);
    }
    storeLogDensities(tile, end, logPeak, results + 8 * p);
  }
}

/** z = W·scale·(x - mean) for W of `rank` rows, which go below the n rows of the tile. */
export function projected(
  model: usize,
  n: usize,
  logPeak: f64,
  points: usize,
  count: usize,
  results: usize,
  tile: usize,
  rank: usize,
): void {
  const first = tile + n * ROW_BYTES;
  const end = first + rank * ROW_BYTES;
  for (let p: usize = 0; p < count; p += TILE_POINTS) {
    standardise(points + 8 * n * p, n, model, model + 8 * n, tile);
    let weights = model + 16 * n;
    for (let row = first; row < end; row += 2 * ROW_BYTES) {
      clearPair(row);
      weights = eliminatePair(weights, tile, first, row);
    }
    storeLogDensities(first, end, logPeak, results + 8 * p);
  }
}

/** 1 if all `count` results are finite, else 0. Overwrites the number after them. */
export function areFinite(results: usize, count: usize): i32 {
  const end = results + 8 * count;
  store<f64>(end, 0);
  let zeros = splat(0);
  for (let at = results; at < end; at += 16) zeros = v128.or(zeros, sub(v128.load(at), v128.load(at)));
  return <i32>!v128.any_true(zeros);
}

/** In place. May overwrite the number after the results. */
export function exponentiate(results: usize, count: usize): void {
  for (let at = results; at < results + 8 * count; at += 16) v128.store(at, exp(v128.load(at)));
}
