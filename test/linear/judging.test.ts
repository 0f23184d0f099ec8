/** What `diff` and `replay` make of another library's answers: a wrong one differs, and a defensible one is an open point. */
import { expect, test } from "vitest";
import * as compat from "../../compat/index.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { shapeOf } from "../../native-ref/checking/calls/shape.js";
import { compareOutcomes } from "../../native-ref/checking/compare/index.js";
import { callFor } from "../../native-ref/checking/diff/cases.js";

/** @param theirs what the other library gives in place of our outputs, and perhaps of our status */
function verdict(routine: string, problem, theirs) {
  const call = callFor(shapeOf(routine), problem);
  const ours = performCall(compat, call);
  const { status = ours.status, ...values } = theirs(ours.values);
  const { agrees, open } = compareOutcomes(call, ours, { status, values: { ...ours.values, ...values } });
  return agrees ? (open[0]?.question ?? "agrees") : "differs";
}

const reals = (...values: number[]) => Float64Array.from(values);

test("eigenvectors may have other signs, but not another order, length or layout", () => {
  const problem = { n: 3, a: [4, 1, 2, NaN, 3, -1, NaN, NaN, 7] };
  const changed = (element) => verdict("f02abf", problem, ({ v }) => ({ v: v.map((_, k) => element(v, k)) }));
  expect(changed((v, k) => v[k] * (1 + 2 ** -52))).toBe("agrees");
  expect(changed((v, k) => (k < 3 ? -v[k] : v[k]))).toBe("eigenvector-signs");
  const wrong = [
    (v, k) => v[(k + 3) % 9],
    (v, k) => v[k] * (1 + 1e-9),
    (v, k) => v[(3 * k + Math.floor(k / 3)) % 9],
    () => NaN,
  ];
  expect(wrong.map(changed)).toEqual(new Array(4).fill("differs"));
});

test("LU may take the other row of a tie, but not a smaller pivot, and the factors must fit", () => {
  const exchanged = (a: number[], ...factors: number[]) =>
    verdict("f07adf", { m: 2, n: 2, a }, () => ({ a: reals(...factors), ipiv: Int32Array.of(2, 2) }));
  expect(exchanged([1, -1, 2, 3], -1, -1, 3, 5)).toBe("near-singular");
  expect(exchanged([1, -1, 2, 3], -1, -1, 3, 5.000001)).toBe("differs");
  expect(exchanged([2, -1, 2, 3], -1, -2, 3, 8)).toBe("differs");
});

test("another code is excused only where rounding could decide", () => {
  const withCode = (routine: string, a: number[], status: number) =>
    verdict(routine, { n: 2, a, b: [1, 2] }, () => ({ status }));
  const [nearly, plainly, regular] = [
    [1, 1, 1, 1 + 1e-15],
    [1, 1, 0, 0],
    [2, 1, 1, 2],
  ];
  expect([withCode("f04arf", nearly, 1), withCode("f04asf", nearly.with(1, NaN), 1)]).toEqual([
    "near-singular",
    "near-singular",
  ]);
  expect([withCode("f04arf", nearly, 2), withCode("f04arf", plainly, 0), withCode("f04asf", regular, 1)]).toEqual(
    new Array(3).fill("differs"),
  );
});

test("least squares may have another rank only at the threshold, and no bias", () => {
  const problem = (tol: number) => ({ m: 3, n: 2, a: [1, 0, 0, 0, 0.25, 0], b: [1, 1, 1], tol });
  expect([0.25, 0.3].map((tol) => verdict("f04jgf", problem(tol), () => ({ irank: 2 })))).toEqual([
    "near-singular",
    "differs",
  ]);
  expect(verdict("f04jgf", problem(0), ({ b }) => ({ b: b.map((x) => x * (1 + 1e-9)) }))).toBe("differs");
});
