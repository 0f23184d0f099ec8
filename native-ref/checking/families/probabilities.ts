/** The distribution functions but g01ea, g01kk and g01ta, and the incomplete gamma function. */

import { Draw } from "../diff/draw.js";
import { fromElements, scalarCases, type VectorFamily, vectorCases, withTol } from "./probabilities/cases.js";
import {
  BETA,
  binomial,
  bivariate,
  CHI_SQUARED,
  type ElementMaker,
  FISHER,
  GAMMA,
  hypergeometric,
  NORMAL,
  pointOf,
  poisson,
  probabilityOf,
  REGIMES,
  STANDARD_NORMAL,
  STUDENT,
} from "./probabilities/elements.js";
import { ask, type CasesByFamily, type Probe } from "./types.js";

function untailed(make: ElementMaker): ElementMaker {
  return (draw, regime) => {
    const { tail: _, ...rest } = make(draw, regime);
    return rest;
  };
}

const normalPoint = untailed(pointOf(NORMAL, "x"));
const X = { tail: "X" };

const VECTORISED: Readonly<Record<string, VectorFamily>> = {
  g01kq: { make: normalPoint, spoilers: [{ xstd: -1 }], scalars: (draw) => ({ ilog: draw.inTurn([0, 1]) }) },
  g01sa: { make: pointOf(NORMAL, "x"), spoilers: [X, { xstd: 0 }] },
  g01sb: { make: pointOf(STUDENT, "t"), spoilers: [X, { df: 0.5 }] },
  g01sc: { make: pointOf(CHI_SQUARED, "x"), spoilers: [X, { x: -1 }, { df: 0 }] },
  g01sd: { make: pointOf(FISHER, "f"), spoilers: [X, { f: -1 }, { df2: 0 }] },
  g01se: { make: pointOf(BETA, "beta"), spoilers: [X, { beta: 1.5 }, { a: 0 }] },
  g01sf: { make: pointOf(GAMMA, "g"), spoilers: [X, { g: -1 }, { b: 0 }] },
  g01sj: {
    make: binomial,
    spoilers: [{ n: -1 }, { p: 1 }, { k: -1 }, { n: 5e6, p: 0.5 }],
    recycled: (draw) => ({ n: draw.integer(10, 30), p: draw.real(0.1, 0.9), k: draw.integer(0, 10) }),
  },
  g01sk: { make: poisson("l"), spoilers: [{ l: 0 }, { k: -1 }, { l: 2e6 }] },
  g01sl: {
    make: hypergeometric,
    spoilers: [{ n: -1 }, { l: -1 }, { m: -1 }, { k: -1 }, { n: 4e7, l: 2e7, m: 2e7, k: 1e7 }],
    recycled: (draw) => ({
      n: draw.integer(40, 60),
      l: draw.integer(8, 20),
      m: draw.integer(8, 20),
      k: draw.integer(0, 8),
    }),
  },
  g01tb: { make: probabilityOf(STUDENT), spoilers: [X, { p: 0 }, { df: 0.5 }] },
  g01tc: { make: probabilityOf(CHI_SQUARED), spoilers: [X, { p: 1.5 }, { df: 0 }] },
  g01td: { make: probabilityOf(FISHER), spoilers: [X, { p: -0.5 }, { df1: 0 }] },
  g01te: { make: probabilityOf(BETA), spoilers: [X, { p: 1.5 }, { b: 2e6 }], scalars: withTol },
  g01tf: { make: probabilityOf(GAMMA), spoilers: [X, { p: -0.5 }, { a: 2e6 }], scalars: withTol },
};

export { rules } from "./probabilities/rules.js";

