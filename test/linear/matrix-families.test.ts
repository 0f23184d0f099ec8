/** The F01, F02 and F03 families. */
import { describe, expect, test } from "vitest";
import { f02aaf, f02abf, ref } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import * as m from "./matrices.js";
import { GAP, gaps, input, only, output, status, stored, succeeds, vector } from "./stored.js";

const random = new Random(1);

describe("inverses", () => {
  test("f01aaf has a small scaled residual", () => {
    const [matrix, x] = [m.gaussian(random, 19, 19), output(19, 19)];
    succeeds("f01aaf", ...stored(matrix).pair, 19, ...x.pair, []);
    m.expectResidual(m.product(matrix, x.rows()), m.eye(19), m.norm(matrix) * m.norm(x.rows()));
  });

  // 360360 times Hilbert's matrix is exact in doubles, and the inverse of Hilbert's has a closed form.
  const choose = (n: number, k: number) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
  const n = 8;
  const matrix = m.table(n, n, (i, j) => 360360 / (i + j + 1));
  const exact = (i: number, j: number) =>
    ((-1) ** (i + j) * (i + j + 1) * choose(n + i, n - j - 1) * choose(n + j, n - i - 1) * choose(i + j, i) ** 2) /
    360360;
  const given = m.table(n + 1, n, (i, j) => (i <= j ? matrix[i][j] : GAP));
  const afterwards = m.table(n + 1, n, (i, j) => (i <= j ? matrix[i][j] : exact(i - 1, j))).flat();

  test("f01adf keeps the upper triangle, and puts the inverse's lower one a row down", () => {
    const a = stored(given);
    succeeds("f01adf", n, ...a.pair);
    expectClose(a.rows().flat(), afterwards, { relative: 1e-6 });
  });

  test("f01abf does so to full precision at condition 1e10, and fills only the lower triangle of b", () => {
    const [a, b] = [stored(given), output(n, n)];
    succeeds("f01abf", ...a.pair, n, ...b.pair, []);
    expectClose(a.rows().flat(), afterwards, { relative: 1e-15 });
    expectClose(b.rows().flat(), only(m.table(n, n, exact), (i, j) => i >= j).flat(), { relative: 1e-15 });
  });

  test("codes", () => {
    const indefinite = input([
      [1, 2],
      [GAP, 1],
      [GAP, GAP],
    ]).pair;
    const b = input(gaps(2, 2)).pair;
    expect([status("f01adf", 2, ...indefinite), status("f01abf", ...indefinite, 2, ...b, [])]).toEqual([1, 1]);
    expect(status("f01aaf", ...input(m.table(2, 2, () => 3)).pair, 2, ...b, [])).toBe(1);
    expect([status("f01aaf", [1e-320], 1, 1, [0], 1, []), status("f01adf", 1, [1e-320, 0], 2)]).toEqual([1, 1]);
    expect(status("f01abf", [1e-320, 0], 2, 1, [0], 1, [])).toBe(2);
    expect([status("f01adf", 2, [], 2), status("f01adf", -1, [], 1), status("f01adf", 0, [], 1)]).toEqual([2, 2, 0]);
    expect([status("f01abf", [], 2, 2, [], 2, []), status("f01abf", [], 1, 0, [], 1, [])]).toEqual([3, 3]);
    expect([status("f01aaf", [], 1, 0, [], 1, []), status("f01aaf", [], 2, 2, [], 1, [])]).toEqual([2, 2]);
  });
});

test("f01crf transposes within the array", () => {
  for (const [rows, columns] of [
    [1, 4],
    [3, 3],
    [2, 5],
    [60, 7],
  ]) {
    const matrix = m.gaussian(random, rows, columns);
    const a = vector(m.transpose(matrix).flat());
    succeeds("f01crf", a.values, rows, columns, rows * columns, [], 1);
    expect(a.get()).toEqual(matrix.flat());
  }
  const codes = [
    [2, 3, 5, 0],
    [-2, -3, 6, 1],
    [2, 3, 6, 0],
  ].map(([p, q, mn, l]) => status("f01crf", [], p, q, mn, [], l));
  expect(codes).toEqual([1, 1, 2]);
});

