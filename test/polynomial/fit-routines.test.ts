import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { ChebyshevSeries } from "../../src/index.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { blank, cl, doubledFirst, fl, UNTOUCHED } from "./support.js";

function e02ad({ x, y, w, kplus1, lda = kplus1 + 1, m = x.length }) {
  const [a, s] = [blank(lda * lda), blank(kplus1 + 1)];
  return { ifail: fl(nag.e02adf, m, kplus1, lda, x, y, w, [], [], a, s), a, s };
}

function e02ag({
  x,
  y,
  w,
  kplus1,
  domain,
  xf,
  yf,
  ip,
  lda = kplus1 + 1,
  lyf = yf.length,
  lwrk = 300,
  liwrk = 2 * xf.length + 2,
}) {
  const [a, s, np1, wrk] = [blank(lda * lda), blank(kplus1 + 1), nag.ref(), blank(lwrk)];
  const constraints = [xf.length, xf, yf, lyf, ip];
  const ifail = fl(
    nag.e02agf,
    x.length,
    kplus1,
    lda,
    ...domain,
    x,
    y,
    w,
    ...constraints,
    a,
    s,
    np1,
    wrk,
    lwrk,
    [],
    liwrk,
  );
  return { ifail, a, s, np1: np1.value, wrk };
}

function e02ca({ m, k, l, x, y, f, w, xmin, xmax, nux = [NaN], nuy = [NaN], mtot = x.length, na = (k + 1) * (l + 1) }) {
  const a = blank(na + 1);
  const factors = [nux, nux.length, nuy, nuy.length];
  return { ifail: fl(nag.e02caf, m, m.length, k, l, x, y, f, w, mtot, a, na, xmin, xmax, ...factors, [], 0), a };
}

describe.each(golden("polynomial/fits").cases)(
  "mpmath's fits: $name",
  ({ x, y, weights: w, domain, constraints, fits }) => {
    const [kplus1, n] = [fits.at(-1).coefficients.length, constraints.length];

    /** Everything outside the triangle of results must be as it was. */
    function expectFits(row, s) {
      for (let i = 0; i <= kplus1; i++) {
        const { coefficients = [UNTOUCHED / 2], squares } = fits[i - n] ?? {};
        const expected = times(kplus1 + 1, (j) => doubledFirst(coefficients)[j] ?? UNTOUCHED);
        expectClose(
          times(kplus1 + 1, (j) => row(i, j)),
          expected,
          { absolute: 1e-11 * largest(coefficients) },
          `degree ${i}`,
        );
        const freedom = w.filter(Boolean).length + n - i - 1;
        expectClose(s[i], squares === undefined ? UNTOUCHED : freedom && Math.sqrt(squares / freedom), {
          relative: 1e-11,
        });
      }
    }

    if (n === 0)
      test("are e02ad's, by columns in FL and by rows in CL", () => {
        const { ifail, a, s } = e02ad({ x: [...x, NaN], y: [...y, NaN], w: [...w, NaN], kplus1, m: x.length });
        expect(ifail).toBe(0);
        expectFits((i, j) => a[j * (kplus1 + 1) + i], s);
        expect(cl(nag.e02adc, x.length, kplus1, kplus1 + 1, x, y, w, a.fill(UNTOUCHED), s.fill(UNTOUCHED))).toBe(0);
        expectFits((i, j) => a[i * (kplus1 + 1) + j], s);
      });

    if (n > 0)
      test("are e02ag's, whatever the signs of the weights and the values without weight", () => {
        const xf = [...new Set(constraints.map((constraint) => constraint.x))];
        const ip = xf.map((at) => constraints.filter((constraint) => constraint.x === at).length - 1);
        const data = { x, y: y.map((value, i) => (w[i] ? value : NaN)), w: w.map((weight, i) => (-1) ** i * weight) };
        const { ifail, a, s, np1, wrk } = e02ag({
          ...data,
          kplus1,
          domain,
          xf,
          ip,
          yf: constraints.map(({ value }) => value),
        });
        expect([ifail, np1]).toEqual([0, n + 1]);
        expectFits((i, j) => a[j * (kplus1 + 1) + i], s);
        const fitted = new ChebyshevSeries({ coefficients: fits.at(-1).coefficients, domain }).evaluate(x);
        const start = 2 * np1 + 3 * (x.length + kplus1);
        const expected = times(wrk.length, (i) =>
          i - start in x ? w[i - start] * (y[i - start] - fitted[i - start]) : UNTOUCHED,
        );
        expectClose(wrk, expected, { absolute: 1e-11, relative: 1e-11 });
      });
  },
);

