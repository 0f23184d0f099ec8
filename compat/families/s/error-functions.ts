import { dawson, erf, erfc, normalUpper } from "../../../src/special/error-function.js";
import type { Family } from "../../description/family.js";
import { flushed, realFunction } from "./real-function.js";

export function specs(): Record<string, Family> {
  const zero = (where: string): Partial<Family> => ({ notes: `It is 0 for ${where}, an inferred limit.` });
  return {
    s15ab: realFunction(
      "Normal probability P(Z ≤ x)",
      "normalCdf cdf_normal cumul_normal",
      undefined,
      zero("x ≤ -37.5"),
    ),
    s15ac: realFunction(
      "Normal probability P(Z ≥ x)",
      "normalCdf compcdf_normal cumul_normal_complem",
      undefined,
      zero("x ≥ 37.5"),
    ),
    s15ad: realFunction("Complement of the error function", "erfc erfc_real erfc", undefined, zero("x ≥ 26.5")),
    s15ae: realFunction("Error function", "erf erf_real erf"),
    s15af: realFunction("Dawson's integral", "dawson dawson dawson"),
  };
}

export const s15ab = (x: number): number => (x <= -37.5 ? 0 : normalUpper(-x));
export const s15ac = (x: number): number => (x >= 37.5 ? 0 : normalUpper(x));
export const s15ad = (x: number): number => (x >= 26.5 ? 0 : erfc(x));
export const s15af = (x: number): number => (Math.abs(x) > 1 ? flushed(dawson(x)) : dawson(x));
export { erf as s15ae };
