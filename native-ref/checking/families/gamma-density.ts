/** The gamma density: its error follows the terms of its logarithm. */

import type { Inputs } from "../calls/describe.js";
import { judgeValidity } from "../compare/elements.js";
import { elementOf } from "../compare/findings.js";
import type { QuestionId } from "../compare/questions.js";
import { ALLOWED_ERROR, UNDERFLOW } from "../compare/tolerance.js";
import { allThenEach, type Draw, nudged } from "../diff/draw.js";
import { recycledKinds } from "./shared/recycling.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

type GammaElement = [x: number, a: number, b: number];

export function gammaProblem(ilog: number, x: number[], a: number[], b: number[]): Inputs {
  return { ilog, lx: x.length, x, la: a.length, a, lb: b.length, b };
}

function fromPoints(ilog: number, points: GammaElement[]): Inputs {
  const [x, a, b] = [0, 1, 2].map((j) => points.map((point) => point[j]));
  return gammaProblem(ilog, x, a, b);
}

function listKind(make: (draw: Draw) => GammaElement): (draw: Draw) => Inputs {
  return (draw) => fromPoints(draw.inTurn([0, 1]), draw.list(1, 20, make));
}

/** A point within a factor of a few of the mean. */
function typical(draw: Draw, a = draw.scale(0.1, 30), b = draw.scale(0.1, 10)): GammaElement {
  return [a * b * draw.scale(0.1, 4), a, b];
}

/** At an end of the range in which NAG uses the defining formula, or one double away. */
function atLimit(draw: Draw): number {
  const limit = draw.pick([0.01, 100]);
  return draw.pick([limit, nudged(limit, 1), nudged(limit, -1), draw.scale(0.5, 2)]);
}

function aroundOrigin(draw: Draw): GammaElement {
  return [draw.pick([0, -draw.scale(1e-10, 1e10), 1]), draw.real(1.5, 20), draw.scale(0.1, 10)];
}

export const cases: CasesByFamily = {
  g01kk: {
    kinds: {
      ordinary: listKind(typical),
      ...recycledKinds(["x", "a", "b"], (array, draw) => {
        const upTo = (name: string, most: number): number[] => array(name, (own) => own.scale(0.1, most));
        return gammaProblem(draw.integer(0, 1), upTo("x", 30), upTo("a", 10), upTo("b", 5));
      }),
      "large shapes": listKind((draw) => {
        const [a, b] = [draw.scale(100, 1e12), draw.scale(1e-3, 1e5)];
        return [b * (a + draw.real(-8, 8) * Math.sqrt(a)), a, b];
      }),
      "small shapes": listKind((draw) => [draw.scale(1e-100, 10), draw.scale(1e-12, 1), draw.scale(0.1, 10)]),
      "whole and half shapes": listKind((draw) => typical(draw, draw.integer(1, 60) / 2, draw.pick([1, 2, 0.5]))),
      "far tails": listKind((draw) => [draw.scale(1e-20, 1e4), draw.scale(0.01, 1e3), draw.scale(0.1, 10)]),
      "extreme scales": listKind((draw) => typical(draw, draw.scale(0.1, 300), draw.scale(1e-250, 1e250))),
      "limits of the direct formula": listKind((draw) => [atLimit(draw), atLimit(draw), atLimit(draw)]),
      "outside the support": (draw) => fromPoints(0, draw.list(10, 16, aroundOrigin, 1)),
    },
    errors: {
      invalidElement(draw) {
        const points = draw.list(1, 10, typical, 0);
        const spoiled = (j: number): GammaElement =>
          typical(draw).with(j, draw.pick([0, -draw.scale(1e-3, 1e3)])) as GammaElement;
        const invalid = draw.inTurn(allThenEach([1, 2])).map(spoiled);
        return fromPoints(draw.integer(0, 1), points.toSpliced(draw.integer(0, points.length), 0, ...invalid));
      },
    },
  },
};

type GammaInputs = Record<"ilog" | "lx" | "la" | "lb", number> & Record<"x" | "a" | "b", Reals>;

/** NAG's scalar routine refuses x/b from here on. */
const HUGE_RATIO = 1 / UNDERFLOW;
/** Up to this shape NAG may use the defining formula, and beyond it uses Loader's form. */
const DIRECT_SHAPE = 100;

function openPoint(x: number, a: number, b: number, isLog: boolean): QuestionId | undefined {
  if (!Number.isFinite(x) || !Number.isFinite(a) || !Number.isFinite(b)) return "non-finite";
  const ratio = Math.abs(x / b);
  if (b > 0 && x !== 0 && (ratio >= HUGE_RATIO || ratio < UNDERFLOW)) return "gamma-range";
  if (x === 0 && a <= 1) return "gamma-at-zero";
  return isLog && x <= 0 ? "log-of-zero" : undefined;
}

