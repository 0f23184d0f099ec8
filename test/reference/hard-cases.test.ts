import { beforeAll, expect, it } from "vitest";
import { zeros } from "../support/arrays.js";
import { expectClose, expectUlps } from "../support/compare.js";
import { describeNative } from "../support/native.js";
import * as call from "./calls.js";

const { around } = call;
const ONES = [1, 1, 1, 1];

describeNative("the reference library on hard cases", () => {
  let nag: ReturnType<typeof call.reference>;
  beforeAll(() => {
    nag = call.reference(32);
  });

  it.each([
    [0, 8e6, 80, 1e5, "4.4556665770350952e-7"],
    [0, 97, 120, 0.25, "2.6336845582296186e-57"],
    [1, 2 ** -1027, 0.99, 1, "7.1127667375859349"],
    [1, 2e6, 2000001, 1, "-8.1732674441334491"],
  ])("g01kkf(%i, %d, %d, %d) matches mpmath", (ilog, x, a, b, expected) => {
    expectUlps(call.gamma(nag, ilog, [x], [a], [b]).pdf, Number(expected), 1);
  });

  it("g01kkf tends to the Normal density at a huge shape", () => {
    const a = 2 ** 1000;
    expectUlps(call.gamma(nag, 0, [a], [a], [1]).pdf, 2 ** -500 / Math.sqrt(2 * Math.PI), 2);
    const { pdf } = call.gamma(nag, 0, [2 ** 100 + 2 ** 50], [2 ** 100], [1]);
    expectClose(pdf, (Math.exp(-0.5) * 2 ** -50) / Math.sqrt(2 * Math.PI), { relative: 4e-15 });
  });

  it("g01kkf gives the limits at 0, and marks invalid elements", () => {
    expect(call.gamma(nag, 0, [0], [0.5, 1, 2], [4]).pdf).toEqual([Infinity, 0.25, 0]);
    expect(call.gamma(nag, 0, [1, 1, 1, -1], [0, 3, 3, 3], [0, Number.NaN, 1e-310, 1e-310])).toEqual({
      pdf: [Number.NaN, Number.NaN, 0, 0],
      ivalid: [1, 2, 3, 0],
      ifail: 1,
    });
  });

  it.each([
    ["U", 0.025, 100, 15, "129.39945976810083"],
    ["U", 1e-300, 0, 1, "37.047096299361199"],
    ["C", 1e-20, 0, 1, "1.2533141373155002e-20"],
    ["S", 1e-17, 0, 1, "8.5739440767208827"],
    ["s", 5e-324, 0, 1, "38.485408335567342"],
    ["L", 0.5, 0, 1, "0"],
  ])("g01taf(%s, %d, %d, %d) matches mpmath", (tail, p, mean, sd, expected) => {
    expectUlps(call.deviates(nag, tail, [p], [mean], [sd]).x, Number(expected), 1);
  });

  it("g01lbf matches mpmath on singular and badly scaled covariances", () => {
    const singular = call.density(nag, 0, [zeros(2), [1, -1]], zeros(2), 1, ONES);
    expectUlps([singular.rank, ...singular.pdf], [1, 0.28209479177387814, 0.28209479177387814], 1);
    const scaled = call.density(nag, 1, [zeros(2)], zeros(2), 2, [1, 0, 0, 1e-12]);
    expectUlps([scaled.rank, ...scaled.pdf], [2, Number("11.977633491554929")], 1);
    expect(call.density(nag, 0, [[3, 4]], zeros(2), 1, zeros(4))).toEqual({ pdf: [1], rank: 0, ifail: 0 });
    expect(call.density(nag, 0, [zeros(2)], zeros(2), 1, [1, 2, 2, 1])).toEqual({ pdf: [0], rank: -1, ifail: 81 });
  });

  it("g01lbf gives the closed form from each form of a covariance", () => {
    const N = Number.NaN;
    const forms = [
      [4, 2, N, 10],
      [4, N, 2, 10],
      [4, N, 9, N],
      [2, 1, N, 3],
      [2, N, 1, 3],
    ];
    const values = forms.flatMap((sig, i) => call.density(nag, 1, [[2, i === 2 ? 3 : 4]], zeros(2), i + 1, sig).pdf);
    expectUlps(values, zeros(5).fill(-1 - Math.log(12 * Math.PI)), 2);
  });

  it("e02baf accepts ties, and tells its errors apart", () => {
    const x = [0, 0, 2, 3, 4, 5, 6, 7, 8, 9];
    const y = x.map((u) => u ** 3);
    const fit = call.fitCurve(nag, x, y, around([]));
    expectClose([fit.ifail, fit.ss, ...fit.c], [0, 0, 0, 0, 0, 729], { absolute: 1e-25 });
    const code = (u, knots) => call.fitCurve(nag, u, u, around(knots)).ifail;
    expect(code(x, [2, 3, 4, 5, 6, 7])).toBe(4);
    expect(code([-1, 0, 1, -1, 0, 1, 2, 3], [])).toBe(3);
    expect(code([0, 1, 2, Infinity], [])).toBe(3);
    expect(code([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [1, 5, 10])).toBe(1);
    expect(code([0, 1, 2, 3, 5, 8, 9, 10], [5, 5, 5, 5])).toBe(5);
    expect(code([0, 1, 2, 3, 6, 8, 9, 10], [5, 5, 5, 5])).toBe(0);
  });

  it("e02bcf gives the derivatives of ((x - 65)/20)^3 at the right end", () => {
    const spline = { lamda: [0, 0, 0, 0, 25, 35, 55, 65, 85, 85, 85, 85], c: [...zeros(7), 1] };
    expect(call.derivatives(nag, spline, 85, 0)).toEqual([1, 0.15, 0.015, 0.00075]);
  });

  it("e02daf matches SciPy's solution of least norm", () => {
    const { rank, sigma, c } = call.fitSurface(nag, {
      x: [0.7, 5.3, 3.3, 7.8, 2.2, 7.3],
      y: [0.9, 0.6, 3.1, 2.1, 4.8, 4.2],
      f: [3, 4, 7, 12, 18, 9],
      lamda: around([]),
      mu: around([]),
      eps: 2 ** -53,
    });
    const squares = c.reduce((sum, value) => sum + value * value, 0);
    expectClose([rank, sigma, squares], [6, 0, 1415.66641023638], { absolute: 1e-25, relative: 1e-14 });
  });

  it("e02gbf matches SciPy on a rank-deficient design", () => {
    const ones = "3,8 4,8 6,7,9,11 3,8 6,9,10,11 4,8 4,9 2,8 3,8 4,8".split(" ").map((row) => row.split(","));
    const rows = ones.map((row) => [...new Set(ones.flat())].map((column) => Number(row.includes(column))));
    const f = [31002.57, 30682.838, 43138.524, 26737.037, 29872.77, 41002.48, 40555.628, 38204.872, 26272.015];
    const { ifail, el1n } = call.fitL1(nag, { m: 10, rows, f: [...f, 29042.109] });
    expectClose([ifail, el1n], [0, 16690.926], { relative: 1e-14 });
  });

  const nonnegative = ONES.map((_, i) => ONES.map((_, j) => Number(i === j)));

  it("e02gbf matches SciPy with an equality given as two constraints", () => {
    const constraints = [...nonnegative, [8, -8, -4, 6], [-8, 8, 4, -6], [4, -4, -8, 4], [-3, 3, 3, 10]];
    const rows = [...ONES.map(() => [-10, 10, 6, 3]), ...constraints];
    const { ifail, el1n } = call.fitL1(nag, { m: 4, rows, f: [...zeros(8), 9, -9, 9, 4] });
    expectClose([ifail, el1n], [0, 144], { relative: 1e-14 });
  });

  it("e02gbf matches SciPy where a plain simplex cycles", () => {
    const constraints = [...nonnegative, [-0.5, 5.5, 2.5, -9], [-0.5, 1.5, 0.5, -1], [-1, 0, 0, 0]];
    const rows = [...ONES.map(() => [-10, 57, 9, 24]), ...constraints];
    const { ifail, el1n, x } = call.fitL1(nag, { m: 4, rows, f: [-10, -10, -10, -10, ...zeros(6), -1] });
    expect([ifail, el1n, x]).toEqual([0, 36, [1, 0, 1, 0]]);
  });
});
