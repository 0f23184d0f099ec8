/** A positive finite double, subnormals included, as significand·2^exponent with the significand in [√½, √2). */
import { add, choose, mul, splat, sub } from "./lanes";

const ONE_BITS: i64 = 0x3ff0000000000000;
const ROOT_HALF_BITS: i64 = reinterpret<i64>(Math.SQRT1_2);
const FRACTION_MASK: i64 = 0x000fffffffffffff;
const TWO_TO_52: f64 = 4503599627370496.0;

export function isSubnormal(x: v128): v128 {
  return f64x2.lt(x, splat(f64.MIN_NORMAL_VALUE));
}

/** x, or 2^52·x if it is subnormal. */
export function lifted(x: v128): v128 {
  return choose(isSubnormal(x), mul(x, splat(TWO_TO_52)), x);
}

/** The exponent of that factor. */
export function lift(x: v128): v128 {
  return v128.and(isSubnormal(x), splat(52));
}

/** The bits of x, offset so that the exponent field steps at √2. */
function offsetBits(x: v128): v128 {
  return i64x2.add(x, i64x2.splat(ONE_BITS - ROOT_HALF_BITS));
}

/** Of a normal x. In [√½, √2) whatever x holds, so it is always safe to index a table with. */
export function normalSignificand(x: v128): v128 {
  return i64x2.add(v128.and(offsetBits(x), i64x2.splat(FRACTION_MASK)), i64x2.splat(ROOT_HALF_BITS));
}

/** Of a normal x, as a double. */
export function normalExponent(x: v128): v128 {
  return sub(v128.or(i64x2.shr_u(offsetBits(x), 52), splat(TWO_TO_52)), splat(TWO_TO_52 + 1023));
}

export function significand(x: v128): v128 {
  return normalSignificand(lifted(x));
}

export function exponent(x: v128): v128 {
  return sub(normalExponent(lifted(x)), lift(x));
}

/** 2^k for an integer k from -1022 to 1023, given as a double. */
export function powerOfTwo(k: v128): v128 {
  return i64x2.shl(add(k, splat(TWO_TO_52 + 1023)), 52);
}
