import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { HermiteSpline, interpolateMonotone } from "../../src/index.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { blank, cl, fl, UNTOUCHED } from "./support.js";

const near = (expected) => ({ absolute: 1e-13 * largest(expected) });

describe.each(golden("polynomial/monotone").cases)("SciPy's PCHIP: $name", (given) => {
  const { x, y, slopes, points, values, derivatives, integrals } = given;

  test("is the core's, from points in any order", () => {
    const curve = interpolateMonotone({ x: x.toReversed(), y: y.toReversed() });
    expectClose(curve.slopes, slopes, near(slopes));
    expectClose(curve.evaluate(points, { extrapolate: true }), values, near(values));
    expectClose(curve.evaluate(points, { extrapolate: true, derivative: 1 }), derivatives, near(derivatives));
    expectClose(
      points.map((to) => curve.integral({ from: points[0], to, extrapolate: true })),
      integrals,
      near(integrals),
    );
  });

  test("is compat's, with a warning beyond the nodes, and no element past the sizes is used", () => {
    const [n, m, padded] = [x.length, points.length, (list) => [...list, NaN]];
    const [d, pf, pd, pint] = [blank(n + 1), blank(m + 1), blank(m + 1), nag.ref()];
    expect(fl(nag.e01bef, n, padded(x), padded(y), d)).toBe(0);
    expectClose(d, [...slopes, UNTOUCHED], near(slopes));
    expect(fl(nag.e01bgf, n, padded(x), padded(y), d, m, padded(points), pf, pd)).toBe(4);
    expectClose(pf, [...values, UNTOUCHED], near(values));
    expectClose(pd, [...derivatives, UNTOUCHED], near(derivatives));
    const inPlace = Float64Array.from(points);
    expect(cl(nag.e01bfc, n, x, y, d, m, inPlace, inPlace)).toBe(nag.NW_EXTRAPOLATE);
    expect(inPlace).toEqual(pf.subarray(0, m));
    expect(fl(nag.e01bhf, n, x, y, d, points[0], points[m - 1], pint)).toBe(3);
    expectClose(pint.value, integrals[m - 1], near(integrals));
  });
});

test("each piece runs monotonely from one datum to the next, and meets both exactly", () => {
  const size = fc.integer({ min: -40, max: 40 }).map((k) => 1.7 ** k);
  const steps = fc.array(fc.tuple(size, size, fc.constantFrom(1, 1, 1, 0, -1)), { minLength: 2, maxLength: 9 });
  fc.assert(
    fc.property(steps, (list) => {
      const x = list.map((_, i) => list.slice(0, i + 1).reduce((sum, [gap]) => sum + 1e-3 + gap, 0));
      const y = list.map((_, i) => list.slice(0, i + 1).reduce((sum, [, rise, sign]) => sum + sign * rise, 0));
      const curve = interpolateMonotone({ x, y });
      expect([...curve.evaluate(x)]).toEqual(y);
      for (let i = 1; i < x.length; i++) {
        const values = curve.evaluate(times(21, (k) => Math.min(x[i], x[i - 1] + ((x[i] - x[i - 1]) * k) / 20)));
        const direction = Math.sign(y[i] - y[i - 1]);
        expect(values.every((value, k) => k === 0 || [0, direction].includes(Math.sign(value - values[k - 1])))).toBe(
          true,
        );
      }
    }),
  );
});

test.each(golden("polynomial/monotone").cases)("many points at once give the bits of each alone: $name", ({ x, y }) => {
  const [curve, range] = [interpolateMonotone({ x, y }), x.at(-1) - x[0]];
  const edges = x.flatMap((node, i) => [node, (node + x[i + 1]) / 2, node * (1 + 2e-16), node * (1 - 2e-16)]);
  const scattered = [...times(2000, (k) => x[0] + range * (1.1 * ((k * 0.618034) % 1) - 0.05)), ...edges];
  const sorted = Float64Array.from(scattered).sort();
  const points = [...scattered, ...sorted, ...sorted.reverse()];
  for (const derivative of [0, 1]) {
    const options = { derivative, extrapolate: true };
    expect([...curve.evaluate(points, options)]).toEqual(points.map((point) => curve.evaluate(point, options)));
  }
  const inside = times(2000, (k) => x[0] + (range * k) / 2000);
  const codeOf = (px) => fl(nag.e01bff, x.length, x, y, curve.slopes, px.length, px, blank(px.length));
  expect([x.at(-1), x.at(-1) * (1 + 3e-16), x[0] * (1 - 3e-16)].map((last) => codeOf([...inside, last]))).toEqual([
    0, 4, 4,
  ]);
});

