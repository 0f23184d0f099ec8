/** Constants of IEEE double precision. */
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import type { Family } from "../../description/family.js";
import { constant, SAFE_RANGE } from "../shared/constant.js";

export function specs(): Record<string, Family> {
  const [hasDummy, returns] = [true, "integer"] as const;
  const precision = "Machine precision, 2^-53: half of `Number.EPSILON`";
  return {
    x02aa: { ...constant(precision, "", "", { hasDummy }), macros: undefined, toolbox: false },
    x02ah: constant(
      "Largest useful argument of sine and cosine, 2^150",
      "machine_sinarg_max",
      "X02AHC nag_max_sine_argument",
      { hasDummy },
    ),
    x02aj: constant(precision, "machine_precision", "X02AJC"),
    x02ak: constant("Smallest positive normal number", "machine_real_smallest", "X02AKC nag_real_smallest_number"),
    x02al: constant("Largest finite number", "machine_real_largest", "X02ALC nag_real_largest_number"),
    x02am: constant(
      "Safe range: the double just above 2^-1022",
      "machine_real_safe",
      "X02AMC nag_real_safe_small_number",
    ),
    x02an: constant(
      "Safe range for complex numbers, equal to x02amf's",
      "machine_complex_safe",
      "X02ANC nag_complex_safe_small_number",
    ),
    x02bb: constant("Largest Integer of a 32-bit build", "machine_integer_max", "X02BBC nag_max_integer", { returns }),
    x02be: constant("Decimal digits that a double keeps", "machine_decimal_digits", "X02BEC nag_decimal_digits", {
      returns,
      hasDummy,
    }),
    x02bh: constant("Base of the arithmetic", "machine_model_base", "X02BHC nag_real_base", { returns }),
    x02bj: constant("Digits of a double in that base", "machine_model_digits", "X02BJC nag_real_base_digits", {
      returns,
    }),
    x02bk: constant(
      "Least exponent, for fractions from ½ to 1",
      "machine_model_minexp",
      "X02BKC nag_real_min_exponent",
      { returns },
    ),
    x02bl: constant("Greatest exponent, likewise", "machine_model_maxexp", "X02BLC nag_real_max_exponent", { returns }),
  };
}

export const x02aa = (_x: number): number => UNIT_ROUNDOFF;
export const x02ah = (_x: number): number => 1.42724769270596e45;
export const x02aj = (): number => UNIT_ROUNDOFF;
export const x02ak = (): number => SMALLEST_NORMAL;
export const x02al = (): number => Number.MAX_VALUE;
export const x02am = (): number => SAFE_RANGE;
export const x02an = x02am;
export const x02bb = (): number => 0x7fff_ffff;
export const x02be = (_x: number): number => 15;
export const x02bh = (): number => 2;
export const x02bj = (): number => 53;
export const x02bk = (): number => -1021;
export const x02bl = (): number => 1024;
