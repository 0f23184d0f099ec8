/** Constants of IEEE double precision. */
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import type { Family } from "../../description/family.js";

export function specs(): Record<string, Family> {
  const constant = (purpose: string, stems: string, macros: string, returns: Family["returns"] = "real"): Family => ({
    purpose,
    stems,
    macros: `${macros} nag_${stems}`,
    returns,
    fl: { status: "none" },
    toolbox: false,
  });
  return {
    x02aj: constant("Machine precision, 2^-53: half of `Number.EPSILON`", "machine_precision", "X02AJC"),
    x02ak: constant("Smallest positive normal number", "machine_real_smallest", "X02AKC nag_real_smallest_number"),
    x02al: constant("Largest finite number", "machine_real_largest", "X02ALC nag_real_largest_number"),
    x02am: constant(
      "Safe range: the double just above 2^-1022",
      "machine_real_safe",
      "X02AMC nag_real_safe_small_number",
    ),
    x02bb: constant("Largest Integer of a 32-bit build", "machine_integer_max", "X02BBC nag_max_integer", "integer"),
  };
}

export const x02aj = (): number => UNIT_ROUNDOFF;
export const x02ak = (): number => SMALLEST_NORMAL;
export const x02al = (): number => Number.MAX_VALUE;
export const x02am = (): number => SMALLEST_NORMAL + Number.MIN_VALUE;
export const x02bb = (): number => 0x7fff_ffff;
