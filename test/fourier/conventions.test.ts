/** The C06 families, against the definition summed term by term. */
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { gaussian, type Matrix, table, transpose } from "../linear/matrices.js";
import { GAP, gaps, status, stored, succeeds, vector } from "../linear/stored.js";
import { expectClose } from "../support/compare.js";

const random = new Random(6);
const expectNear = (actual, expected) => expectClose(actual.flat(2), expected.flat(2), { absolute: 2e-14 });
const dense = (matrix: Matrix, rowMajor = false) => stored(matrix, { padding: 0, rowMajor });
const newTrig = (n: number) => vector(gaps(1, 2 * n)[0]).values;

function transform(x: number[], y = x.map(() => 0)) {
  const n = x.length;
  return table(2, n, (part, k) => {
    const angle = (j: number) => (2 * Math.PI * ((j * k) % n)) / n + (part * Math.PI) / 2;
    return x.reduce((sum, _, j) => sum + x[j] * Math.cos(angle(j)) + y[j] * Math.sin(angle(j)), 0) / Math.sqrt(n);
  });
}

const packed = ([a, b]: Matrix) => a.map((value, k) => (2 * k <= a.length ? value : b[a.length - k]));
const unpacked = (x: number[], n = x.length) => [
  x.map((_, k) => x[Math.min(k, n - k)]),
  x.map((_, k) => (k === 0 || 2 * k === n ? 0 : 2 * k < n ? x[n - k] : -x[k])),
];
const ofReal = (x: number[]) => packed(transform(x));
const ofHermitian = (x: number[]) => transform(...(unpacked(x) as [number[], number[]]))[0];

describe.each([2, 6, 7])("length %i", (n) => {
  const [x, y] = gaussian(random, 2, n);
  const [xs, ys] = [gaussian(random, 3, n), gaussian(random, 3, n)];

  test.each([
    ["a", ofReal],
    ["b", ofHermitian],
  ])("c06e%s and its twin use the minus sign, 1/√n and the packed form", (letter, expected) => {
    const [one, two, three] = [vector(x), vector(x), vector(x)];
    succeeds(`c06e${letter}f`, one.values, n);
    succeeds(`c06f${letter}f`, two.values, n, []);
    succeeds(`c06e${letter}c`, n, three.values);
    for (const result of [one, two, three]) expectNear(result.get(), expected(x));
  });

  test.each(["c06ecf", "c06fcf", "c06ecc"])("%s has the parts in two arrays", (name) => {
    const parts = [vector(x), vector(y)];
    const arrays = parts.map(({ values }) => values);
    succeeds(name, ...{ c06ecf: [...arrays, n], c06fcf: [...arrays, n, []], c06ecc: [n, ...arrays] }[name]);
    expectNear(
      parts.map((part) => part.get()),
      transform(x, y),
    );
  });

  test("conjugation turns the forward transforms into inverses", () => {
    const [real, imaginary] = [vector(ofReal(x)), vector(y)];
    succeeds("c06gbf", real.values, n);
    succeeds("c06ebc", real.values, n); // The other order of its arguments.
    succeeds("c06gcc", n, imaginary.values);
    expectNear([real.get(), imaginary.get()], [x, y.map((value) => -value)]);
  });

  test("c06paf has the half spectrum in pairs, and touches no more than it needs", () => {
    const data = vector([...x, GAP, GAP]);
    succeeds("c06paf", "forward", data.values, n, []);
    const half = transpose(transform(x))
      .slice(0, Math.floor(n / 2) + 1)
      .flat();
    expectNear(data.get(), n % 2 ? [...half, GAP] : half);
    expect([data.values[1], data.values[n + 1]]).toEqual([0, n % 2 ? GAP : 0]);
    data.values[1] = data.values[n + 1] = GAP;
    succeeds("c06pac", nag.Nag_BackwardTransform, data.values, n);
    expectNear(data.get(), [...x, half[n], GAP]);
  });

  test("c06pcc has complex pairs, and backward is the plus sign", () => {
    const data = vector(transpose([x, y]).flat());
    succeeds("c06pcc", nag.Nag_BackwardTransform, data.values, n);
    const forward = transpose(transform(x, y));
    expectNear(
      data.get(),
      forward.map((_, k) => forward[(n - k) % n]),
    );
  });

  test.each(["f", "c"])("several sequences are interleaved in FL and end to end in CL: form %s", (form) => {
    const [isCl, trig] = [form === "c", newTrig(n)];
    const [real, hermitian, conjugated] = [dense(xs, isCl), dense(xs, isCl), dense(xs, isCl)];
    if (isCl) succeeds("c06gzc", n, trig);
    succeeds(`c06fp${form}`, 3, n, real.values, ...(isCl ? [trig] : ["initial", trig, []]));
    succeeds(`c06fq${form}`, 3, n, hermitian.values, ...(isCl ? [trig] : ["s", trig, []]));
    expectNear([real.rows(), hermitian.rows()], [xs.map(ofReal), xs.map(ofHermitian)]);
    succeeds(`c06gq${form}`, 3, n, conjugated.values);
    expect(conjugated.rows()).toEqual(table(3, n, (p, k) => (2 * k > n ? -xs[p][k] : xs[p][k])));
    const [u, v] = [dense(gaps(3, n), isCl), dense(gaps(3, n), isCl)];
    succeeds(
      `c06gs${form}`,
      3,
      n,
      stored(xs, { padding: 0, rowMajor: isCl, isInput: true }).values,
      u.values,
      v.values,
    );
    expect([u.rows(), v.rows()]).toEqual([0, 1].map((part) => xs.map((row) => unpacked(row)[part])));
  });

  const alongRows = (re: Matrix, im: Matrix) => [0, 1].map((part) => re.map((row, p) => transform(row, im[p])[part]));

  test("c06frf transforms the rows, and c06fuf the columns too", () => {
    const [a, b, c, d] = [xs, ys, xs, ys].map((part) => dense(part));
    succeeds("c06frf", 3, n, a.values, b.values, "I", newTrig(n), []);
    succeeds("c06fuf", 3, n, c.values, d.values, "I", newTrig(3), newTrig(n), []);
    const [re, im] = alongRows(xs, ys);
    expectNear([a.rows(), b.rows()], [re, im]);
    expectNear([c.rows(), d.rows()], alongRows(transpose(re), transpose(im)).map(transpose));
  });

  test("the Toolbox takes the FL layout as a vector, and returns trig", () => {
    const [, trig] = toolbox.c06fp(1, n, x, "I", new Float64Array(2 * n));
    expectNear([...toolbox.c06fp(3, n, transpose(xs).flat(), "S", trig)[0]], transpose(xs.map(ofReal)));
  });
});

