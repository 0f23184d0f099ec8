import { describe, expect, it } from "vitest";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { shapeOf } from "../../native-ref/checking/calls/index.js";
import { callFor, generatorFor, makeCase } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { curveFitProblem } from "../../native-ref/checking/families/curve-fit/problems.js";
import { l1Problem } from "../../native-ref/checking/families/l1/problems.js";
import { densityProblem } from "../../native-ref/checking/families/multivariate/problems.js";
import { gridProblem } from "../../native-ref/checking/families/spline-interpolation.js";
import { surfaceFitProblem } from "../../native-ref/checking/families/surface-fit/problems.js";
import { times } from "../support/arrays.js";
import { judged, NUMERICAL, scaled } from "./support.js";

const KNOTS = ["lamda", "mu"];
const RESULTS = NUMERICAL.flatMap((shape) =>
  shape.outputs.filter(({ type }) => type === "real").map(({ key }) => ({ shape, name: shape.name, key })),
);

function spoiled(key: string, factor: (index: number) => number) {
  return (values: Record<string, never>) => ({ values: { ...values, [key]: scaled(values[key], factor) } });
}

describe.each(RESULTS)("$key of $name", ({ shape, key }) => {
  const ordinary = times(20, (seed) => callFor(shape, generatorFor(shape).kinds.ordinary(new Draw(seed))));

  it("fails with a relative bias of 1e-8 on every ordinary case", () => {
    const missed = ordinary.filter((call) => {
      const { ours, verdict } = judged(
        call,
        spoiled(key, () => 1 + 1e-8),
      );
      // An exact fit leaves a residual of rounding error, which has no digits to bias.
      return verdict.agrees && !(Number(ours.values[key]) < 1e-12);
    });
    expect(missed).toEqual([]);
  });

  it("fails with NaN or an infinity in its first element", () => {
    for (const value of [Number.NaN, Infinity]) {
      const { verdict } = judged(
        ordinary[0],
        spoiled(key, (i) => (i === 0 ? value : 1)),
      );
      expect(verdict.agrees).toBe(false);
    }
  });

  // Knots are copies of the data, so they must be exact.
  if (KNOTS.includes(key)) return;

  it("passes with errors of 20 roundings on cases of every kind", () => {
    const verdicts = times(40, (seed) =>
      judged(
        makeCase(shape, seed).call,
        spoiled(key, (i) => 1 + (i % 2 ? 2e-15 : -2e-15)),
      ),
    );
    expect(verdicts.flatMap(({ verdict }) => verdict.differences)).toEqual([]);
  });
});

it.each([1e200, 1e-200])("judges a shortest solution with weights of %d", (weight) => {
  const data = times(6, (i) => [i, (i * i) % 7, (1 + i) / weight, weight] as const);
  const call = describeCall("e02daf", surfaceFitProblem({ data, xKnots: [], yKnots: [], eps: 1e-14 }));
  const biased = (error: number) => spoiled("c", () => 1 + error);
  expect([1e-15, 1e-8].map((error) => judged(call, biased(error)).verdict.agrees)).toEqual([true, false]);
});

describe("a large call", () => {
  const draw = new Draw(1);
  const line = (count: number) => times(count, (i) => i + draw.real(0, 0.5));
  const noise = (count: number) => times(count, () => 3 + draw.normal());
  const knots = (count: number, end: number) => times(count, (i) => ((i + 1) * end) / (count + 1));
  const points = times(30_000, () => [draw.real(0, 1), draw.real(0, 1), 3 + draw.normal(), 1] as const);
  const matrix = times(300, (i) => times(i + 1, (j) => 0.5 ** (i - j)));
  const LARGE = {
    e02baf: [
      "c",
      curveFitProblem({ x: line(1e5), y: noise(1e5), w: noise(1e5).map(Math.abs), knots: knots(5000, 1e5) }),
    ],
    e02daf: ["c", surfaceFitProblem({ data: points, xKnots: knots(20, 1), yKnots: knots(20, 1), eps: 1e-14 })],
    e01daf: ["c", gridProblem(line(300), line(300), noise(90_000))],
    e02gbf: ["el1n", l1Problem({ equations: times(5000, () => noise(11)) })],
    g01lbf: [
      "pdf",
      densityProblem({ ilog: 1, iuld: 1, matrix, mean: noise(300), points: times(200, () => noise(300)) }),
    ],
  } as const;

  it.each(Object.entries(LARGE))("of %s passes with rounding errors and fails with a bias", (name, [key, problem]) => {
    const call = describeCall(shapeOf(name).name, problem);
    const agrees = [1e-14, 1e-8].map(
      (error) =>
        judged(
          call,
          spoiled(key, () => 1 + error),
        ).verdict.agrees,
    );
    expect(agrees).toEqual([true, false]);
  });
});
