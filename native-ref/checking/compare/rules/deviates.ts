import { Nag_LowerTail, Nag_TwoTailConfid, Nag_TwoTailSignif, Nag_UpperTail } from "../../../../compat/index.js";
import { UNIT_ROUNDOFF } from "../../../../compat/runtime/core-basics.js";
import { judgeValidity } from "../elements.js";
import { elementOf, isWithin } from "../findings.js";
import type { QuestionId } from "../questions.js";
import { ALLOWED_ERROR } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"ltail" | "lp" | "lxmu" | "lxstd", number> &
  Record<"p" | "xmu" | "xstd", Reals> & { tail: string | Int32Array };

const LETTERS: Readonly<Record<number, string>> = {
  [Nag_LowerTail]: "L",
  [Nag_UpperTail]: "U",
  [Nag_TwoTailConfid]: "C",
  [Nag_TwoTailSignif]: "S",
};

/** A few roundings of p, each moving z by at most √(π/2)·Δp over the smaller of p and 1 - p. */
const ROUNDED_PROBABILITY = 8 * UNIT_ROUNDOFF;

/** How far z moves when p is rounded. Near 0 a confidence level gives z ≈ p·√(π/2), which needs no such term. */
function movedByRounding(letter: string, p: number): number {
  if (letter === "C") return (ROUNDED_PROBABILITY * p) / (1 - p);
  return (ROUNDED_PROBABILITY * p) / Math.min(p, 1 - p) + (4 * Number.MIN_VALUE) / p;
}

export const g01ta: Rules<Inputs> = {
  elementwise: ["p", "xmu", "xstd"],

  excuseStatus: ({ ltail, tail }, ours) =>
    ours === 0 && typeof tail === "string" && /[lucs]/.test(tail.slice(0, ltail)) ? "lower-case-tails" : undefined,

  judge({ ltail, tail, lp, p: probabilities, lxmu, xmu, lxstd, xstd }, findings) {
    for (let i = 0; i < Math.max(ltail, lp, lxmu, lxstd); i++) {
      const [given, p, mean, sd] = [tail[i % ltail], probabilities[i % lp], xmu[i % lxmu], xstd[i % lxstd]];
      const letter = typeof given === "string" ? given.toUpperCase() : LETTERS[given];
      const [ours, theirs] = [elementOf(findings.ours, "x", i), elementOf(findings.theirs, "x", i)];
      let open: QuestionId | undefined;
      if (![p, mean, sd].every(Number.isFinite)) open = "non-finite";
      else if (/^[lucs]$/.test(String(given)) && elementOf(findings.theirs, "ivalid", i) === 1)
        open = "lower-case-tails";
      if (!judgeValidity(findings, "x", i, [!/^[LUCS]$/.test(letter), !(p > 0 && p < 1), !(sd > 0)], open)) continue;

      const tolerance =
        ALLOWED_ERROR * Math.abs(mean) + ALLOWED_ERROR * Math.abs(ours) + sd * movedByRounding(letter, p);
      if (open === undefined && !isWithin(ours, theirs, tolerance)) {
        if (letter === "U" && isWithin(ours - 2 * mean, theirs, tolerance)) open = "upper-tail-mean";
        if (letter === "C" && isWithin(ours, theirs, tolerance + sd * ROUNDED_PROBABILITY)) open = "small-confidence";
      }
      findings.close("x", i, tolerance, open);
    }
  },
};
