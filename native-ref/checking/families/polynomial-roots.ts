/** The roots of polynomials, which are compared as sets. */
import type { Outcome } from "../calls/types.js";
import { elementOf } from "../compare/findings.js";
import { ALLOWED_ERROR } from "../compare/tolerance.js";
import { ascending, times } from "../diff/draw.js";
import {
  ask,
  type CaseGenerator,
  type CasesByFamily,
  type Probe,
  type Reals,
  type Recipe,
  type Rules,
  type RulesByFamily,
} from "./types.js";

/** @param parts 1 for real coefficients, 2 for complex */
function polynomials(parts: number): CaseGenerator {
  const ofTerms = (terms: number[][], scal: boolean): ReturnType<Recipe> => ({
    a: terms.flatMap(([re, im = 0]) => [re, im].slice(0, parts)),
    n: terms.length - 1,
    scal: Number(scal),
  });
  const random: Recipe = (draw) =>
    ofTerms(
      draw.list(2, 16, (each) => times(2, () => each.pick([1, -1]) * each.scale(0.1, 10))),
      draw.chance(0.5),
    );
  const multiple: Recipe = (draw) => {
    const roots = draw.list(2, 6, (each) => each.pick([-2, 1, 3]));
    const a = roots.reduce((p, root) => times(p.length + 1, (k) => (p[k] ?? 0) - root * (p[k - 1] ?? 0)), [1]);
    return ofTerms(
      a.map((c) => [c]),
      true,
    );
  };
  return { kinds: { "random coefficients": random, "multiple roots": multiple } };
}

export const cases: CasesByFamily = { c02ag: polynomials(1), c02af: polynomials(2) };

type ComplexPair = readonly [re: number, im: number];

const distance = (p: ComplexPair, q: ComplexPair): number => Math.hypot(p[0] - q[0], p[1] - q[1]);

/**
 * How far a root moves when each coefficient changes by ALLOWED_ERROR: the least, over the sizes m of a cluster about
 * it, of the mth root of the change in P over the product of the distances to the other roots.
 */
function movement(root: ComplexPair, all: readonly ComplexPair[], moduli: readonly number[]): number {
  const change = (ALLOWED_ERROR * all.length * moduli.reduce((sum, a) => sum * Math.hypot(...root) + a)) / moduli[0];
  const distances = ascending(all.map((other) => distance(root, other)));
  const ofCluster = (m: number): number => distances.slice(m).reduce((ratio, d) => ratio / d, change) ** (1 / m);
  return 2 * Math.min(...times(all.length, (k) => ofCluster(k + 1)).filter((radius) => radius >= 0));
}

function setRules(parts: number): Rules<{ a: Reals; n: number }> {
  return {
    judge({ a, n }, findings) {
      const rootsOf = (side: Outcome): ComplexPair[] =>
        times(n, (i) => [elementOf(side, "z", 2 * i), elementOf(side, "z", 2 * i + 1)]);
      const [ours, theirs] = [rootsOf(findings.ours), rootsOf(findings.theirs)];
      const moduli = times(n + 1, (k) => Math.hypot(...a.slice(parts * k, parts * (k + 1))));
      const unmatched = times(n, (i) => i);
      for (const [k, root] of ours.entries()) {
        const i = unmatched.sort((p, q) => distance(root, theirs[q]) - distance(root, theirs[p])).pop() as number;
        const tolerance = movement(root, ours, moduli);
        for (const part of [0, 1])
          findings.pair({ key: "z", index: 2 * i + part, ours: root[part], theirs: theirs[i][part], tolerance });
        if (distance(root, theirs[k]) > 2 * tolerance)
          findings.reject("z", "has the roots in another order in the library", "root-order");
      }
    },
  };
}

export const rules: RulesByFamily = { c02ag: setRules(1), c02af: setRules(2) };

export const probes: readonly Probe[] = ask("root-order", ["c02ag"], ["z"], {
  "the roots 1, -2 and 3": { a: [1, -2, -5, 6], n: 3, scal: 1 },
});