describe("init and trig", () => {
  const code = (n: number, init: string, trig) => status("c06fpf", 1, n, new Float64Array(n), init, trig, []);

  test("the state is in trig alone, so a copy serves any of the routines and any m", () => {
    const trig = newTrig(6);
    expect([code(6, "S", trig), code(6, "R", trig), code(6, "I", trig)]).toEqual([5, 5, 0]);
    expect([code(6, "R", [...trig]), code(5, "S", trig), code(3, "S", trig), code(6, "S", newTrig(6))]).toEqual([
      0, 5, 5, 5,
    ]);
    succeeds(
      "c06frf",
      2,
      6,
      new Float64Array(12),
      new Float64Array(12),
      "S",
      vector(trig.slice(0, 12), true).values,
      [],
    );
    expect(status("c06fqc", 1, 5, vector([1, 2, 3, 4, 5], true).values, trig)).toBe("NE_C06_NOT_TRIG");
  });

  test("trigm may be trign, and each must fit its own length", () => {
    const [trig, x, y] = [newTrig(3), [1, 1, 1, 1, 0, 0], [0, 0, 0, 0, 0, 0]];
    const codes = [
      [2, "I"],
      [2, "S"],
      [3, "S"],
    ].map(([n, init]) => status("c06fuf", 2, n, x, y, init, trig, trig, []));
    expect(codes).toEqual([0, 0, 5]);
  });
});

describe("codes", () => {
  test.each([
    [1, 3, "NE_INT_ARG_LE"],
    [46, 1, "NE_C06_FACTOR_GT"],
    [2 ** 21, 2, "NE_C06_TOO_MANY_FACTORS"],
    [23 * 2 ** 21, 1, "NE_C06_FACTOR_GT"],
  ])("the routines without workspace refuse length %i, before they look at an array", (n, ifail, name) => {
    const codes = [
      status("c06eaf", [], n),
      status("c06ebf", [], n),
      status("c06ecf", [], [], n),
      status("c06eac", n, []),
    ];
    expect(codes).toEqual([ifail, ifail, ifail, name]);
  });

  test("they accept 19 and 2^20, and their twins any length from 2", () => {
    for (const n of [38, 2 ** 20]) expect(() => status("c06eaf", [], n)).toThrow(`x needs ${n} elements`);
    expect([1, 46].map((n) => status("c06faf", new Float64Array(n), n, []))).toEqual([3, 0]);
  });

  test("sizes and options", () => {
    const cases = [
      [0, 0, "X"],
      [1, 0, "X"],
      [1, 1, "X"],
    ] as const;
    expect(cases.map(([m, n, init]) => status("c06fpf", m, n, [], init, [], []))).toEqual([1, 2, 3]);
    expect(cases.map(([m, n, init]) => status("c06fuf", m, n, [], [], init, [], [], []))).toEqual([1, 2, 3]);
    expect([status("c06gqf", 0, 0, []), status("c06gsf", 1, 0, [], [], []), status("c06gcf", [], 0)]).toEqual([
      1, 2, 1,
    ]);
    expect([status("c06paf", "X", [], 0, []), status("c06pcf", "X", [], 1, [])]).toEqual([1, 2]);
    expect([status("c06pac", 0, [], 0), status("c06pcc", 0, [], 1), status("c06gzc", 0, [])]).toEqual([
      "NE_INT",
      "NE_BAD_PARAM",
      "NE_INT_ARG_LT",
    ]);
  });

  test.each([2 ** 25 + 2 ** 20, 12_000_017])("length %i is past the limit", (n) => {
    expect(status("c06faf", new Float64Array(n), n, [])).toBe(-999);
  });
});
