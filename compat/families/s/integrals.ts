/** The exponential, cosine, sine and Fresnel integrals. */
import { cosineIntegral, exponentialIntegral, sineIntegral } from "../../../src/special/exponential-integral.js";
import { fresnelC, fresnelS } from "../../../src/special/fresnel.js";
import type { Family, ResultOf } from "../../description/family.js";
import { flushed, realFunction, tooNegative } from "./real-function.js";

export function specs(): Record<string, Family> {
  return {
    s13aa: realFunction(
      "Exponential integral E1(x)",
      "exponentialIntegral integral_exp exp_integral",
      {
        zero: `1† NE_REAL_ARG_LE† require[abs(x) > 0] gives[${Number.MAX_VALUE}]: \`x\` is 0`,
        tooNegative: `2† NE_REAL_ARG_LE gives[${-Number.MAX_VALUE}]: \`x < -708.3\``,
      },
      { notes: "For negative x it is -Ei(-x). Above 708.3 it is 0." },
    ),
    s13ac: realFunction(
      "Cosine integral Ci(x)",
      "cosineIntegral integral_cos cos_integral",
      { notPositive: "1 NE_REAL_ARG_LE† require[x > 0] gives[0]" },
      { notes: "From 1e16, an inferred limit, it is 0." },
    ),
    s13ad: realFunction("Sine integral Si(x)", "sineIntegral integral_sin sin_integral"),
    s20ac: realFunction("Fresnel integral S(x), of sin(πt²/2)", "fresnelS fresnel_s fresnel_s"),
    s20ad: realFunction("Fresnel integral C(x), of cos(πt²/2)", "fresnelC fresnel_c fresnel_c"),
  };
}

export function s13aa(x: number): ResultOf<"s13aa"> {
  if (Math.abs(x) > 708.3) return x > 0 ? 0 : tooNegative(x, -708.3);
  return exponentialIntegral(x);
}

export const s13ac = (x: number): number => (x >= 1e16 ? 0 : cosineIntegral(x));
export const s20ac = (x: number): number => flushed(fresnelS(x));
export { fresnelC as s20ad, sineIntegral as s13ad };
