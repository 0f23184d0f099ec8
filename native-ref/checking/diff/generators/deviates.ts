import {
  Nag_LowerTail,
  Nag_NoDerivs,
  Nag_TwoTailConfid,
  Nag_TwoTailSignif,
  Nag_UpperTail,
} from "../../../../compat/index.js";
import type { Inputs } from "../../calls/describe.js";
import { allThenEach, type Draw, nudged } from "../draw.js";
import { recycledKinds } from "./recycling.js";
import type { CaseGenerator } from "./types.js";

const MEMBERS: Readonly<Record<string, number>> = {
  L: Nag_LowerTail,
  U: Nag_UpperTail,
  C: Nag_TwoTailConfid,
  S: Nag_TwoTailSignif,
};
const LETTERS = Object.keys(MEMBERS);

/** Where NAG's approximations, and Wichura's, change. */
const BREAKS = [0.075, 0.08, 0.2, 0.5, 0.8, 0.92, 0.925];

interface Element {
  tail: string;
  p: number;
  mean: number;
  sd: number;
}

export function deviateProblem(tail: string, p: number[], xmu: number[], xstd: number[]): Inputs {
  return { ltail: tail.length, tail, lp: p.length, p, lxmu: xmu.length, xmu, lxstd: xstd.length, xstd };
}

function fromElements(elements: Element[]): Inputs {
  const [p, xmu, xstd] = (["p", "mean", "sd"] as const).map((key) => elements.map((element) => element[key]));
  return deviateProblem(elements.map(({ tail }) => tail).join(""), p, xmu, xstd);
}

function element(draw: Draw, p = draw.real(0.001, 0.999)): Element {
  const [mean, sd] = draw.chance(0.5) ? [0, 1] : [draw.real(-10, 10), draw.scale(0.1, 10)];
  return { tail: draw.pick(LETTERS), p, mean, sd };
}

function each(make: (draw: Draw) => Element): (draw: Draw) => Inputs {
  return (draw) => fromElements(draw.list(10, 24, make, 1));
}

export const g01ta: CaseGenerator = {
  kinds: {
    ordinary: each(element),
    ...recycledKinds(["tail", "p", "xmu", "xstd"], (array) =>
      deviateProblem(
        array("tail", (own) => own.pick(LETTERS)).join(""),
        array("p", (own) => own.real(0.001, 0.999)),
        array("xmu", (own) => own.normal()),
        array("xstd", (own) => own.scale(0.1, 10)),
      ),
    ),
    "near 0": each((draw) => element(draw, draw.scale(draw.pick([1e-20, 1e-300]), 1e-3))),
    "near 1": each((draw) => element(draw, 1 - draw.scale(2e-16, 1e-3))),
    "near a half": each((draw) => element(draw, 0.5 + draw.pick([-1, 1]) * draw.scale(1e-16, 1e-2))),
    "at the breaks": each((draw) => element(draw, nudged(draw.pick(BREAKS), draw.pick([1, -1])))),
    "extreme scales": each((draw) => {
      const sd = draw.scale(1e-250, 1e250);
      return { ...element(draw), sd, mean: sd * draw.normal() * draw.scale(1e-6, 1e6) };
    }),
  },
  errors: {
    invalidElement(draw) {
      const elements = draw.list(1, 10, element, 0);
      const faults = [{ tail: "X" }, { p: draw.pick([0, 1, -0.5, 1.5]) }, { sd: draw.pick([0, -1]) }];
      const invalid = draw.inTurn(allThenEach(faults)).map((fault) => ({ ...element(draw), ...fault }));
      return fromElements(elements.toSpliced(draw.integer(0, elements.length), 0, ...invalid));
    },
  },
  forC: ({ tail }) => ({ tail: [...String(tail)].map((letter) => MEMBERS[letter] ?? Nag_NoDerivs) }),
};
