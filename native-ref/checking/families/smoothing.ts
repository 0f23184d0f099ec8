/**
 * Splines with automatic knots. Any knots that reach `s` would meet NAG's description, but a port needs the same ones,
 * so other knots are a disagreement. They are an open point only where a warm start adds some, or at a deficient rank.
 */
import { Nag_Warm } from "../../../compat/index.js";
import type { Inputs } from "../calls/describe.js";
import type { Outcome, Status } from "../calls/types.js";
import { elementOf, type Findings } from "../compare/findings.js";
import { isUsable } from "../compare/status.js";
import { largest } from "../compare/tolerance.js";
import { Draw } from "../diff/draw.js";
import { isUnordered } from "./shared/knots.js";
import { curve, EXAMPLE, EXAMPLE_GRID, grid, kindsOf, scattered, setUp, spoiled } from "./smoothing/problems.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

function tied(values: unknown): number[] {
  const list = values as number[];
  return list.with(2, list[1]);
}

export const cases: CasesByFamily = {
  e02be: {
    kinds: { ...kindsOf("e02bef", curve), interpolation: spoiled(curve, () => ({ s: 0 })) },
    errors: {
      badWeight: spoiled(curve, ({ w }, draw) => ({ w: (w as number[]).with(1, draw.pick([0, -1])) })),
      unordered: spoiled(curve, ({ x }) => ({ x: tied(x) })),
      knotLimit: (draw) => curve(draw, { level: 1e-6, mostKnots: 10 }),
    },
    setUp,
  },
  e02dc: {
    kinds: { ...kindsOf("e02dcf", grid), interpolation: spoiled(grid, () => ({ s: 0 })) },
    errors: {
      unorderedX: spoiled(grid, ({ x }) => ({ x: tied(x) })),
      unorderedY: spoiled(grid, ({ y }) => ({ y: tied(y) })),
      knotLimit: (draw) => grid(draw, { level: 1e-6, mostKnots: 9 }),
    },
    setUp,
  },
  e02dd: {
    kinds: {
      ...kindsOf("e02ddf", scattered),
      "zero weights": spoiled(scattered, ({ w }) => ({ w: (w as number[]).map((one, i) => (i % 9 ? one : 0)) })),
    },
    errors: {
      fewWeights: spoiled(scattered, ({ w }) => ({ w: (w as number[]).map((one, i) => (i < 15 ? one : 0)) })),
      noSpread: spoiled(scattered, ({ x }, draw) => ({ [draw.pick(["x", "y"])]: (x as number[]).map(() => 1) })),
      knotLimit: (draw) => scattered(draw, { level: 1e-6, mostKnots: 9 }),
    },
    setUp,
    forC: ({ wrk }) => ({ wrk: (wrk as Reals | undefined)?.[0] ?? 0 }),
    fromC: ({ wrk }) => ({ wrk: Float64Array.of(wrk as number) }),
  },
};

/** Of the knots' range, the largest coefficient, and `s`. Rounding errors pass through the whole search for p. */
const AGREEMENT = 1e-6;

type SmoothingInputs = Record<"m" | "mx" | "my" | "s", number> &
  Record<"x" | "y" | "w", Reals> & { start: string | number };

type Axes = readonly (readonly [count: string, knots: string])[];

function compareKnots(findings: Findings, axes: Axes): void {
  for (const [count, key] of axes) {
    const knots = (findings.ours.values[key] as Reals).subarray(0, elementOf(findings.ours, count));
    findings.same(count);
    for (const i of knots.keys()) findings.close(key, i, AGREEMENT * (knots[knots.length - 1] - knots[0]));
  }
}

function haveSameKnots({ ours, theirs }: Findings, axes: Axes): boolean {
  return axes.every(([count, key]) => {
    const knots = (ours.values[key] as Reals).subarray(0, elementOf(ours, count));
    return elementOf(theirs, count) === knots.length && knots.every((knot, i) => knot === elementOf(theirs, key, i));
  });
}

