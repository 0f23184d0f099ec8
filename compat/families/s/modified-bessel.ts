import * as bessel from "../../../src/special/modified-bessel.js";
import type { Family, ResultOf } from "../../description/family.js";
import { SAFE_RANGE } from "../shared/constant.js";
import { flushed, NEAR_ZERO, realFunction, tooLarge, tooSmall } from "./real-function.js";

export function specs(): Record<string, Family> {
  const plain = (name: string, errors: Family["errors"]): Family =>
    realFunction(
      `Modified Bessel function ${name}(x)`,
      `bessel${name} bessel_${name.toLowerCase()}_real bessel_${name.toLowerCase()}`,
      errors,
    );
  const scaled = (name: string, errors?: Family["errors"], rest?: Partial<Family>): Family =>
    realFunction(
      `Scaled modified Bessel function ${name[0] === "K" ? "e^x" : "e^-|x|"}·${name}(x)`,
      `bessel${name}Scaled bessel_${name.toLowerCase()}_scaled bessel_${name.toLowerCase()}_scaled`,
      errors,
      rest,
    );
  const notPositive = "1 NE_REAL_ARG_LE† require[x > 0] gives[0]";
  const nearZero = (limit: number): string =>
    `2 NE_REAL_ARG_TOO_SMALL† gives[4.494232837155789e307]: \`x <= ${limit}\`, an inferred limit`;
  const overflow = "1 NE_REAL_ARG_GT: `abs(x) > 711.6`, an inferred limit. The result is the value there";
  return {
    s18ac: plain("K0", { notPositive }),
    s18ad: plain("K1", { notPositive, tooSmall: nearZero(NEAR_ZERO) }),
    s18ae: plain("I0", { tooLarge: overflow }),
    s18af: plain("I1", { tooLarge: overflow }),
    s18cc: scaled("K0", { notPositive: "1† NE_REAL_ARG_LE require[x > 0] gives[0]" }, { toolbox: {} }),
    s18cd: scaled("K1", { notPositive, tooSmall: nearZero(SAFE_RANGE) }),
    s18ce: scaled("I0"),
    s18cf: scaled("I1"),
  };
}

const LIMIT = 711.6;

export const s18ac = (x: number): number => flushed(bessel.besselK0(x));

export function s18ad(x: number): ResultOf<"s18ad"> {
  return x <= NEAR_ZERO ? tooSmall(x, NEAR_ZERO) : flushed(bessel.besselK1(x));
}

export function s18ae(x: number): ResultOf<"s18ae"> {
  return Math.abs(x) > LIMIT ? tooLarge(x, LIMIT, bessel.besselI0(LIMIT)) : bessel.besselI0(x);
}

export function s18af(x: number): ResultOf<"s18af"> {
  return Math.abs(x) > LIMIT ? tooLarge(x, LIMIT, bessel.besselI1(x < 0 ? -LIMIT : LIMIT)) : bessel.besselI1(x);
}

export function s18cd(x: number): ResultOf<"s18cd"> {
  return x <= SAFE_RANGE ? tooSmall(x, SAFE_RANGE) : bessel.besselK1Scaled(x);
}

export {
  besselI0Scaled as s18ce,
  besselI1Scaled as s18cf,
  besselK0Scaled as s18cc,
} from "../../../src/special/modified-bessel.js";
