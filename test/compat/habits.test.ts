/** Habits of real NAG callers. The data are cubics, which a cubic spline reproduces, so the oracle is the formula. */
import { expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { expectClose } from "../support/compare.js";

const { ref } = nag;
const ROUNDING = { absolute: 1e-11 };
const cubic = (x) => 1 - 2 * x + 0.25 * x ** 3;
const bicubic = (x, y) => cubic(x) * (2 + y - y ** 3);
const range = (length, value) => Float64Array.from({ length }, (_, i) => value(i));
const X = range(21, (i) => i / 10);
const ONES = range(21, () => 1);

function valueAt(ncap7, lamda, c, x) {
  const s = ref();
  nag.e02bbf(ncap7, lamda, c, x, s, ref(0));
  return s.value;
}

function fit(x, y, w, lamda) {
  const [c, ss] = [new Float64Array(lamda.length), ref(-1)];
  nag.e02baf(x.length, lamda.length, x, y, w, lamda, [], [], c, ss, ref(0));
  return { at: (point) => valueAt(lamda.length, lamda, c, point), c, ss: ss.value };
}

function fitSurface({ x, y, f, w, lamda, mu, eps }) {
  const [m, px, py] = [x.length, lamda.length, mu.length];
  const [nc, panels] = [(px - 4) * (py - 4), (px - 7) * (py - 7)];
  const [point, dl, c, sigma, rank] = [
    new Int32Array(m + panels + 50),
    range(nc, () => 0),
    range(nc, () => 0),
    ref(),
    ref(),
  ];
  nag.e02zaf(px, py, lamda, mu, m, x, y, point, point.length, [], panels, ref(0));
  nag.e02daf(m, px, py, x, y, f, w, lamda, mu, point, point.length, dl, c, nc, [], 1e6, eps, sigma, rank, ref(0));
  function at(xs, ys) {
    const ff = new Float64Array(xs.length);
    nag.e02def(xs.length, px, py, xs, ys, lamda, mu, c, ff, [], [], ref(0));
    return ff;
  }
  return { at, nc, sigma: sigma.value, rank: rank.value };
}

const withEnds = (...interior) => [0, 0, 0, 0, ...interior, 0, 0, 0, 0];

test("arrays are far larger than needed, and an array element receives a scalar", () => {
  const large = (values) => range(500, (i) => values[i] ?? Number.NaN);
  const [lamda, c, results] = [large(withEnds(1)), large([]), Float64Array.of(7, 7, 7)];
  nag.e02baf(
    21,
    9,
    large(X),
    large(X.map(cubic)),
    large(ONES),
    lamda,
    large([]),
    new Float64Array(4 * 500),
    c,
    results.subarray(1),
    ref(0),
  );
  nag.e02bbf(9, lamda, c, 0.75, results.subarray(2), ref(0));
  expectClose(results, [7, 0, cubic(0.75)], ROUNDING);
  expect([...lamda.subarray(9), ...c.subarray(5)].every(Number.isNaN)).toBe(true);
});

test("four columns of one matrix serve as x, y, f and w", () => {
  const [m, ld] = [36, 40];
  const [u, v] = [(r) => Math.floor(r / 6) / 5, (r) => (r % 6) / 5];
  const columns = [u, v, (r) => bicubic(u(r), v(r)), () => 1];
  const data = range(4 * ld, (at) => (at % ld < m ? columns[Math.floor(at / ld)](at % ld) : Number.NaN));
  const before = data.slice();
  const [x, y, f, w] = [0, 1, 2, 3].map((column) => data.subarray(column * ld));
  const [point, spline, ff] = [[], { nx: 8, lamda: withEnds(), ny: 8, mu: withEnds() }, [0]];
  point.length = m + 1;
  nag.e02zac(8, 8, spline.lamda, spline.mu, m, x, y, point, null);
  nag.e02dac(m, x, y, f, w, point, new Float64Array(16), 1e-10, ref(), ref(), spline, null);
  nag.e02dec(1, [0.3], [0.9], ff, spline, null);
  expectClose(ff, [bicubic(0.3, 0.9)], ROUNDING);
  expect(data).toEqual(before);
});

test("the end knots hold junk or the last fit's values, and fits share one knot array", () => {
  const lamda = [Number.NaN, 1e300, -Infinity, 5, 1, Number.NaN, -3, Infinity, 0];
  for (const stretch of [1, 3, 0.75]) {
    const x = X.map((u) => stretch * u);
    expectClose(fit(x, x.map(cubic), ONES, lamda).at(1.25), cubic(1.25), ROUNDING);
    expect(lamda).toEqual([0, 0, 0, 0, 1, ...Array(4).fill(2 * stretch)]);
  }
});

test("knots computed in single precision just miss the data points", () => {
  const { at } = fit(X, X.map(cubic), ONES, withEnds(...X.subarray(2, 19).map(Math.fround)));
  expectClose([0.1, 0.7, 1.33].map(at), [0.1, 0.7, 1.33].map(cubic), ROUNDING);
});

test("missing data get a weight of 1e-4", () => {
  const { at, ss } = fit(
    X,
    X.map((x, i) => (i === 7 ? 0 : cubic(x))),
    ONES.with(7, 1e-4),
    withEnds(1),
  );
  // The gap pulls on the fit with its squared weight, 1e-8.
  expectClose(at(0.7), cubic(0.7), { relative: 1e-8 });
  expectClose(ss, (1e-4 * cubic(0.7)) ** 2, { relative: 1e-8 });
});

test("left is 0, and a spline is evaluated at both ends and all through an integrand", () => {
  const [lamda, s] = [withEnds(1, 1, 1, 1), new Float64Array(4)];
  const { c } = fit(
    X,
    X.map((x) => cubic(x) + Number(x >= 1)),
    ONES,
    lamda,
  );
  const ifail = ref(0);
  function integrand(x) {
    nag.e02bcf(12, lamda, c, x, 0, s, ifail);
    return s[0];
  }
  expectClose([0, 1, 2].map(integrand), [cubic(0), cubic(1) + 1, cubic(2) + 1], ROUNDING);
  const h = 2 / 4000;
  const twoPointGauss = (i) =>
    (h / 2) * (integrand(h * (i + 0.5 - 12 ** -0.5)) + integrand(h * (i + 0.5 + 12 ** -0.5)));
  expectClose(
    range(4000, twoPointGauss).reduce((sum, part) => sum + part),
    2 - 4 + 1 + 1,
    ROUNDING,
  );
});

test("zero-weight corner points widen a surface whose knots lie on grid lines", () => {
  const x = [-1, 3, ...range(81, (r) => Math.floor(r / 9) / 4)];
  const y = [-1, 3, ...range(81, (r) => (r % 9) / 4)];
  const [f, w] = [x.map((u, r) => (r < 2 ? 0 : bicubic(u, y[r]))), x.map((_, r) => Number(r >= 2))];
  const { at, rank, nc } = fitSurface({ x, y, f, w, lamda: withEnds(1), mu: withEnds(1), eps: 1e-10 });
  expect(rank).toBe(nc);
  expectClose(at([-1, 2.5], [3, 0.1]), [bicubic(-1, 3), bicubic(2.5, 0.1)], { absolute: 1e-8 });
});

test.each([1e-10, 1e-8, 1e-6])("a surface has more coefficients than points, with eps %d", (eps) => {
  const [x, y] = [range(9, (r) => Math.floor(r / 3)), range(9, (r) => r % 3)];
  const f = x.map((u, r) => bicubic(u, y[r]));
  const { at, rank, sigma } = fitSurface({ x, y, f, w: ONES, lamda: withEnds(0.5, 1), mu: withEnds(1), eps });
  expect(rank).toBe(9);
  expectClose([...at(x, y), sigma], [...f, 0], ROUNDING);
});
