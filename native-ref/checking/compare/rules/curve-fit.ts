import { judgeFit } from "../fitted.js";
import { basisAt, interior, isUnordered, piecesAt } from "../knots.js";
import { Equations } from "../least-squares.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"m" | "ncap7", number> & Record<"x" | "y" | "w" | "lamda", Reals>;

/** Looks for increasing abscissae u with u[i] < t[i] < u[i + 4] at each interior knot t[i], taking each as early as it can. */
function meetsSchoenbergWhitney(x: Reals, knots: Reals): boolean {
  let [at, previous] = [0, -Infinity];
  for (let i = 0; i < knots.length + 4; i++) {
    const above = Math.max(previous, knots[i - 4] ?? -Infinity);
    while (x[at] <= above) at++;
    if (!(x[at] < (knots[i] ?? Infinity))) return false;
    previous = x[at];
  }
  return true;
}

function hasKnotInDoubt(x: Reals, knots: Reals): boolean {
  return knots.some((knot, i) => knot === knots[i + 4] || (knot === knots[i + 3] && x.includes(knot)));
}

export const e02ba: Rules<Inputs> = {
  violations({ m, ncap7, x: allX, w, lamda }) {
    const [x, knots] = [allX.subarray(0, Math.max(m, 0)), interior(lamda, ncap7)];
    const fewDistinctPoints = x.filter((value, i) => value !== x[i - 1]).length < ncap7 - 4;
    const knotOutside = knots.some((knot) => !(knot > x[0] && knot < x[m - 1]));
    return {
      badWeight: w.subarray(0, x.length).some((weight) => !(weight > 0)),
      unorderedData: isUnordered(x, 0, m),
      fewDistinctPoints,
      knotOutside,
      unorderedKnots: isUnordered(knots, 0, knots.length),
      schoenbergWhitney: !fewDistinctPoints && !knotOutside && !meetsSchoenbergWhitney(x, knots),
    };
  },

  excuseStatus({ m, ncap7, x, lamda }, ours) {
    const wellFormed = ours === 0 || ours === 5 || ours === "NE_SW_COND_FAIL";
    return wellFormed && hasKnotInDoubt(x.subarray(0, m), interior(lamda, ncap7)) ? "multiple-knots" : undefined;
  },

  judge({ m, ncap7, x, y, w }, findings) {
    findings.same("lamda");
    const knots = findings.ours.values.lamda as Reals;
    const equations = new Equations(ncap7 - 4, [0, 1, 2, 3]);
    for (let i = 0; i < m; i++) {
      const [, first] = piecesAt(knots, ncap7, x[i]);
      equations.add(first, basisAt(knots, first, x[i]), y[i], w[i]);
    }
    judgeFit(findings, { equations, sensitivity: equations.sensitivity(), sumKey: "ss" });
  },
};
