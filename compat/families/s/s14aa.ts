import { gamma, isPoleOfGamma } from "../../../src/special/gamma.js";
import type { Family, ResultOf } from "../../description/family.js";
import { scalarFault } from "../../runtime/fault.js";
import { NEAR_ZERO, realFunction, tooLarge, tooNegative, tooSmall } from "./real-function.js";

export function specs(): Record<string, Family> {
  return {
    s14aa: realFunction("Gamma function", "gamma gamma gamma", {
      tooLarge: "1 NE_REAL_ARG_GT: `x > 170`, an inferred limit. The result is Γ there",
      tooNegative: "2 NE_REAL_ARG_LT gives[0]: `x < -170`, an inferred limit",
      tooSmall: "3 NE_REAL_ARG_TOO_SMALL†: `abs(x) < 2.23e-308`, an inferred limit. The result is Γ there",
      pole: "4 NE_REAL_ARG_NEG_INT† gives[4.494232837155789e307]: `x` is a negative whole number, or NaN",
    }),
  };
}

function faultAt(x: number): ResultOf<"s14aa"> {
  if (Math.abs(x) > 170) return x > 0 ? tooLarge(x, 170, gamma(170)) : tooNegative(x, -170);
  if (Math.abs(x) < NEAR_ZERO) return tooSmall(x, NEAR_ZERO, gamma(x < 0 ? -NEAR_ZERO : NEAR_ZERO));
  return scalarFault("pole", "x", x, "positive, or not a whole number");
}

export function body(x: number): ResultOf<"s14aa"> {
  const size = Math.abs(x);
  return size <= 170 && size >= NEAR_ZERO && !isPoleOfGamma(x) ? gamma(x) : faultAt(x);
}