test.each([1e-200, 1e200])("slopes whose products would leave the range scale with the data, by %d", (scale) => {
  const { x, y, slopes } = golden("polynomial/monotone").cases.find(({ name }) => name === "rising 0");
  const curve = interpolateMonotone({ x, y: y.map((value) => value * scale) });
  expectClose(
    curve.slopes.map((slope) => slope / scale),
    slopes,
    near(slopes),
  );
});

describe("the core", () => {
  const line = interpolateMonotone({ x: [0, 2], y: [1, 5] });

  test("gives a number for a number, NaN for NaN, and fills `out`", () => {
    const out = Float64Array.of(1, NaN);
    expect([line.evaluate(1), line.evaluate(NaN), line.integral(), line.integral({ to: NaN })]).toEqual([
      3,
      NaN,
      6,
      NaN,
    ]);
    expect(line.evaluate(out, { out })).toBe(out);
    expect([...out]).toEqual([3, NaN]);
    expect(JSON.stringify(line.evaluate([0, 1]))).toBe("[1,3]");
  });

  test.each([
    ["x[1] must be in the domain [0, 2], but is 3", () => line.evaluate([1, 3])],
    ["to must be in the domain", () => line.integral({ to: -1 })],
    ["derivative must be one of 0, 1", () => line.evaluate(1, { derivative: 2 })],
    ["the name of an option", () => line.evaluate(1, { extrapolation: true })],
    ["x[2] must differ from x[0]", () => interpolateMonotone({ x: [1, 0, 1], y: [1, 2, 3] })],
    ["x must have at least 2", () => interpolateMonotone({ x: [1], y: [1] })],
    ["slopes that do not overflow", () => interpolateMonotone({ x: [0, 1e-300], y: [0, 1e300] })],
    ["x[1] must be above x[0]", () => new HermiteSpline({ x: [1, 0], y: [0, 0], slopes: [0, 0] })],
  ])("says: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});

describe("compat", () => {
  const [f, d] = [
    [0, 1, 4],
    [0, 2, 4],
  ];

  test.each([
    [1, [0, 1, 2], 1, nag.NE_INT_ARG_LT],
    [3, [0, 1, 1], 2, nag.NE_NOT_MONOTONIC],
    [3, [0, 2, 1], 2, nag.NE_NOT_MONOTONIC],
    [3, [0, NaN, 2], 2, nag.NE_NOT_MONOTONIC],
    [3, [-1e308, 1e308, 1.1e308], 2, nag.NE_NOT_MONOTONIC],
  ])("refuses n = %i and x = %j, and writes nothing", (n, x, ifail, code) => {
    const out = blank(3);
    const calls = { e: [out], f: [d, 1, [1], out], g: [d, 1, [1], out, out], h: [d, 0, 1, out] };
    for (const [letter, rest] of Object.entries(calls)) {
      expect([
        fl(Reflect.get(nag, `e01b${letter}f`), n, x, f, ...rest),
        cl(Reflect.get(nag, `e01b${letter}c`), n, x, f, ...rest),
      ]).toEqual([ifail, code]);
    }
    expect(out).toEqual(blank(3));
  });

  test("needs a point, takes both ends as inside, and warns of NaN and of equal limits outside", () => {
    const [x, out] = [[0, 1, 2], blank(2)];
    expect(fl(nag.e01bff, 3, x, f, d, 0, [], out)).toBe(3);
    expect([fl(nag.e01bff, 3, x, f, d, 2, [2, 0], out), ...out]).toEqual([0, 4, 0]);
    expect([fl(nag.e01bff, 3, x, f, d, 2, [NaN, 1], out), ...out]).toEqual([4, NaN, 1]);
    expect([cl(nag.e01bhc, 3, x, f, d, 5, 5, out), out[0]]).toEqual([nag.NW_INTERVAL_EXTRAPOLATE, 0]);
  });
});

describe("Aitken's scheme", () => {
  test("takes unsorted points, shifts them, and ignores n1 and n2", () => {
    const [a, b, c] = [[3, 0, 1, UNTOUCHED], [9, 0, 1, UNTOUCHED], blank(4)];
    nag.e01aaf(a, b, c, 0, -5, 2, 2);
    expectClose(c, [6, 5, 4, UNTOUCHED], { absolute: 1e-15 });
    expect([...a, b[3]]).toEqual([1, -2, -1, UNTOUCHED, UNTOUCHED]);
  });

  test("divides by zero at a tie, and needs two points", () => {
    const c = blank(1);
    nag.e01aaf([1, 1], [2, 3], c, 2, 1, 1, 0);
    expect(Number.isFinite(c[0])).toBe(false);
    expect(cl(nag.e01aac, 0, [1], [1], c, 0)).toBe(nag.NE_INT);
    expect(() => nag.e01aaf([1], [1], c, 1, 0, 0, 0)).toThrow(RangeError);
  });
});
