/** The F07 families. */
import { describe, expect, test, vi } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { Random } from "../../native-ref/checking/random.js";
import * as m from "./matrices.js";
import { GAP, input, only, status, stored, succeeds, vector, written } from "./stored.js";

const random = new Random(7);

describe.each([
  ["FL", "f", []],
  ["CL by columns", "c", [nag.Nag_ColMajor]],
  ["CL by rows", "c", [nag.Nag_RowMajor]],
])("LU, %s", (_, form, order) => {
  const rowMajor = order[0] === nag.Nag_RowMajor;

  function factor(matrix: m.Matrix) {
    const [rows, columns] = [matrix.length, matrix[0].length];
    const steps = Math.min(rows, columns);
    const [a, ipiv] = [stored(matrix, { rowMajor }), new Int32Array(steps + 1).fill(-7)];
    const code = status(`f07ad${form}`, ...order, rows, columns, ...a.pair, ipiv);
    expect(ipiv[steps]).toBe(-7);
    const [factors, exchanged] = [a.rows(), [...matrix]];
    for (let k = 0; k < steps; k++) [exchanged[k], exchanged[ipiv[k] - 1]] = [exchanged[ipiv[k] - 1], exchanged[k]];
    const lower = m.table(rows, steps, (i, j) => (i > j ? factors[i][j] : +(i === j)));
    expect(Math.max(...lower.flat().map(Math.abs))).toBe(1);
    m.expectResidual(m.product(lower, m.upper(factors, steps)), exchanged);
    return { code, factors, ipiv };
  }

  test("P·L·U is A, for any shape", () => {
    for (const [rows, columns] of [
      [1, 1],
      [3, 11],
      [11, 3],
      [50, 50],
      [49, 52],
    ]) {
      expect(factor(m.gaussian(random, rows, columns)).code).toBe(form === "f" ? 0 : "NE_NOERROR");
    }
  });

  test("the first zero pivot is reported, the factors are completed, and no inverse is formed", () => {
    const { code, factors, ipiv } = factor(m.table(5, 5, (_, j) => (j % 2 ? 0 : random.normal())));
    const inverse = status(
      `f07aj${form}`,
      ...order,
      5,
      ...input(factors, rowMajor).pair,
      ipiv,
      ...(order.length ? [] : [[], 5]),
    );
    expect([code, inverse]).toEqual(form === "f" ? [2, 2] : ["NE_SINGULAR", "NE_SINGULAR"]);
  });

  test("the factors give solutions, transposed solutions and the inverse", () => {
    const [matrix, sides] = [m.gaussian(random, 9, 9), m.gaussian(random, 9, 2)];
    const { factors, ipiv } = factor(matrix);
    const options = form === "f" ? ["no transpose", "T", "c"] : [nag.Nag_NoTrans, nag.Nag_Trans, nag.Nag_ConjTrans];
    for (const [k, trans] of options.entries()) {
      const b = stored(sides, { rowMajor });
      succeeds(`f07ae${form}`, ...order, trans, 9, 2, ...input(factors, rowMajor).pair, ipiv, ...b.pair);
      m.expectResidual(m.product(k ? m.transpose(matrix) : matrix, b.rows()), sides, m.norm(matrix) * m.norm(b.rows()));
    }
    const a = stored(factors, { rowMajor });
    succeeds(`f07aj${form}`, ...order, 9, ...a.pair, ipiv, ...(order.length ? [] : [vector([0]).values, 9]));
    m.expectResidual(m.product(matrix, a.rows()), m.eye(9), m.norm(matrix) * m.norm(a.rows()));
  });
});

test.each(["U", "lower"])("Cholesky with uplo %s touches that triangle alone", (uplo) => {
  const [matrix, sides] = [m.withEigenvalues(random, m.graded(35, 1e6)), m.gaussian(random, 35, 2)];
  const inTriangle = (i: number, j: number) => (uplo === "U" ? i <= j : i >= j);
  const [a, b] = [stored(only(matrix, inTriangle)), stored(sides)];
  succeeds("f07fdf", uplo, 35, ...a.pair);
  expect(a.rows()).toEqual(only(a.rows(), inTriangle));
  const factor = m.lower(uplo === "U" ? m.transpose(a.rows()) : a.rows());
  m.expectResidual(m.product(factor, m.transpose(factor)), matrix);
  succeeds("f07fef", uplo, 35, 2, ...input(a.rows()).pair, ...b.pair);
  m.expectResidual(m.product(matrix, b.rows()), sides, m.norm(matrix) * m.norm(b.rows()));
});