describe("f03aaf", () => {
  function determinant(matrix: m.Matrix) {
    const det = ref(GAP);
    return [status("f03aaf", ...stored(matrix).pair, matrix.length, det, []), det.value];
  }

  test("each exchange of rows changes the sign", () => {
    const shift = (n: number) => m.table(n, n, (i, j) => (j === (i + 1) % n ? 2 : 0));
    expect([2, 3, 4].map((n) => determinant(shift(n)))).toEqual([
      [0, -4],
      [0, 8],
      [0, -16],
    ]);
  });

  test("only the final value can overflow or underflow", () => {
    const of = (...exponents: number[]) => determinant(m.diagonal(exponents.map((k) => 2 ** k)));
    expect([of(900, 900, -900, -899), of(-900, -900, 900, 899)]).toEqual([
      [0, 2],
      [0, 0.5],
    ]);
    expect([of(512, 511), of(512, 512), of(-511, -511), of(-511, -512)]).toEqual([
      [0, 2 ** 1023],
      [2, 0],
      [0, 2 ** -1022],
      [3, 0],
    ]);
  });

  test("other codes, and order 0", () => {
    expect([determinant([[0]]), determinant([[NaN]])]).toEqual([
      [1, 0],
      [1, 0],
    ]);
    const det = ref(GAP);
    expect([status("f03aaf", [], 1, 2, det, []), status("f03aaf", [], 1, 0, det, []), det.value]).toEqual([4, 0, 1]);
  });
});

describe("symmetric eigenproblems", () => {
  const [{ args, printed }] = golden("calls/f02abf").calls;
  const byColumns = (values) => m.table(4, 4, (i, j) => Number(values[4 * j + i]));
  const lowerOnly = (a: m.Matrix) => only(a, (i, j) => i >= j);

  test.each([1, 3, 0.1, 1e200, 1e-200])("the signs are the published ones, with the matrix times %d", (scale) => {
    const [a, v] = [input(lowerOnly(m.scaled(byColumns(args.a), scale))), output(4, 4)];
    succeeds("f02abf", ...a.pair, 4, vector([0, 0, 0, 0]).values, ...v.pair, []);
    expectClose(v.rows().flat(), byColumns(printed.v).flat(), { absolute: 1e-14 });
  });

  test.each(["f", "c"])("form %s reads the lower triangle, and may put the vectors in its columns", (form) => {
    const [rowMajor, values] = [form === "c", [-3, 0, 1, 1, 7]];
    const matrix = m.withEigenvalues(random, values);
    const [kept, a] = [input(lowerOnly(matrix), rowMajor), stored(lowerOnly(matrix), { rowMajor })];
    const [r, s] = [vector(gaps(1, 5)[0]), vector(gaps(1, 5)[0])];
    succeeds(`f02aa${form}`, ...(rowMajor ? [5, ...kept.pair, r.values] : [...kept.pair, 5, r.values, []]));
    succeeds(
      `f02ab${form}`,
      ...(rowMajor ? [5, ...a.pair, s.values, ...a.pair] : [...a.pair, 5, s.values, ...a.pair, []]),
    );
    expectClose([...r.get(), ...s.get()], [...values, ...values], { absolute: 1e-14 });
    m.expectResidual(m.product(a.rows(), m.diagonal(values), m.transpose(a.rows())), matrix);
  });

  test("codes: the FL forms have none for bad sizes", () => {
    const [a, r] = [
      input([
        [1, 0],
        [NaN, 1],
      ]),
      vector([GAP, GAP], true),
    ];
    expect(status("f02abf", ...a.pair, 2, r.values, ...a.pair, [])).toBe(1);
    expect(status("f02aac", 1, [Infinity], 1, r.values)).toBe("NE_TOO_MANY_ITERATIONS");
    expect([status("f02aaf", [], 0, 0, [], []), status("f02aaf", [], -5, -1, [], [])]).toEqual([0, 0]);
    expect(() => f02aaf([1, 2, 3, 4], 1, 2, [0, 0], [], ref(1))).toThrow(/ia is 1, but it must be at least n/);
    expect(() => f02abf([1, 2, 3, 4], 2, 2, [0, 0], [0, 0, 0, 0], 1, [], ref(1))).toThrow(RangeError);
    expect([status("f02aac", 0, [], 1, []), status("f02abc", 2, [], 2, [], [], 1)]).toEqual([
      "NE_INT_ARG_LT",
      "NE_2_INT_ARG_LT",
    ]);
  });
});
