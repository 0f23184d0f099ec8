/** Gauss rules, which are compared as sets, since NAG does not say in which order the abscissae come. */
import { elementOf, type Findings } from "../compare/findings.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { ask, type CasesByFamily, type Probe, type Rules, type RulesByFamily } from "./types.js";

/** For the kinds of d01bcf. */
function parameters(draw: Draw, kind: number): { a: number; b: number } {
  const [a, size] = [draw.real(-2, 2), draw.real(0.5, 3)];
  const side = kind === 3 || kind === 5 ? draw.pick([1, -1]) : 1;
  return { a, b: side * size + (kind <= 2 ? a : kind === 5 ? -a : 0) };
}

export const cases: CasesByFamily = {
  d01bb: {
    kinds: {
      "a tabulated size"(draw) {
        const [d01xxx, kind] = draw.inTurn(Object.entries({ d01baz: 0, d01bax: 3, d01baw: 4, d01bay: 5 }));
        return { d01xxx, ...parameters(draw, kind), itype: draw.pick([0, 1]), n: draw.pick([1, 2, 3, 5, 8, 12, 20]) };
      },
    },
    errors: { badParameter: () => ({ d01xxx: "d01baw", a: 0, b: -1, itype: 0, n: 4 }) },
  },
  d01bc: {
    kinds: {
      "any weight function"(draw) {
        const [kind, sign, c] = [draw.inTurn([0, 1, 2, 3, 4, 5]), draw.pick([1, -1]), draw.real(-0.7, 3)];
        const d = draw.real(-0.7, 3) + (kind === 5 ? c + 2 : 0);
        // An odd adjusted rule of kind 2 or 4 has an abscissa where the weight function is singular.
        const n = draw.size(1, 10) * (sign < 0 && kind % 2 === 0 ? 2 : 1);
        return { itype: sign * kind + 0, ...parameters(draw, kind), c, d, n };
      },
    },
  },
};

const RULES: Rules<{ n: number }> = {
  judge({ n }, findings: Findings) {
    const sides = [findings.ours, findings.theirs];
    const [ours, theirs] = sides.map((side) =>
      times(n, (i) => i).sort((i, j) => elementOf(side, "abscis", i) - elementOf(side, "abscis", j)),
    );
    for (const key of ["abscis", "weight"]) {
      const values = ours.map((i) => elementOf(findings.ours, key, i));
      // The rounding of an extreme abscissa moves its weight by up to n² times as much.
      const tolerance =
        ALLOWED_ERROR * (1 + (n * n) / 16) * largest(values.filter((value) => value < Number.MAX_VALUE));
      for (const [k, index] of theirs.entries()) {
        findings.pair({ key, index, ours: values[k], theirs: elementOf(findings.theirs, key, index), tolerance });
      }
    }
    if (ours.some((i, k) => i !== theirs[k]))
      findings.reject("abscis", "is in another order in the library", "gauss-order");
  },
};

export const rules: RulesByFamily = { d01bb: RULES, d01bc: RULES };

export const probes: readonly Probe[] = [
  ...ask("gauss-order", ["d01bb"], ["abscis"], {
    "Legendre's rule": { d01xxx: "d01baz", a: -1, b: 1, itype: 0, n: 2 },
  }),
  ...ask("gauss-order", ["d01bc"], ["abscis"], { "Legendre's rule": { itype: 0, a: -1, b: 1, c: 0, d: 0, n: 2 } }),
];
