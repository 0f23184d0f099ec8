/** Normal deviates: the error follows the mean, the deviate and the rounding of p. */

import { Nag_LowerTail, Nag_TwoTailConfid, Nag_TwoTailSignif, Nag_UpperTail } from "../../../compat/index.js";
import { UNIT_ROUNDOFF } from "../../../compat/runtime/core-basics.js";
import type { Inputs } from "../calls/describe.js";
import { judgeValidity } from "../compare/elements.js";
import { elementOf, isWithin } from "../compare/findings.js";
import type { QuestionId } from "../compare/questions.js";
import { ALLOWED_ERROR } from "../compare/tolerance.js";
import { allThenEach, type Draw, nudged } from "../diff/draw.js";
import { fromElements } from "./probabilities/cases.js";
import type { Element } from "./probabilities/elements.js";
import { recycledKinds } from "./shared/recycling.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

const TAILS = [..."LUCS"];

/** Where NAG's approximations, and Wichura's, change. */
const BREAKS = [0.075, 0.08, 0.2, 0.5, 0.8, 0.92, 0.925];

export function deviateProblem(tail: string, p: number[], xmu: number[], xstd: number[]): Inputs {
  return { ltail: tail.length, tail, lp: p.length, p, lxmu: xmu.length, xmu, lxstd: xstd.length, xstd };
}

function element(draw: Draw, p = draw.real(0.001, 0.999)): Element {
  const [xmu, xstd] = draw.chance(0.5) ? [0, 1] : [draw.real(-10, 10), draw.scale(0.1, 10)];
  return { tail: draw.pick(TAILS), p, xmu, xstd };
}

function listKind(make: (draw: Draw) => Element): (draw: Draw) => Inputs {
  return (draw) => fromElements(draw.list(10, 24, make, 1));
}

export const cases: CasesByFamily = {
  g01ta: {
    kinds: {
      ordinary: listKind(element),
      ...recycledKinds(["tail", "p", "xmu", "xstd"], (array) =>
        deviateProblem(
          array("tail", (own) => own.pick(TAILS)).join(""),
          array("p", (own) => own.real(0.001, 0.999)),
          array("xmu", (own) => own.normal()),
          array("xstd", (own) => own.scale(0.1, 10)),
        ),
      ),
      "near 0": listKind((draw) => element(draw, draw.scale(draw.pick([1e-20, 1e-300]), 1e-3))),
      "near 1": listKind((draw) => element(draw, 1 - draw.scale(2e-16, 1e-3))),
      "near a half": listKind((draw) => element(draw, 0.5 + draw.pick([-1, 1]) * draw.scale(1e-16, 1e-2))),
      "at the breaks": listKind((draw) => element(draw, nudged(draw.pick(BREAKS), draw.pick([1, -1])))),
      "extreme scales": listKind((draw) => {
        const xstd = draw.scale(1e-250, 1e250);
        return { ...element(draw), xstd, xmu: xstd * draw.normal() * draw.scale(1e-6, 1e6) };
      }),
    },
    errors: {
      invalidElement(draw) {
        const elements = draw.list(1, 10, element, 0);
        const faults: Element[] = [{ tail: "X" }, { p: draw.pick([0, 1, -0.5, 1.5]) }, { xstd: draw.pick([0, -1]) }];
        const invalid = draw.inTurn(allThenEach(faults)).map((fault) => ({ ...element(draw), ...fault }));
        return fromElements(elements.toSpliced(draw.integer(0, elements.length), 0, ...invalid));
      },
    },
  },
};

type DeviateInputs = Record<"ltail" | "lp" | "lxmu" | "lxstd", number> &
  Record<"p" | "xmu" | "xstd", Reals> & { tail: string | Int32Array };

const LETTERS: Readonly<Record<number, string>> = {
  [Nag_LowerTail]: "L",
  [Nag_UpperTail]: "U",
  [Nag_TwoTailConfid]: "C",
  [Nag_TwoTailSignif]: "S",
};

/** The relative error allowed in p. Δp moves z by Δp/φ(z), which is at most √(π/2)·Δp/min(p, 1 - p). */
const ROUNDED_PROBABILITY = 8 * UNIT_ROUNDOFF;

/** How far z moves when p is rounded. Near 0 a confidence level gives z ≈ p·√(π/2), which needs no such term. */
function movedByRounding(letter: string, p: number): number {
  if (letter === "C") return (ROUNDED_PROBABILITY * p) / (1 - p);
  return (ROUNDED_PROBABILITY * p) / Math.min(p, 1 - p) + (4 * Number.MIN_VALUE) / p;
}

const g01ta: Rules<DeviateInputs> = {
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

export const rules: RulesByFamily = { g01ta };

const deviates = (question: QuestionId, problems: Record<string, Inputs>, of = "g01ta"): Probe[] =>
  ask(question, [of], ["x", "ivalid"], problems);

export const probes: readonly Probe[] = [
  ...deviates("upper-tail-mean", {
    "upper tail, p = 0.025, mean 100, sd 15": deviateProblem("U", [0.025], [100], [15]),
  }),
  ...deviates("small-confidence", { "confidence 1e-10, 1e-20": deviateProblem("C", [1e-10, 1e-20], [0], [1]) }),
  ...deviates("lower-case-tails", { 'tail = "lucs"': deviateProblem("lucs", [0.1], [0], [1]) }, "g01taf"),
  ...deviates("enum-meanings", { "the four tails at p = 0.1": deviateProblem("LUCS", [0.1], [0], [1]) }, "g01tac"),
  ...deviates("invalid-elements", { "a bad tail, p, xstd": deviateProblem("XLL", [0.1, 2, 0.1], [0], [1, 1, 0]) }),
  ...deviates("ivalid-precedence", { "all bad, then p and xstd": deviateProblem("XL", [2], [0], [0]) }),
  ...deviates("non-finite", {
    "NaN as p, xmu, xstd": deviateProblem("L", [Number.NaN, 0.1, 0.1], [0, Number.NaN, 0], [1, 1, Number.NaN]),
  }),
];