describe("e02ca", () => {
  test.each(golden("polynomial/lines").cases)(
    "is mpmath's two-stage fit: $name",
    ({ y, lines, xFactor, yFactor, coefficients }) => {
      const [x, f, w] = ["x", "f", "w"].map((key) => lines.flatMap((line) => line[key]));
      const [xmin, xmax] = [0, 1].map((end) => lines.map(({ domain }) => domain[end]));
      const [nux, nuy] = [xFactor, yFactor].map((factor) => (factor.length > 1 ? doubledFirst(factor) : undefined));
      const sizes = {
        m: lines.map((line) => line.x.length),
        k: coefficients.length - 1,
        l: coefficients[0].length - 1,
      };
      const { ifail, a } = e02ca({ ...sizes, x, y, f, w, xmin, xmax, nux, nuy });
      const expected = coefficients.flatMap((row, i) => doubledFirst(row).map((c) => (i === 0 ? 2 * c : c)));
      expect(ifail).toBe(0);
      expectClose(a, [...expected, UNTOUCHED], { absolute: 1e-13 });
    },
  );

  test("takes one line, and a factor that makes a coefficient 0 on every line", () => {
    const { ifail, a } = e02ca({
      m: [3],
      k: 1,
      l: 0,
      x: [-1, 0, 1],
      y: [7],
      f: [-3, 5, 3],
      w: [1, 1, 1],
      xmin: [-1],
      xmax: [1],
      nux: [0, 1e-310],
    });
    expect(ifail).toBe(0);
    expectClose(a, [0, 6, UNTOUCHED], { absolute: 1e-14 });
  });
});

const points = { x: [0, 1, 2, 3], y: [1, 0, 2, 1], w: [1, 1, 1, 1] };
const VALID = new Map([
  [e02ad, { ...points, kplus1: 3 }],
  [e02ag, { ...points, kplus1: 5, domain: [0, 4], xf: [4, 0], yf: [1, 2, 3], ip: [1, 0], lwrk: 49 }],
  [e02ca, { m: [2, 2], k: 1, l: 1, x: [0, 2, 1, 2], y: [0, 1], f: points.y, w: points.w, xmin: [0, 0], xmax: [2, 2] }],
]);

test("the least sizes are enough", () => {
  expect([...VALID].map(([routine, valid]) => routine(valid).ifail)).toEqual([0, 0, 0]);
});

test.each([
  [1, e02ad, { w: [1, 0, 1, 1] }],
  [1, e02ad, { w: [1, NaN, 1, 1] }],
  [2, e02ad, { x: [0, 2, 1, 3] }],
  [3, e02ad, { x: [1, 1, 1, 1] }],
  [3, e02ad, { m: 1, kplus1: 1 }],
  [4, e02ad, { kplus1: 0 }],
  [4, e02ad, { kplus1: 5 }],
  [4, e02ad, { x: [0, 0, 1, 1] }],
  [4, e02ad, { x: [0, 1e-30, 2e-30, 1] }],
  [5, e02ad, { lda: 2 }],
  [1, e02ag, { x: [] }],
  [1, e02ag, { xf: [] }],
  [1, e02ag, { kplus1: 3 }],
  [1, e02ag, { lda: 4 }],
  [1, e02ag, { yf: [1, 2] }],
  [1, e02ag, { lwrk: 48 }],
  [1, e02ag, { liwrk: 5 }],
  [2, e02ag, { ip: [1, -1] }],
  [2, e02ag, { ip: [0.5, 0] }],
  [3, e02ag, { domain: [4, 4] }],
  [3, e02ag, { xf: [5, 0] }],
  [3, e02ag, { xf: [4, 4] }],
  [4, e02ag, { x: [-1, 1, 2, 3] }],
  [5, e02ag, { x: [0, 2, 1, 3] }],
  [6, e02ag, { w: [1, 1, 0, 0] }],
  [6, e02ag, { x: [0, 1, 1, 4] }],
  // On [0, 4], 1e-300 cannot be told from the constraint at 0.
  [6, e02ag, { x: [1e-300, 1, 1, 4] }],
  [7, e02ag, { xf: [2.5, 2.5 + 1e-9] }],
  [1, e02ca, { k: -1 }],
  [1, e02ca, { l: 2 }],
  [1, e02ca, { m: [1, 3] }],
  [1, e02ca, { m: [2, NaN] }],
  [1, e02ca, { mtot: 3 }],
  [1, e02ca, { na: 3 }],
  [1, e02ca, { nux: [1, 1, 1] }],
  [2, e02ca, { xmin: [0, 1.5] }],
  [3, e02ca, { x: [0, 2, 2, 1] }],
  [3, e02ca, { y: [1, 1] }],
  [4, e02ca, { w: [1, 1, 0, 1] }],
  [4, e02ca, { x: [0, 2, 1, 1] }],
  [4, e02ca, { nux: [2, 1], w: [1, 0, 1, 1] }],
  [5, e02ca, { nuy: [1, 0] }],
])("code %i comes from %o for %j, with nothing written", (code, routine, change) => {
  const { ifail, a, s = [] } = routine({ ...VALID.get(routine), ...change });
  expect([ifail, [...a, ...s].every((value) => value === UNTOUCHED)]).toEqual([code, true]);
});

test("a weight that is not finite gives NaN in e02ag, even on a constraint", () => {
  const { ifail, a } = e02ag({ ...VALID.get(e02ag), w: [Infinity, 1, 1, 1] });
  expect([ifail, a[4]]).toEqual([0, NaN]);
});
