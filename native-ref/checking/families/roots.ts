/** Roots of equations, and a minimum. The problems have one solution, so that methods cannot choose different ones. */
import type { Inputs } from "../calls/describe.js";
import { elementOf } from "../compare/findings.js";
import { largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { problemName } from "../test-problems/types.js";
import { solverRules } from "./shared/warnings.js";
import {
  type CaseGenerator,
  type CasesByFamily,
  type Reals,
  type Recipe,
  type Rules,
  type RulesByFamily,
  sharedBy,
} from "./types.js";

function equation(draw: Draw, place: (root: number) => Inputs): Inputs {
  const [root, eps] = [draw.real(-5, 5), draw.scale(1e-12, 1e-6)];
  const f = draw.inTurn([
    problemName("cubic", root, draw.pick([1, -1])),
    problemName("cliff", root, draw.scale(1, 1e4)),
  ]);
  return { ...place(root), eps, eta: draw.pick([0, eps / 2]), f };
}

const between =
  (low: number, high: number): Recipe =>
  (draw) =>
    equation(draw, (root) => ({ a: root + low * draw.real(0.1, 1), b: root + high * draw.real(0.1, 1) }));
const from =
  (distance: number): Recipe =>
  (draw) =>
    equation(draw, (root) => ({ x: root + distance * draw.pick([1, -1]) * draw.real(0.1, 1), h: draw.real(0.05, 1) }));

const BRACKETED: CaseGenerator = {
  kinds: { "ascending ends": between(-4, 4), "descending ends": between(4, -4) },
  errors: { noSignChange: between(1, 20) },
};
const SEARCHING: CaseGenerator = { kinds: { "a guess": from(3) }, errors: { noSignChange: from(1e9) } };

/** With the arguments of all eight routines, of which each takes its own. */
function system(name: string, changes: Inputs = {}): Recipe {
  return (draw) => {
    const n = draw.size(1, 8);
    const band = draw.pick([
      { ml: n - 1, mu: n - 1 },
      { ml: 1, mu: 2 },
    ]);
    const sizes = { n, ldfjac: n + draw.pick([0, 2]), lr: (n * (n + 1)) / 2, lwa: (n * (3 * n + 13)) / 2 };
    const scaling = { mode: draw.inTurn([1, 2]), diag: times(n, () => draw.real(0.5, 2)), factor: draw.pick([1, 100]) };
    const control = { xtol: draw.scale(1e-9, 1e-7), maxfev: 2000, epsfcn: 0, nprint: draw.pick([0, 0, 2]) };
    const problem = { fcn: problemName(name, draw.real(1, 6)), x: times(n, () => draw.real(0.3, 2)) };
    return { ...problem, ...sizes, ...band, ...scaling, ...control, ...changes };
  };
}

function systems(name: string, isExpert: boolean): CaseGenerator {
  const errors = { stopped: system(name, { fcn: problemName("stop", -1) }) };
  const badScale = system(name, { mode: 2, diag: times(8, () => -1) });
  return { kinds: { "a chain of cubics": system(name) }, errors: isExpert ? { ...errors, badScale } : errors };
}

const bowl: Recipe = (draw) => {
  const centre = draw.real(-3, 3);
  const [e1, e2] = times(2, () => draw.pick([0, draw.scale(1e-7, 1e-5)]));
  const ends = { a: centre - draw.real(0.5, 3), b: centre + draw.real(0.5, 3) };
  return { funct: problemName("bowl", centre, draw.real(1, 2)), e1, e2, ...ends, maxcal: 200 };
};
const MINIMA: CaseGenerator = {
  kinds: { "a skewed bowl": bowl },
  errors: { emptyRange: (draw) => ({ ...bowl(draw), a: 9 }) },
};

export const cases: CasesByFamily = {
  ...sharedBy("c05ad c05ay", BRACKETED),
  ...sharedBy("c05ag c05au", SEARCHING),
  ...sharedBy("c05nb c05qb", systems("chain", false)),
  ...sharedBy("c05nc c05qc", systems("chain", true)),
  ...sharedBy("c05pb c05rb", systems("chainWithJacobian", false)),
  ...sharedBy("c05pc c05rc", systems("chainWithJacobian", true)),
  ...sharedBy("e04ab e04aba", MINIMA),
};

const ONE_ROOT: Rules<{ eps: number }> = { allowance: ({ eps }) => 2 * eps };

/** `xtol` bounds the last step in a scaled 2-norm, and so the error only roughly. */
function systemRules(...warnings: number[]): Rules {
  return solverRules<{ n: number; xtol: number }>(
    [...warnings, "NE_TOO_MANY_FEVALS", "NE_TOO_SMALL", "NE_NO_IMPROVEMENT"],
    ({ n, xtol }, _key, _ours, { ours }) => 10 * xtol * Math.sqrt(n) * largest(ours.values.x as Reals),
  );
}

/** Each side is within three times e1·|x| + e2 of the minimum, where the slope is taken to be below max(1, |f|). */
const MINIMUM: Rules = solverRules<{ e1: number; e2: number }>([2, "NW_MAX_FUN"], ({ e1, e2 }, key, ours, findings) => {
  const [relative, absolute] = [e1, e2].map((e) => Math.max(e, 2 ** -26));
  return (
    6 *
    (relative * Math.abs(elementOf(findings.ours, "x")) + absolute) *
    (key === "f" ? Math.max(1, Math.abs(ours)) : 1)
  );
});

export const rules: RulesByFamily = {
  ...sharedBy("c05ad c05ay c05ag c05au", ONE_ROOT),
  ...sharedBy("c05nb c05qb c05pb c05rb", systemRules(2, 3, 4)),
  ...sharedBy("c05nc c05qc c05pc c05rc", systemRules(2, 3, 4, 5)),
  ...sharedBy("e04ab e04aba", MINIMUM),
};
