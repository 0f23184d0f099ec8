import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { newL1Arena } from "../../src/l1/problem/arena.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { exactResidual } from "./exact.js";

const SIZE = 6;
const random = new Random(1);
const matrix = times(SIZE, () => times(SIZE, () => random.normal()));
const vector = times(SIZE, () => random.normal());
// A sum in twice the precision errs by about 1e-32 here, and a plain one by 1e-16.
const TOLERANCE = { absolute: 1e-30 };

function inArena(...arrays: number[][]) {
  const arena = newL1Arena(1000);
  const views = arrays.map((values) => {
    const view = arena.zeros(values.length);
    view.set(values);
    return view;
  });
  return { run: arena.run, views, at: views.map((view) => view.byteOffset) };
}

const zeros = times(SIZE, () => 0);

test("residuals that cancel match exact arithmetic", () => {
  const rhs = matrix.map((row) => dot(row, vector));
  const { run, views, at } = inArena(zeros, zeros, matrix.flat(), vector, rhs);
  run.residuals(at[0], at[1], at[2], at[3], at[4], 1e-3, SIZE, SIZE);
  const expected = matrix.map((row, i) => exactResidual(row, vector, rhs[i]));
  expectClose(views[0], expected, TOLERANCE);
});

test("a combination of rows that cancels matches exact arithmetic", () => {
  const columns = times(SIZE, (j) => matrix.map((row) => row[j]));
  const start = columns.map((column) => -dot(column, vector));
  const { run, views, at } = inArena(start, zeros, zeros, matrix.flat(), vector);
  run.addCombination(at[0], at[1], at[2], at[3], at[4], SIZE, SIZE);
  const sums = views[0].map((high, j) => high + views[1][j]);
  expectClose(
    sums,
    columns.map((column, j) => exactResidual(column, vector, -start[j])),
    TOLERANCE,
  );
});

test("a heavy row that is added and taken away leaves the sum as it was", () => {
  const { run, views, at } = inArena(vector, zeros, matrix[0]);
  for (const factor of [2 ** 40, -(2 ** 40)]) run.addExactMultiple(at[0], at[1], at[2], factor, SIZE);
  expect(Array.from(views[0], (high, j) => high + views[1][j])).toEqual(vector);
});

test("a sum of rows times powers of two, over several blocks, matches exact arithmetic", () => {
  const rows = times(75, () => times(SIZE, () => random.normal()));
  const factors = rows.map(() => random.pick([0, 0.125, -0.125, 0.0625]));
  const columns = times(SIZE, (j) => rows.map((row) => row[j]));
  const start = columns.map((column) => -dot(column, factors));
  const { run, views, at } = inArena(start, zeros, rows.flat(), factors);
  run.addExactCombination(at[0], at[1], at[2], at[3], rows.length, SIZE);
  expectClose(
    views[0].map((high, j) => high + views[1][j]),
    columns.map((column, j) => exactResidual(column, factors, -start[j])),
    TOLERANCE,
  );
});
