/** What `diff` lets pass in the interpolation, Chebyshev, L1 and minimax families, and what it does not. */
import { expect, it } from "vitest";
import { callFor, generatorFor } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { times } from "../support/arrays.js";
import { judged, ruling, SHAPES, scaled } from "./support.js";

const RESULTS = SHAPES.filter(({ name }) => /^(e01(aa|b[e-h])|e02(a.|c.|g[ac]))f$/.test(name)).flatMap((shape) =>
  shape.outputs
    .filter(({ key, type, algorithmic }) => type === "real" && !algorithmic && !["wrk", "relerr"].includes(key))
    .map(({ key }) => ({ shape, name: shape.name, key })),
);

it.each(RESULTS)("$key of $name fails if it is NaN, or off by a millionth", ({ shape, key }) => {
  for (const recipe of Object.values(generatorFor(shape).kinds)) {
    const calls = times(4, (seed) => callFor(shape, recipe(new Draw(seed))));
    const agrees = (factor) => (call) =>
      judged(call, (values) => ({ values: { ...values, [key]: scaled(values[key], () => factor) } })).verdict.agrees;
    expect(calls.some(agrees(Number.NaN))).toBe(false);
    // A result that is 0, as after an exact fit, is unchanged.
    expect(calls.filter(agrees(1 + 1e-6)).length).toBeLessThanOrEqual(2);
  }
});

it("another median is an open point, but not a point beyond the medians", () => {
  const b = [1, 2, 4, 8];
  const problem = { m: 4, nplus2: 3, lda: 6, a: times(18, () => 1), b, toler: 0 };
  const at = (x) => (values) => {
    values.x[0] = x;
    values.b.set(b.map((value) => value - x));
  };
  expect([3, 4.001].map((x) => ruling("e02gaf", problem, at(x)))).toEqual(["several-optima", "value x"]);
});
