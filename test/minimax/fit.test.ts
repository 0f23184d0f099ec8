import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { fitMinimax } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

const powersOf = (points, count) => points.map((t) => times(count, (j) => t ** j));

test.each(golden("polynomial/norms").cases)(
  "HiGHS's least norm, however it is scaled: $name",
  ({ a, b, minimax, rank }) => {
    for (const step of [1, 1e20]) {
      const fit = fitMinimax({
        a: a.map((row) => row.map((value, j) => value * step ** (j - 4))),
        b: b.map((value) => value / step),
      });
      expect([fit.status, fit.rank]).toEqual(["optimal", rank]);
      expectClose(fit.norm * step, minimax, { relative: 1e-12 });
      const residuals = a.map((row, i) =>
        row.reduce((rest, value, j) => rest - value * step ** (j - 3) * fit.x[j], b[i]),
      );
      expectClose(
        fit.residuals.map((value) => value * step),
        residuals,
        { absolute: 1e-13 },
      );
      if (rank < a[0].length) expect(fit.isUnique).toBe(false);
    }
  },
);

test("a polynomial's largest residuals alternate, once more than it has coefficients", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 9 }), (seed, count) => {
      const random = new Random(seed);
      const points = times(60, (i) => (i + random.uniform(0, 0.9)) / 30 - 1);
      const fit = fitMinimax({ a: powersOf(points, count), b: points.map((t) => Math.abs(t) + 0.1 * random.normal()) });
      const signs = fit.residuals.filter((r) => Math.abs(r) >= fit.norm * (1 - 1e-10)).map(Math.sign);
      expect(signs.filter((sign, i) => sign !== signs[i - 1]).length).toBeGreaterThan(count);
      expect([fit.status, fit.isUnique]).toEqual(["optimal", true]);
    }),
  );
});

test("x⁶ differs from its best quintic by T₆/32", () => {
  const points = times(61, (i) => Math.cos((i * Math.PI) / 60));
  const { x, norm } = fitMinimax({ a: powersOf(points, 6).flat(), b: points.map((t) => t ** 6) });
  expectClose([...x, norm], [1 / 32, 0, -18 / 32, 0, 48 / 32, 0, 1 / 32], { absolute: 1e-14 });
});

test("the ties of symmetric grids take few exchanges", () => {
  for (let side = 5; side <= 15; side++) {
    const grid = times(side * side, (k) => [k % side, Math.floor(k / side)].map((i) => (2 * i) / (side - 1) - 1));
    const a = grid.map(([x, y]) => times(25, (k) => x ** (k % 5) * y ** Math.floor(k / 5)));
    const { status, steps } = fitMinimax({ a, b: grid.map(([x, y]) => Math.exp(-x * x - y * y)) });
    expect([status, steps < 250]).toEqual(["optimal", true]);
  }
});

test.each([
  ["one unknown", { a: [1, 1, 1], b: [1, 2, 7] }, { norm: 3, rank: 1, isUnique: true }],
  [
    "a square system",
    {
      a: [
        [2, 0],
        [0, 4],
      ],
      b: [2, 2],
    },
    { norm: 0, rank: 2, isUnique: true },
  ],
  ["fewer equations than unknowns", { a: [[1, 2, 4]], b: [8] }, { norm: 0, rank: 1, isUnique: false }],
  ["a zero row that sets the norm", { a: [0, 1, 1], b: [5, 0, 1] }, { norm: 5, rank: 1, isUnique: false }],
  ["b = 0", { a: [1, 2], b: [0, 0] }, { norm: 0, rank: 1, isUnique: true }],
])("%s", (_, problem, { norm, ...rest }) => {
  const fit = JSON.parse(JSON.stringify(fitMinimax(problem)));
  expect(fit).toMatchObject({ status: "optimal", x: expect.any(Array), ...rest });
  expectClose(fit.norm, norm, { absolute: 1e-14 });
});

test("a large row does not hide the rank", () => {
  expect(
    fitMinimax({
      a: [
        [1e20, 1e20],
        [1, 0],
        [0, 1],
      ],
      b: [0, 1, 1],
    }).rank,
  ).toBe(2);
});

test("powers of dates give the centred problem's norm, or no claim to it", () => {
  const random = new Random(3);
  const statuses = times(60, (trial) => {
    const [count, origin] = [3 + (trial % 3), trial % 2 ? 1950 : 100];
    const [steps, b] = [times(20, (i) => i - 10), times(20, () => random.normal())];
    const fit = fitMinimax({
      a: powersOf(
        steps.map((t) => t + origin),
        count,
      ),
      b,
    });
    const { norm } = fitMinimax({ a: powersOf(steps, count), b });
    if (fit.status === "optimal" && fit.rank === count) expectClose(fit.norm, norm, { relative: 1.01e-9 });
    return fit.status;
  });
  expect(new Set(statuses)).toEqual(new Set(["optimal", "illConditioned"]));
});

test.each([1e-300, 1e300])("an x out of range is not optimal, with A of size %d", (size) => {
  expect(fitMinimax({ a: [size, size], b: [1 / size, 3 / size] }).status).toBe("illConditioned");
});

test.each([
  ["a[1][0] must be finite", { a: [[1], [NaN]], b: [1, 2] }],
  ["a must have 2 rows", { a: [[1]], b: [1, 2] }],
  ["at least one row and one column", { a: [], b: [] }],
  ["the name of an option", { a: [1], b: [1], weights: [1] }],
  ["the limit is 400", { a: times(401, () => 1), b: [1] }],
])("it says: %s", (message, options) => {
  expect(() => fitMinimax(options)).toThrow(message);
});
