import { expect, test } from "vitest";
import * as core from "../../src/index.js";

const x = [0, 1, 2, 3];
const spline = core.interpolateSpline({ x, y: x });
const surface = core.interpolateSurface({ x, y: x, z: [...x, ...x, ...x, ...x] });
const normal = core.multivariateNormal({ mean: [0], variances: [1] });

test.each([
  ["constraint", () => core.fitL1({ a: x, b: x, constraint: { c: [1], d: [2] } })],
  ["weight", () => core.fitSpline({ x, y: x, weight: x })],
  ["eps", () => core.fitSurface({ x, y: x, z: x, eps: 1e-6 })],
  ["cov", () => core.multivariateNormal({ mean: [0], cov: [1] })],
  ["log", () => normal.pdf([0], { log: true })],
  ["order", () => spline.evaluate(1, { order: 1 })],
  ["left", () => spline.derivatives(1, { left: true })],
  ["a", () => spline.integral({ a: 1 })],
  ["dx", () => surface.evaluateGrid(x, x, { dx: 1 })],
  ["from", () => surface.integral({ from: 1 })],
])("the misspelt option %s is refused by name, since its default would give another number", (name, call) => {
  expect(call).toThrow(expect.objectContaining({ name: "ArgumentError", value: name }));
});

test("an array in place of the options is refused", () => {
  expect(() => spline.evaluate(x, new Float64Array(4))).toThrow(/options must be an object/);
});