function isDeficient({ ours, theirs }: Findings): boolean {
  const sizeOf = (side: Outcome): number => (elementOf(side, "nx") - 4) * (elementOf(side, "ny") - 4);
  return [ours, theirs].some((side) => elementOf(side, "rank") > 0 && elementOf(side, "rank") < sizeOf(side));
}

/** @param notConverged the FL code */
function smoothingRules(
  axes: Axes,
  notConverged: number,
  violations: Rules<SmoothingInputs>["violations"],
): Rules<SmoothingInputs> {
  const gaveUp = (status: Status | undefined): boolean => status === notConverged || status === "NE_SPLINE_COEFF_CONV";
  function openPoint({ start }: SmoothingInputs, findings: Findings) {
    if (gaveUp(findings.ours.status) || gaveUp(findings.theirs.status)) return "convergence";
    if (isDeficient(findings)) return "deficient-smoothing";
    const isWarm = start === Nag_Warm || /^w/i.test(String(start));
    const hasGrown = (side: Outcome): boolean =>
      axes.some(([count]) => elementOf(side, count) > Number(findings.inputs[count]));
    const addsBatches = !("rank" in findings.ours.values) && hasGrown(findings.ours) && hasGrown(findings.theirs);
    return isWarm && addsBatches && !haveSameKnots(findings, axes) ? "warm-batch" : undefined;
  }
  return {
    violations,
    excuseStatus(inputs, ours, theirs, findings) {
      if (ours === 0 && (gaveUp(theirs) || (theirs === 7 && isDeficient(findings)))) return "method-limits";
      return [ours, theirs].every((one) => isUsable(findings.shape, one)) ? openPoint(inputs, findings) : undefined;
    },
    judge(inputs, findings) {
      const { ours, theirs } = findings;
      const [{ s }, fp] = [inputs, elementOf(theirs, "fp")];
      if (theirs.status === 0 && !(fp >= 0 && fp <= 1.0011 * s) && s > 0) {
        findings.reject("fp", `is ${fp} in the library, which reports that it reached s = ${s}`);
      }
      findings.blanket ??= openPoint(inputs, findings);
      compareKnots(findings, axes);
      const size = axes.reduce((product, [count]) => product * (elementOf(ours, count) - 4), 1);
      const tolerance = AGREEMENT * largest(ours.values.c as Reals, 0, size);
      for (let j = 0; j < size; j++) findings.close("c", j, tolerance);
      findings.close("fp", undefined, AGREEMENT * Math.max(s, elementOf(ours, "fp")));
      findings.same("rank");
    },
  };
}

const SURFACE: Axes = [
  ["nx", "lamda"],
  ["ny", "mu"],
];

export const rules: RulesByFamily = {
  e02be: smoothingRules([["n", "lamda"]], 5, ({ m, x, w }) => ({
    badWeight: w.subarray(0, Math.max(m, 0)).some((weight) => !(weight > 0)),
    unordered: isUnordered(x, 0, m, true),
  })),
  e02dc: smoothingRules(SURFACE, 5, ({ mx, my, x, y }) => ({
    unorderedX: isUnordered(x, 0, mx, true),
    unorderedY: isUnordered(y, 0, my, true),
  })),
  e02dd: smoothingRules(SURFACE, 6, ({ m, x, y, w }) => ({
    fewWeights: w.subarray(0, Math.max(m, 0)).filter((weight) => weight !== 0).length < 16,
    noSpread: [x, y].some((axis) => axis.subarray(0, Math.max(m, 0)).every((value) => value === axis[0])),
  })),
};

const WARM: Inputs = { ...EXAMPLE, start: "W", earlier: [10, 5], s: 0.1 };

export const probes: readonly Probe[] = [
  ...ask("warm-batch", ["e02be"], ["n"], { "NAG's example: s = 1, then warm starts with 0.5 and 0.1": WARM }),
  ...ask("warm-batch", ["e02dc"], ["nx", "ny"], {
    "s = 30, then a warm start with 2": { ...EXAMPLE_GRID, start: "W", earlier: [15], s: 2 },
  }),
  ...ask("deficient-smoothing", ["e02dd"], ["nx", "ny", "rank"], {
    "20 points and a tiny s": scattered(new Draw(1), { level: 1e-6, points: 20 }),
  }),
];
