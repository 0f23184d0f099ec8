/** The factorisations themselves, on matrices of the kinds that LAPACK's tests use. */
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { factorCholesky } from "../../src/linear/cholesky.js";
import { eigenvaluesOf } from "../../src/linear/eigen.js";
import { minimiseResidual } from "../../src/linear/least-squares.js";
import { factorLu } from "../../src/linear/lu.js";
import { byRows, element, newMatrix } from "../../src/linear/matrix.js";
import { factorQr, formQ } from "../../src/linear/qr.js";
import { diagonalise } from "../../src/linear/tridiagonal.js";
import { expectClose } from "../support/compare.js";
import * as m from "./matrices.js";

const random = new Random(14);
const viewOf = (a: m.Matrix) => byRows(a.flat(), a.length, a[0].length);
const rowsOf = (view) => m.table(view.rows, view.columns, (i, j) => element(view, i, j));
const SCALES = [1, 2 ** -960, 2 ** 1000];

function textbookLu(matrix: m.Matrix) {
  const a = matrix.map((row) => [...row]);
  const pivots = [];
  for (let k = 0; k < Math.min(a.length, a[0].length); k++) {
    let best = k;
    for (let i = k; i < a.length; i++) if (Math.abs(a[i][k]) > Math.abs(a[best][k])) best = i;
    pivots.push(best);
    [a[k], a[best]] = [a[best], a[k]];
    for (let i = k + 1; i < a.length; i++) {
      if (a[k][k] !== 0) a[i][k] /= a[k][k];
      for (let j = k + 1; j < a[0].length; j++) a[i][j] -= a[i][k] * a[k][j];
    }
  }
  return { factors: a, pivots };
}

test("LU has the bits of the textbook loop, at every shape around a block's edge", () => {
  const sizes = [1, 2, 7, 8, 9, 15, 16, 17, 25, 41];
  const shapes = [...sizes.flatMap((rows) => sizes.map((columns) => [rows, columns])), [531, 523]];
  for (const [rows, columns] of shapes) {
    const a = m.table(rows, columns, (_, j) => (j === 12 ? 0 : random.integer(-9, 9)));
    const { factors, pivots } = factorLu(viewOf(a));
    const expected = textbookLu(a);
    expect([...pivots]).toEqual(expected.pivots);
    expectClose(factors.values, expected.factors.flat(), {}, `${rows} by ${columns}`);
  }
});

describe.each([1, 2, 3, 10, 37])("scaled residuals at order %i", (n) => {
  test("Cholesky", () => {
    for (const scale of SCALES) {
      const a = m.scaled(m.withEigenvalues(random, m.graded(n, 1e12)), scale);
      const factor = newMatrix(n, n);
      expect(factorCholesky(viewOf(a), factor)).toBe(n);
      m.expectResidual(m.product(rowsOf(factor), m.transpose(rowsOf(factor))), a);
    }
  });

  test("QR", () => {
    const kinds = [m.gaussian(random, n, n), m.table(n + 4, n, () => 1), m.table(n + 1, n, (i, j) => +(i === j))];
    for (const a of kinds.flatMap((kind) => SCALES.map((scale) => m.scaled(kind, scale)))) {
      const qr = factorQr(viewOf(a));
      const q = newMatrix(a.length, n);
      formQ(qr, q);
      m.expectResidual(m.product(rowsOf(q), m.upper(rowsOf(qr.factors), n)), a);
      m.expectResidual(m.product(m.transpose(rowsOf(q)), rowsOf(q)), m.eye(n));
    }
  });

  test("symmetric eigenvectors", () => {
    const kinds = [
      m.withEigenvalues(random, m.gaussian(random, 1, n)[0]),
      m.withEigenvalues(random, m.graded(n, 1e17)),
      m.table(n, n, () => 1),
      m.table(n, n, () => 0),
      m.table(n, n, (i, j) => 10 ** (-4 * (i + j))),
      m.table(n, n, (i, j) => 10 ** (4 * (i + j - 2 * n + 2))),
      m.table(n, n, (i, j) => (i === j ? Math.abs(i - (n - 1) / 2) : +(Math.abs(i - j) === 1))), // Wilkinson's
    ];
    for (const a of kinds.flatMap((kind) => SCALES.map((scale) => m.scaled(kind, scale)))) {
      const vectors = newMatrix(n, n);
      const values = eigenvaluesOf(viewOf(a), vectors);
      const v = rowsOf(vectors);
      m.expectResidual(m.product(v, m.diagonal(values), m.transpose(v)), a);
      m.expectResidual(m.product(m.transpose(v), v), m.eye(n));
      expect(values).toEqual(values.toSorted((p, q) => p - q));
      expect(eigenvaluesOf(viewOf(a))).toEqual(values);
    }
  });

  test("least squares finds the planted singular values, and the shortest minimiser", () => {
    const rank = Math.ceil(n / 2);
    const values = m.graded(n, 100).map((value, k) => (k < rank ? value : 0));
    const a = m.withSingularValues(random, n + 3, values);
    const x = m.product(m.transpose(a), m.gaussian(random, n + 3, 1));
    for (const scale of SCALES) {
      const b = Float64Array.from(m.scaled(m.product(a, x), scale).flat());
      const fit = minimiseResidual(factorQr(viewOf(m.scaled(a, scale))), b, 1e-10);
      expect(fit.rank).toBe(rank);
      m.expectResidual(m.columnOf(fit.x), x, 10 * m.norm(x));
      if (n === 1) continue;
      m.expectResidual(m.columnOf(fit.svd.values), m.scaled(m.columnOf(values), scale));
      m.expectResidual(m.product(m.transpose(rowsOf(fit.svd.right)), rowsOf(fit.svd.right)), m.eye(n));
    }
  });
});

test("the second-difference matrix has eigenvalues 2 - 2·cos(kπ/(n + 1))", () => {
  const n = 100;
  const d = new Float64Array(n).fill(2);
  expect(diagonalise(d, new Float64Array(n).fill(-1))).toBe(true);
  const expected = d.map((_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));
  expectClose(d.sort(), expected, { absolute: 1e-14 });
});

test.each([NaN, Infinity])("the QL iteration gives up on %d", (bad) => {
  for (let i = 0; i < 7; i++) {
    const both = Float64Array.of(1, 2, 3, 4, 1, 1, 1, 0).with(i, bad);
    expect(diagonalise(both.subarray(0, 4), both.subarray(4))).toBe(false);
  }
});
