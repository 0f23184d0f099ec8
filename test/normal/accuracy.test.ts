import fc from "fast-check";
import { expect, test } from "vitest";
import { normalQuantile } from "../../src/distributions/normal/index.js";
import { expectWithinUnits, regionsOf } from "../elementary/truth.js";
import { expectUlps } from "../support/compare.js";

const BUDGET_ULPS = 2;

test.each(regionsOf("normal/quantile"))("matches mpmath: %s", (_, rows) => {
  const deviates = rows.map(([tail, p]) => normalQuantile(p, { tail }));
  expectWithinUnits(deviates, rows, BUDGET_ULPS);
});

test.each([
  ["upper", 0.025, 100, 15, "129.39945976810083"],
  ["upper", 1e-300, 0, 1, "37.047096299361199"],
  ["confidence", 1e-20, 0, 1, "1.2533141373155002e-20"],
  ["significance", 1e-17, 0, 1, "8.5739440767208827"],
  ["significance", 5e-324, 0, 1, "38.485408335567342"],
])("matches mpmath where other libraries broke: %s %d", (tail, p, mean, sd, expected) => {
  expectUlps(normalQuantile(p, { tail, mean, sd }), Number(expected), BUDGET_ULPS);
});

// Each piece is fitted alone, so a wrong row shows as a step against its neighbour.
test("adjacent pieces meet", () => {
  const edges = (first, last) =>
    Array.from({ length: 8 * (last - first) }, (_, i) => 2 ** (first + (i >> 3)) * (1 + (2 * (i % 8) + 1) / 16));
  const inTail = edges(3, 10).filter((t) => t < 700);
  for (const w of [...edges(-12, 0), 2 ** -12, ...inTail.map((t) => Math.exp(-t))]) {
    const h = 2 ** -30 * w;
    const [before, at, after] = normalQuantile([w - h, w, w + h], { tail: "significance" });
    // The second difference is below 2^-60, and w ± h is rounded by 2^-53·w.
    expect(Math.abs(before - 2 * at + after), `at ${w}`).toBeLessThanOrEqual(16 * Number.EPSILON * Math.max(at, 0.25));
  }
});

test("the four tails agree to the bit wherever their probabilities convert exactly", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 51 - 1 }), (numerator) => {
      const p = numerator / 2 ** 52;
      const z = normalQuantile(p, { tail: "upper" });
      expect(normalQuantile([p, 1 - p])).toEqual(Float64Array.of(-z, z));
      expect(normalQuantile(2 * p, { tail: "significance" })).toBe(z);
      expect(normalQuantile(1 - 2 * p, { tail: "confidence" })).toBe(z);
    }),
    { numRuns: 1000 },
  );
});

test("a large sd finds all the digits of a subnormal deviate: z = p·√(π/2)", () => {
  const quantile = normalQuantile(2 ** -1074, { tail: "confidence", sd: 2 ** 1000 });
  expectUlps(quantile, 2 ** -74 * Math.sqrt(Math.PI / 2), BUDGET_ULPS);
});

test("sd·z may overflow when the quantile does not: mpmath's z", () => {
  expectUlps(normalQuantile(0.025, { tail: "upper", mean: -1e308, sd: 1e308 }), 9.599639845400543e307, 4);
  expect(normalQuantile(0.025, { mean: -1e308, sd: 1e308 })).toBe(-Infinity);
});
