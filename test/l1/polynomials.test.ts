import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { times } from "../support/arrays.js";
import { exactOptimum } from "./exact.js";
import { brokenPromise, fit } from "./judge.js";

function powerSeries(from: number, to: number, m: number, degree: number, slopes: number) {
  const random = new Random(degree);
  const points = (count: number) => times(count, (i) => from + ((to - from) * i) / (count - 1));
  const powers = (t: number) => times(degree + 1, (j) => t ** j);
  const c = points(slopes).map((t) => powers(t).map((_, j, row) => (j === 0 ? 0 : j * row[j - 1])));
  const b = times(m, (i) => Math.sin((4 * i) / m - 2) + 0.1 * random.normal());
  return { a: points(m).map(powers), b, c, d: c.map(() => 0) };
}

test.each([
  [0, 1, 14, 0],
  [0, 1, 10, 6],
  [1950, 2020, 5, 0],
  [1950, 2020, 4, 6],
  [0, 1e6, 8, 0],
])("powers on [%d, %d] up to %i, with %i slopes bounded, match the exact optimum", (from, to, degree, slopes) => {
  const problem = powerSeries(from, to, 18, degree, slopes);
  expect(brokenPromise({ ...problem, optimum: exactOptimum(problem) }, fit(problem))).toBeUndefined();
});

test("a degree that doubles cannot carry is ill-conditioned, and gives a finite point", () => {
  const { status, x, norm } = fit(powerSeries(0, 1, 60, 30, 0));
  expect(status).toBe("illConditioned");
  expect([...x, norm].every(Number.isFinite)).toBe(true);
});

test.each([7, 8, 9, 10, 11])(
  "nearly singular constraints at degree %i never pass off a fit worse than a cubic",
  (degree) => {
    const cubic = fit(powerSeries(1950, 2020, 60, 3, 30));
    const { status, norm } = fit({
      ...powerSeries(1950, 2020, 60, degree, 30),
      b: powerSeries(1950, 2020, 60, 3, 0).b,
    });
    expect(cubic.status).toBe("optimal");
    expect(status === "illConditioned" || (status === "optimal" && norm <= cubic.norm)).toBe(true);
  },
);