export const cases: CasesByFamily = {
  ...Object.fromEntries(Object.entries(VECTORISED).map(([name, family]) => [name, vectorCases(family)])),
  g01bj: scalarCases(binomial, undefined, { variance: () => ({ n: 5e6, p: 0.5, k: 25e5 }) }),
  g01bk: scalarCases(poisson("rlamda")),
  g01bl: scalarCases(hypergeometric, undefined, { variance: () => ({ n: 4e7, l: 2e7, m: 2e7, k: 1e7 }) }),
  g01ce: scalarCases(untailed(probabilityOf(STANDARD_NORMAL))),
  g01eb: scalarCases(pointOf(STUDENT, "t")),
  g01ec: scalarCases(pointOf(CHI_SQUARED, "x")),
  g01ed: scalarCases(pointOf(FISHER, "f")),
  g01ee: scalarCases(untailed(pointOf(BETA, "x")), () => ({ tol: 0 })),
  g01ef: scalarCases(pointOf(GAMMA, "g")),
  g01fa: scalarCases(probabilityOf(STANDARD_NORMAL)),
  g01fb: scalarCases(probabilityOf(STUDENT)),
  g01fc: scalarCases(untailed(probabilityOf(CHI_SQUARED))),
  g01fd: scalarCases(untailed(probabilityOf(FISHER))),
  g01fe: scalarCases(untailed(probabilityOf(BETA)), withTol),
  g01ff: scalarCases(untailed(probabilityOf(GAMMA)), withTol),
  g01ha: scalarCases(bivariate),
  g01ka: scalarCases((draw, regime) => {
    const { x, xmu, xstd } = normalPoint(draw, regime);
    return { x, xmean: xmu, xstd };
  }),
  g01kf: scalarCases(untailed(pointOf(GAMMA, "x"))),
  s14ba: scalarCases((draw, regime) => {
    const { g, a, b } = pointOf(GAMMA, "g")(draw, regime);
    return { a, x: draw.rounded(Number(g) / Number(b)) };
  }, withTol),
};

/** The problem is made on demand: see `vectorCases`. */
function invalidElements(name: string, { make, spoilers, scalars }: VectorFamily): Probe {
  const described = spoilers.map((spoiler) => Object.entries(spoiler).map((pair) => pair.join(" = ")));
  return {
    question: "codes",
    of: [name],
    asks: `an element each with ${described.map((changes) => changes.join(", ")).join("; ")}`,
    shows: ["ivalid"],
    get problem() {
      const valid = make(new Draw(0), REGIMES.ordinary);
      return { ...fromElements(spoilers.map((spoiler) => ({ ...valid, ...spoiler }))), ...scalars?.(new Draw(0)) };
    },
  };
}

export const probes: readonly Probe[] = [
  ...Object.entries(VECTORISED).map(([name, family]) => invalidElements(name, family)),
  ...ask("thresholds", ["g01kq"], ["pdf", "ivalid"], { "xstd = 0": { ilog: 0, x: [0, 1], xmu: [0], xstd: [0] } }),
  ...ask("thresholds", ["g01se"], ["p", "ivalid"], { "a = 2e6": { tail: "L", beta: [0.5], a: [2e6], b: [2e6] } }),
  ...ask("thresholds", ["g01tc"], ["x", "ivalid"], {
    "p = 0 and 1 in each tail": { tail: "LLUU", p: [0, 1], df: [3] },
  }),
  ...ask("method-limits", ["g01ed"], ["returned"], { "f = 1e30": { tail: "U", f: 1e30, df1: 5, df2: 10 } }),
  ...ask("method-limits", ["g01fc"], ["returned"], { "p = 1e-200": { p: 1e-200, df: 3 } }),
  ...ask("gamma-at-zero", ["g01kf"], ["returned"], { "x = 0, a = 0.5": { x: 0, a: 0.5, b: 2 } }),
  ...ask("beta-at-ends", ["g01ee"], ["pdf"], { "x = 0, a = 0.5": { x: 0, a: 0.5, b: 2, tol: 0 } }),
  ...ask("outputs-after-error", ["g01bk"], ["plek", "pgtk", "peqk"], { "k = -1": { rlamda: 1, k: -1 } }),
];
