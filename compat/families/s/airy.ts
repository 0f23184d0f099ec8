import { airyAi, airyAiPrime, airyBi, airyBiPrime } from "../../../src/special/airy.js";
import type { Family, ResultOf } from "../../description/family.js";
import { realFunction, tooLarge, tooNegative } from "./real-function.js";

export function specs(): Record<string, Family> {
  const airy = (purpose: string, names: string, least: string, most: string): Family =>
    realFunction(purpose, names, {
      tooLarge: `1 NE_REAL_ARG_GT† gives[0]: \`x > ${most}\`, an inferred limit`,
      tooNegative: `2 NE_REAL_ARG_LT† gives[0]: \`x < ${least}\`, an inferred limit`,
    });
  return {
    s17ag: airy("Airy function Ai(x)", "airyAi airy_ai_real airy_ai", "-5.7e10", "103.8"),
    s17ah: airy("Airy function Bi(x)", "airyBi airy_bi_real airy_bi", "-5.7e10", "104.1"),
    s17aj: airy("Derivative of the Airy function Ai", "airyAiPrime airy_ai_deriv airy_ai_deriv", "-1.9e9", "104.1"),
    s17ak: airy("Derivative of the Airy function Bi", "airyBiPrime airy_bi_deriv airy_bi_deriv", "-1.9e9", "104.1"),
  };
}

function within(f: (x: number) => number, x: number, least: number, most: number): ResultOf<"s17ag"> {
  if (x > most) return tooLarge(x, most);
  return x < least ? tooNegative(x, least) : f(x);
}

export const s17ag = (x: number): ResultOf<"s17ag"> => within(airyAi, x, -5.7e10, 103.8);
export const s17ah = (x: number): ResultOf<"s17ah"> => within(airyBi, x, -5.7e10, 104.1);
export const s17aj = (x: number): ResultOf<"s17aj"> => within(airyAiPrime, x, -1.9e9, 104.1);
export const s17ak = (x: number): ResultOf<"s17ak"> => within(airyBiPrime, x, -1.9e9, 104.1);
