/** x02: constants of IEEE double precision. */
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../../src/base/constants.js";

/** Machine precision, 2^-53: half of `Number.EPSILON`. */
export function x02ajf(): number {
  return UNIT_ROUNDOFF;
}

/** The smallest positive normal number, 2^-1022. */
export function x02akf(): number {
  return SMALLEST_NORMAL;
}

/** The largest finite number. */
export function x02alf(): number {
  return Number.MAX_VALUE;
}

/** The safe range parameter. NAG's value is the double just above 2^-1022. */
export function x02amf(): number {
  return SMALLEST_NORMAL + Number.MIN_VALUE;
}

/** The largest Integer, as in a build with 32-bit integers. */
export function x02bbf(): number {
  return 0x7fff_ffff;
}
