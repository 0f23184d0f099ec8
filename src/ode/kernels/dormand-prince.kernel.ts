/**
 * The sums of a Dormand-Prince step. The memory holds `TABLEAU`, and from byte 2048 vectors of `size` bytes, a multiple
 * of 32: the point at which f is wanted, f's latest answer, y, the absolute tolerances, and the slopes k₀ to k₁₅.
 */
import { add, div, entry, gather, mul, mulAdd, splat, total } from "../../base/elementary/kernels/lanes";

// Addresses.
const FIFTH_ORDER: usize = 0;
const THIRD_ORDER: usize = 96;
const STAGES: usize = 192;
const POINT: usize = 2048;

// How many vectors after the point the others lie.
const LATEST: usize = 1;
const Y: usize = 2;
const ABSOLUTE: usize = 3;
const SLOPES: usize = 4;

/**
 * Takes the latest answer as kₛ₋₁, and sets the point to y + h·Σⱼ aₛⱼ·kⱼ. The next stage waits for this one, so the
 * answer enters last, and is read one double at a time: a load that spans two recent stores stalls.
 */
export function prepareStage(s: usize, h: f64, size: usize): void {
  const row = STAGES + 4 * s * (s - 1);
  const last = row + 8 * (s - 1);
  const lastWeight = mul(splat(h), entry(last, 0));
  for (let at = POINT; at < POINT + size; at += 32) {
    let first = splat(0);
    let second = splat(0);
    let k = at + SLOPES * size;
    for (let a = row; a < last; a += 8, k += size) {
      first = mulAdd(entry(a, 0), v128.load(k), first);
      second = mulAdd(entry(a, 0), v128.load(k, 16), second);
    }
    const latestFirst = gather(at + LATEST * size, 0, 8);
    const latestSecond = gather(at + LATEST * size, 16, 24);
    v128.store(k, latestFirst);
    v128.store(k, latestSecond, 16);
    first = mulAdd(lastWeight, latestFirst, mul(splat(h), first));
    second = mulAdd(lastWeight, latestSecond, mul(splat(h), second));
    v128.store(at, add(v128.load(at + Y * size), first));
    v128.store(at, add(v128.load(at + Y * size, 16), second), 16);
  }
}

/**
 * After stage 12, e²/√(e² + d²/100), for the weighted 2-norms e and d of the errors of order 5 and 3. The weights are
 * absolute + relative·max(least, |y|, |point|).
 */
export function stepError(h: f64, size: usize, relative: f64, least: f64): f64 {
  let fifth = splat(0);
  let third = splat(0);
  for (let at = POINT; at < POINT + size; at += 16) {
    const k = at + SLOPES * size;
    let e = mul(entry(FIFTH_ORDER, 0), v128.load(k));
    let d = mul(entry(THIRD_ORDER, 0), v128.load(k));
    // Neither error uses k₁ to k₄.
    for (let j: usize = 5; j < 12; j++) {
      e = mulAdd(entry(FIFTH_ORDER, j), v128.load(k + j * size), e);
      d = mulAdd(entry(THIRD_ORDER, j), v128.load(k + j * size), d);
    }
    const before = f64x2.pmax(f64x2.abs(v128.load(at + Y * size)), splat(least));
    const larger = f64x2.pmax(f64x2.abs(v128.load(at)), before);
    const allowed = mulAdd(splat(relative), larger, v128.load(at + ABSOLUTE * size));
    const weight = f64x2.pmax(allowed, splat(f64.MIN_VALUE));
    e = div(mul(splat(h), e), weight);
    d = div(mul(splat(h), d), weight);
    fifth = mulAdd(e, e, fifth);
    third = mulAdd(d, d, third);
  }
  const eSquared = total(fifth);
  const dSquared = total(third);
  if (dSquared === Infinity) return Infinity;
  return eSquared === 0 ? 0 : eSquared / Math.sqrt(eSquared + 0.01 * dSquared);
}