/**
 * The sum of the magnitudes that are rounded on the way to the log density. With y = x/b, the defining formula adds
 * (a - 1)·log x, y, a·log b and log Γ(a); Loader's form is left with y - a and a·log(y/a).
 */
function logSensitivity(x: number, a: number, b: number): number {
  const [y, logX, logA, logB] = [x / b, Math.log(x), Math.log(a), Math.log(b)];
  const logs = 1 + Math.abs(logX) + Math.abs(logA) + Math.abs(logB);
  return logs + (a <= DIRECT_SHAPE ? a * logs + y : Math.abs(y - a) + a * Math.abs(logX - logB - logA));
}

function tolerance(x: number, a: number, b: number, isLog: boolean, value: number): number {
  if (x <= 0) return ALLOWED_ERROR * Math.abs(value);
  const inLog = ALLOWED_ERROR * logSensitivity(x, a, b);
  if (isLog) return inLog;
  // The density of the unit scale may underflow before it is divided by b or x.
  return (value === 0 ? 0 : value * inLog) + UNDERFLOW / Math.min(1, b, x / a);
}

function someElement(
  { lx, la, lb, x, a, b }: GammaInputs,
  test: (x: number, a: number, b: number) => boolean,
): boolean {
  for (let i = 0; i < Math.max(lx, la, lb); i++) if (test(x[i % lx], a[i % la], b[i % lb])) return true;
  return false;
}

const g01kk: Rules<GammaInputs> = {
  elementwise: ["x", "a", "b"],

  excuseStatus(inputs, ours, theirs) {
    if ((ours !== 0 && theirs !== 0) || someElement(inputs, (_x, a, b) => a <= 0 || b <= 0)) return undefined;
    if (someElement(inputs, (x, a, b) => openPoint(x, a, b, false) === "gamma-range")) return "gamma-range";
    return someElement(inputs, (x, a) => x === 0 && a < 1) ? "gamma-at-zero" : undefined;
  },

  judge({ ilog, lx, la, lb, x: points, a: shapes, b: scales }, findings) {
    for (let i = 0; i < Math.max(lx, la, lb); i++) {
      const [x, a, b] = [points[i % lx], shapes[i % la], scales[i % lb]];
      const open = openPoint(x, a, b, ilog === 1);
      if (!judgeValidity(findings, "pdf", i, [!(a > 0), !(b > 0)], open === "log-of-zero" ? undefined : open)) continue;
      findings.close("pdf", i, tolerance(x, a, b, ilog === 1, elementOf(findings.ours, "pdf", i)), open);
    }
  },
};

export const rules: RulesByFamily = { g01kk };

const gamma = (question: QuestionId, problems: Record<string, Inputs>): Probe[] =>
  ask(question, ["g01kk"], ["pdf", "ivalid"], problems);

export const probes: readonly Probe[] = [
  ...gamma("gamma-at-zero", { "x = 0, a = 0.5, 1, 2, b = 4": gammaProblem(0, [0], [0.5, 1, 2], [4]) }),
  ...gamma("log-of-zero", { "logarithm at x = -1, 0 with a = 2": gammaProblem(1, [-1, 0], [2], [1]) }),
  ...gamma("gamma-range", {
    "x/b = 4e307, 1e308, 1e310": gammaProblem(0, [4e297, 1e298, 1e300], [3], [1e-10]),
    "logarithm at x/b = 1e310": gammaProblem(1, [1e300], [3], [1e-10]),
    "x/b = -1e310": gammaProblem(0, [-1e300], [3], [1e-10]),
    "logarithm at x/b = 1e-330": gammaProblem(1, [1e-300], [0.5], [1e30]),
  }),
  ...gamma("invalid-elements", { "a = -1, then b = -1": gammaProblem(0, [1], [-1, 1, 1], [1, -1, 1]) }),
  ...gamma("ivalid-precedence", { "a = b = -1, at x = 1 and -1": gammaProblem(0, [1, -1], [-1], [-1]) }),
  ...gamma("non-finite", {
    "NaN as x, a, b": gammaProblem(0, [Number.NaN, 1, 1], [2, Number.NaN, 2], [1, 1, Number.NaN]),
    "Infinity as x, a, b": gammaProblem(0, [Infinity, 1, 1], [2, Infinity, 2], [1, 1, Infinity]),
  }),
  ...ask("precedence", ["g01kk"], [], { "ilog = 2 and lx = 0": { ...gammaProblem(2, [1], [1], [1]), lx: 0 } }),
  ...ask("outputs-after-error", ["g01kk"], ["pdf"], { "ilog = 2": gammaProblem(2, [1], [1], [1]) }),
];
