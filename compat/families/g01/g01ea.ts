import { normalOutside, normalUpper, normalWithin } from "../../../src/special/error-function.js";
import type { Family } from "../../description/family.js";

export const spec: Family = {
  purpose: "One- or two-tailed probability of the standard Normal distribution",
  core: "normalCdf",
  stems: "stat_prob_normal",
  arguments: {
    tail: "character enum[L=Nag_LowerTail U=Nag_UpperTail C=Nag_TwoTailConfid S=Nag_TwoTailSignif]: L for P(Z ≤ x), U for P(Z ≥ x), C for P(|Z| ≤ |x|), S for P(|Z| ≥ |x|)",
    x: "real: The deviate",
  },
  returns: "real",
  errors: { badTail: "1† NE_BAD_PARAM† choice[tail] gives[0]" },
  cl: { oldNames: "nag_prob_normal" },
  toolbox: { call: "= x; tail", derived: { tail: "'L'" } },
};

function twoSided(tail: string, x: number): number {
  return tail === "C" ? normalWithin(x) : normalOutside(x);
}

export function body(tail: string, x: number): number {
  return tail === "L" ? normalUpper(-x) : tail === "U" ? normalUpper(x) : twoSided(tail, x);
}
