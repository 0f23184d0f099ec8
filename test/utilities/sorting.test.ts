import fc from "fast-check";
import { expect, test } from "vitest";
import { Nag_Descending } from "../../compat/index.js";
import { sortingOrder } from "../../src/index.js";
import { GAP, status, succeeds, vector } from "../linear/stored.js";

const numbers = fc.array(fc.constantFrom(-Infinity, -1, 0, 2, 2.5, Infinity, NaN), { minLength: 1, maxLength: 30 });

/** By counting: an element follows those that beat it, and its equals that came earlier. */
function ranksOf(values: number[], sign: number) {
  const beats = (a: number, b: number) => sign * a < sign * b || (Number.isNaN(b) && !Number.isNaN(a));
  return values.map((b, j) => values.filter((a, i) => beats(a, b) || (i < j && !beats(b, a))).length);
}

test("ranks run from m1, ties keep their order, NaN goes last, and nothing before m1 is touched", () => {
  fc.assert(
    fc.property(numbers, fc.constantFrom("ascending", "D"), (values, order) => {
      const [m2, ranks] = [values.length + 2, ranksOf(values, order === "D" ? -1 : 1)];
      const indices = ranks.map((_, k) => ranks.indexOf(k));
      const [given, irank] = [[GAP, GAP, ...values], new Array(m2).fill(GAP)];
      succeeds("m01daf", vector(given, true).values, 3, m2, order, irank);
      expect(irank).toEqual([GAP, GAP, ...ranks.map((rank) => rank + 3)]);
      const [moved, sorted] = [vector(given), vector(given)];
      succeeds("m01eaf", moved.values, 3, m2, irank);
      succeeds("m01caf", sorted.values, 3, m2, order);
      for (const result of [moved, sorted]) expect(result.get()).toEqual([GAP, GAP, ...indices.map((i) => values[i])]);
      succeeds("m01zaf", irank, 3, m2);
      expect(irank).toEqual([GAP, GAP, ...indices.map((i) => i + 3)]);
      expect([...sortingOrder(values, { descending: order === "D" })]).toEqual(indices);
    }),
  );
});

test("m01ajf gives indices, not ranks, and m01anf sorts between two indices", () => {
  const [a, ind, part] = [vector([3, 1, 2, 1]), Int32Array.of(0, 0, 0, 0, -7), vector([9, 3, 1, 2, 0])];
  succeeds("m01ajf", a.values, [], ind, [], 4, 0);
  succeeds("m01anf", part.values, 2, 4);
  expect([a.get(), [...ind], part.get()]).toEqual([
    [1, 1, 2, 3],
    [2, 4, 3, 1, -7],
    [9, 1, 2, 3, 0],
  ]);
});

test("the C forms have no range, and count from 0", () => {
  const [ranks, vec] = [[2, 3, 1, 0], vector([1, 3, 2])];
  succeeds("m01zac", ranks, 4);
  succeeds("m01cac", vec.values, 3, Nag_Descending);
  expect([ranks, vec.get()]).toEqual([
    [3, 2, 0, 1],
    [3, 2, 1],
  ]);
  expect([status("m01zac", [1, 2], 2), status("m01zac", [], 0)]).toEqual(["NE_BAD_RANK", "NE_INT_ARG_LT"]);
});

test("an empty range is an error, and so is an unknown order", () => {
  for (const [m1, m2] of [
    [0, 1],
    [1, 0],
    [3, 2],
  ]) {
    const codes = [
      status("m01daf", [], m1, m2, "X", []),
      status("m01eaf", [], m1, m2, []),
      status("m01zaf", [], m1, m2),
    ];
    expect([...codes, status("m01anf", [], m1, m2)]).toEqual([1, 1, 1, 1]);
  }
  expect([status("m01daf", [], 1, 1, "X", []), status("m01ajf", [], [], [], [], 0, 1)]).toEqual([2, 1]);
});

test.each([
  [[9, 1, 3, 4], 2],
  [[9, 2, 2, 5], 2],
  [[9, 2.5, 3, 4], 2],
  [[9, 2 ** 32 + 2, 3, 4], 2],
  [[9, 4, 2, 4], 3],
])("ranks %j from element 2 give %i, and change nothing", (ranks, code) => {
  const copy = [...ranks];
  expect([status("m01eaf", vector([1, 2, 3, 4], true).values, 2, 4, copy), status("m01zaf", copy, 2, 4)]).toEqual([
    code,
    code,
  ]);
  expect(copy).toEqual(ranks);
});
