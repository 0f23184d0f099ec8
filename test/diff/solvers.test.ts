/** The solvers' results may differ by the tolerance asked for, and by no more. */
import { expect, it } from "vitest";
import { callFor, generatorFor } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { times } from "../support/arrays.js";
import { judged, ruling, SHAPES, scaled } from "./support.js";

const RESULTS = SHAPES.filter(
  ({ family, form }) => form === "fl" && /^(d0|c0[25]|e04)/.test(family) && family !== "d01ga",
).flatMap((shape) => {
  const reals = shape.outputs.filter(({ type, algorithmic }) => type === "real" && !algorithmic).map(({ key }) => key);
  return (shape.returns ? ["returned"] : reals).map((key) => ({ shape, name: shape.name, key }));
});

it.each(RESULTS)("$key of $name fails if it is NaN, or off by a thousandth", ({ shape, key }) => {
  const [ordinary] = Object.values(generatorFor(shape).kinds);
  for (const call of times(4, (seed) => callFor(shape, ordinary(new Draw(seed))))) {
    const agrees = (factor) =>
      judged(call, (values) => ({ values: { ...values, [key]: scaled(values[key], () => factor) } })).verdict.agrees;
    expect([Number.NaN, 1.001].map(agrees)).toEqual([false, false]);
  }
});

it("another order of roots or of abscissae is an open point", () => {
  const reverse =
    (...keys) =>
    (values) =>
      void keys.map((key) => values[key].reverse());
  const swap = ({ z }) => void z.set([z[2], z[3], z[0], z[1]]);
  const rule = { itype: 1, a: 0, b: 1, c: 1, d: 0, n: 3 };
  expect(ruling("c02agf", { a: [1, -3, 2], n: 2, scal: true }, swap)).toBe("root-order");
  expect(ruling("d01bcf", rule, reverse("abscis", "weight"))).toBe("gauss-order");
  expect(ruling("d01bcf", rule, reverse("abscis"))).toBe("value weight");
});

it("a warning in place of success is an open point, but an error is not", () => {
  const inputs = { f: "wave(1, 0)", a: 0, b: 1, epsabs: 0, epsrel: 1e-8, lw: 40, liw: 10 };
  expect([2, 6].map((status) => ruling("d01ajf", inputs, () => ({ status })))).toEqual(["convergence", "status ifail"]);
});
