import { besselAmplitude, besselJ0, besselJ1, besselY0, besselY1 } from "../../../src/special/bessel.js";
import type { Family, ResultOf } from "../../description/family.js";
import type { Fault } from "../../runtime/fault.js";
import { NEAR_ZERO, realFunction, tooLarge, tooSmall } from "./real-function.js";

export function specs(): Record<string, Family> {
  const bessel = (name: string, errors?: Family["errors"]): Family =>
    realFunction(
      `Bessel function ${name}(x)`,
      `bessel${name} bessel_${name.toLowerCase()}_real bessel_${name.toLowerCase()}`,
      {
        tooLarge: `1 NE_REAL_ARG_GT†: \`${errors ? "x" : "abs(x)"} > 1e16\`, an inferred limit. The result is the amplitude √(2/(π|x|))`,
        ...errors,
      },
      { toolbox: {} },
    );
  const notPositive = "2 NE_REAL_ARG_LE† require[x > 0] gives[0]";
  return {
    s17ac: bessel("Y0", { notPositive }),
    s17ad: bessel("Y1", {
      notPositive,
      tooSmall: "3 NE_REAL_ARG_TOO_SMALL†: `x <= 2.23e-308`, an inferred limit. The result is Y1 there",
    }),
    s17ae: bessel("J0"),
    s17af: bessel("J1"),
  };
}

const LIMIT = 1e16;

const phaseLost = (x: number): Fault<"tooLarge"> => tooLarge(x, LIMIT, besselAmplitude(Math.abs(x), 0));

export const s17ac = (x: number): ResultOf<"s17ac"> => (x > LIMIT ? phaseLost(x) : besselY0(x));
export const s17ae = (x: number): ResultOf<"s17ae"> => (Math.abs(x) > LIMIT ? phaseLost(x) : besselJ0(x));
export const s17af = (x: number): ResultOf<"s17af"> => (Math.abs(x) > LIMIT ? phaseLost(x) : besselJ1(x));

export function s17ad(x: number): ResultOf<"s17ad"> {
  if (x <= NEAR_ZERO) return tooSmall(x, NEAR_ZERO, besselY1(NEAR_ZERO));
  return x > LIMIT ? phaseLost(x) : besselY1(x);
}