describe("info", () => {
  test.each([0, -1, NaN, Infinity])("a positive one returns quietly, whatever it was on entry: pivot %d", (pivot) => {
    const info = nag.ref(0);
    expect(written(() => nag.dpotrf("L", 3, m.diagonal([1, pivot, 1]).flat(), 3, info))).toBe("");
    expect(info.value).toBe(2);
  });

  test.each([
    ["f07adf", -1, [-1, -1, [], 0, []]],
    ["f07adf", -2, [1, -1, [], 0, []]],
    ["f07adf", -4, [2, 1, [], 1, []]],
    ["f07aef", -1, ["X", -1, 1, [], 1, [], [], 1]],
    ["f07aef", -2, ["N", -1, -1, [], 1, [], [], 1]],
    ["f07aef", -3, ["N", 1, -1, [], 0, [], [], 1]],
    ["f07aef", -5, ["N", 0, 1, [], 0, [], [], 0]],
    ["f07aef", -8, ["N", 2, 1, [], 2, [], [], 1]],
    ["f07ajf", -1, [-1, [], 0, [], [], 0]],
    ["f07ajf", -3, [2, [], 1, [], [], 0]],
    ["f07ajf", -6, [2, [], 2, [], [], 1]],
    ["f07fdf", -1, ["X", -1, [], 1]],
    ["f07fdf", -2, ["U", -1, [], 0]],
    ["f07fdf", -4, ["U", 2, [], 1]],
    ["f07fef", -1, ["X", -1, 1, [], 1, [], 1]],
    ["f07fef", -2, ["U", -1, -1, [], 1, [], 1]],
    ["f07fef", -3, ["U", 1, -1, [], 0, [], 1]],
    ["f07fef", -5, ["U", 2, 1, [], 1, [], 1]],
    ["f07fef", -7, ["U", 2, 1, [], 2, [], 1]],
  ])("%s prints and throws %i, even if it was 1 on entry", (name, code, args) => {
    const thrown = expect.objectContaining({ name: "NagHardFailure", routine: name, code });
    expect(written(() => expect(() => status(name, ...args)).toThrow(thrown))).toContain("hard failure");
  });

  test("sizes of 0 are legal", () => {
    succeeds("f07adf", 0, 3, [], 1, []);
    succeeds("f07aef", "N", 0, 2, [], 1, [], [], 1);
    succeeds("f07ajf", 0, [], 1, [], [], 1);
    succeeds("f07fdf", "U", 0, [], 1);
    succeeds("f07fef", "U", 1, 0, [1], 1, [], 1);
  });

  test("in the Toolbox a zero pivot only warns", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(
      toolbox.nag_lapack_dgetrf([
        [1, 2],
        [2, 4],
      ]),
    ).toEqual([
      [
        [2, 4],
        [0.5, 0],
      ],
      Int32Array.of(2, 2),
      2,
    ]);
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });
});

test("CL codes: a stride must span a row if the order is by rows", () => {
  const code = (order: number, rows: number, pda: number) =>
    status("f07adc", order, rows, 3, new Float64Array(9), pda, [0, 0]);
  expect([code(7, 2, 3), code(nag.Nag_RowMajor, -1, 3), code(nag.Nag_RowMajor, 2, 0)]).toEqual([
    "NE_BAD_PARAM",
    "NE_INT",
    "NE_INT",
  ]);
  expect([code(nag.Nag_RowMajor, 2, 2), code(nag.Nag_ColMajor, 2, 2)]).toEqual(["NE_INT_2", "NE_SINGULAR"]);
});

test("lwork = -1 only asks for the length", () => {
  const work = vector([GAP]);
  succeeds("f07ajf", 2, ...input(m.eye(2)).pair, [0, 0], work.values, -1);
  expect(work.get()).toEqual([2]);
});

test.each([0, 3, 1.5])("a pivot row of %d is misuse", (row) => {
  const b = vector([1, 2], true).values;
  expect(() => status("f07aef", "N", 2, 1, [1, 0, 0, 1], 2, [1, row], b, 2)).toThrow(/^f07aef: ipiv\[1\] is/);
});
