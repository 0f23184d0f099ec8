/** Short names for arithmetic on two doubles at once. Nothing is fused, so every engine rounds alike. */

export function splat(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** a·b + c, with two roundings. */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** sum - a·b, with two roundings. */
export function less(sum: v128, a: v128, b: v128): v128 {
  return sub(sum, mul(a, b));
}

export function choose(mask: v128, ifSet: v128, ifClear: v128): v128 {
  return v128.bitselect(ifSet, ifClear, mask);
}

/** NaN passes through. */
export function clamp(x: v128, least: f64, most: f64): v128 {
  return f64x2.pmin(f64x2.pmax(x, splat(least)), splat(most));
}

/** The first lanes of two vectors. With `secondLanes`, it turns a table row for each lane into columns. */
export function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** The doubles at two offsets, in bytes, from `start`. */
export function gather(start: usize, first: usize, second: usize): v128 {
  return v128.load64_lane(start + second, v128.load64_zero(start + first), 1);
}

export function scatter(start: usize, first: usize, second: usize, lanes: v128): void {
  v128.store64_lane(start + first, lanes, 0);
  v128.store64_lane(start + second, lanes, 1);
}

/** Element `index` of a table of doubles, in both lanes. */
export function entry(table: usize, index: usize): v128 {
  return v128.load64_splat(table + 8 * index);
}

/** c[first] + c[first + 1]·x. */
function linear(c: usize, first: usize, x: v128): v128 {
  return mulAdd(entry(c, first + 1), x, entry(c, first));
}

/** The cubic with coefficients c[first] onwards, by Estrin's scheme. */
export function cubic(c: usize, first: usize, x: v128): v128 {
  return mulAdd(linear(c, first + 2, x), mul(x, x), linear(c, first, x));
}

/** The polynomial with the eight coefficients at `c`. */
export function septic(c: usize, x: v128): v128 {
  const square = mul(x, x);
  return mulAdd(cubic(c, 4, x), mul(square, square), cubic(c, 0, x));
}

export function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** The total of `a` in lane 0, and that of `b` in lane 1. */
export function totals(a: v128, b: v128): v128 {
  return add(firstLanes(a, b), secondLanes(a, b));
}
