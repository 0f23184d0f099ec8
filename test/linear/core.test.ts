import { expect, test } from "vitest";
import * as core from "../../src/index.js";
import { expectClose } from "../support/compare.js";
import { hilbert } from "./matrices.js";

const plain = (result: unknown) => JSON.parse(JSON.stringify(result));
const A = [
  [1, 2],
  [4, 6],
];
const DEFINITE = [4, 2, 2, 10];

test("solveLinear takes rows or a flat matrix, and a vector or several sides", () => {
  expect(plain(core.solveLinear({ a: A, b: [5, 16] }))).toEqual({ status: "solved", x: [1, 2] });
  expect(plain(core.solveLinear({ a: A.flat(), b: A, refine: false }).x)).toEqual([1, 0, 0, 1]);
  expect(plain(core.solveLinear({ a: DEFINITE, b: [8, 22], positiveDefinite: true }).x)).toEqual([1, 2]);
  expect(plain(core.invertMatrix(A).x)).toEqual([-3, 1, 2, -0.5]);
});

test("a system without a trustworthy solution says why", () => {
  expect(core.invertMatrix([1, 2, 2, 4])).toEqual({ status: "singular" });
  expect(core.invertMatrix([1, 2, 2, 1], { positiveDefinite: true })).toEqual({ status: "indefinite" });
  expect(core.invertMatrix(hilbert(16))).toEqual({ status: "illConditioned" });
});

test("factors", () => {
  expect(plain(core.luFactors(A))).toEqual({ lower: [1, 0, 0.25, 1], upper: [4, 6, 0, 0.5], rowOrder: [1, 0] });
  expect(plain(core.luFactors([0, 0, 1, 1, 0, 0, 0, 1, 0]).rowOrder)).toEqual([1, 2, 0]);
  expect([core.determinant(A), core.determinant([1, 2, 2, 4])]).toEqual([-2, 0]);
  expect(plain(core.choleskyFactor(DEFINITE))).toEqual([2, 0, 1, 3]);
});

test("each eigenvector is a row", () => {
  const a = [2, 0, 0, 0, 3, 0, 0, 0, 1];
  expect(plain(core.symmetricEigen(a))).toEqual({ values: [1, 2, 3], vectors: [0, 0, 1, 1, 0, 0, 0, 1, 0] });
  expect(plain(core.symmetricEigen(a, { vectors: false }))).toEqual({ values: [1, 2, 3], vectors: [] });
});

test("least squares takes more equations than unknowns, or fewer", () => {
  const mean = core.solveLeastSquares({ a: [[1], [1]], b: [1, 3] });
  expectClose([...mean.x, mean.rank, mean.residualNorm, mean.condition], [2, 1, Math.SQRT2, 1], { relative: 1e-15 });
  const shortest = core.solveLeastSquares({ a: [[1, 2, 2]], b: [18] });
  expectClose([...shortest.x, shortest.rank, shortest.residualNorm], [2, 4, 4, 1, 0], { absolute: 1e-14 });
  const row = new Array(20_000).fill(0.5);
  const wide = core.solveLeastSquares({ a: [row, row], b: [9000, 11_000] });
  expectClose([...wide.x, wide.rank, wide.residualNorm], [...row.fill(1), 1, 1000 * Math.SQRT2], { relative: 1e-11 });
  expect(core.solveLeastSquares({ a: [1, 0, 0, 1e-4], b: [1, 1], rankTolerance: 1e-3 }).rank).toBe(1);
});

test("no rows is no error", () => {
  const results = [
    core.solveLinear({ a: [], b: [] }).x,
    core.solveLeastSquares({ a: [], b: [] }).x,
    core.choleskyFactor([]),
  ];
  expect(plain([...results, core.symmetricEigen([]).values, core.determinant([])])).toEqual([[], [], [], [], 1]);
});

test.each([
  [() => core.solveLinear({ a: [1, 2, 3], b: [1] }), "a must be square"],
  [() => core.solveLinear({ a: A, b: [1, 2, 3] }), "b must hold 2 rows"],
  [() => core.solveLinear({ a: A, b: [] }), "b must have 2 elements or rows"],
  [() => core.solveLinear({ a: A, b: [1, NaN] }), "b[1] must be finite"],
  [() => core.invertMatrix(A, { refined: true } as never), "the name of an option"],
  [() => core.symmetricEigen(A), "a[0][1] must equal a[1][0], which is 4"],
  [() => core.choleskyFactor([1, 2, 2, 1]), "leading minor of order 2"],
  [() => core.solveLeastSquares({ a: A, b: [1, 2], rankTolerance: 1 }), "rankTolerance must be"],
])("bad input %# names its cause", (call, message) => {
  expect(call).toThrow(core.ArgumentError);
  expect(call).toThrow(message);
});

test("a large element elsewhere does not hide that a matrix is not symmetric", () => {
  const a = [1e10, 0, 0, 0, 2, 1, 0, 0, 2];
  expect(() => core.solveLinear({ a, b: [1, 1, 1], positiveDefinite: true })).toThrow(/a\[5\] must equal a\[7\]/);
});

test("a zero matrix has an infinite condition number", () => {
  expect(core.solveLeastSquares({ a: [0], b: [1] })).toMatchObject({ rank: 0, condition: Infinity });
});
