import { expect, test } from "vitest";
import { fourierTransform, inverseRealFourierTransform, realFourierTransform } from "../../src/index.js";
import { succeeds } from "../linear/stored.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

/** As in golden/generators/linear.py. */
const sample = (j: number) => (((j * j * 31 + j * 7919 + 17) % 2039) - 1019) / 1024;

test.each(golden("fourier/spectra").cases)("length $n matches a 40-digit direct sum", ({ n, at, terms }) => {
  const x = Float64Array.from({ length: 2 * n }, (_, j) => sample(j));
  const z = x.slice();
  succeeds("c06pcf", "F", z, n, []);
  const absolute = 4e-15 * Math.max(...terms.map(([a, b]) => Math.hypot(a, b)), 1);
  expectClose(
    at.flatMap((k) => [z[2 * k], z[2 * k + 1]]),
    terms.flat(),
    { absolute },
  );
  succeeds("c06pcf", "B", z, n, []);
  expectClose(z, x, { absolute: 4e-15 });
});

// A flat spectrum is the hardest case, since its largest term is no larger than the rest.
test("an impulse gives the roots of unity and a constant an impulse, at every length to 300 and a large prime", () => {
  for (const n of [...Array.from({ length: 299 }, (_, k) => k + 2), 65_539]) {
    const each = (value: (k: number) => number) => Array.from({ length: n }, (_, k) => value(k));
    const angle = (k: number) => (2 * Math.PI * (2 * k > n ? k - n : k)) / n;
    const { real, imaginary } = fourierTransform({ real: each((j) => (j === 1 ? Math.sqrt(n) : 0)) });
    expectClose(
      real,
      each((k) => Math.cos(angle(k))),
      { absolute: 4e-15 },
      `length ${n}`,
    );
    expectClose(
      imaginary,
      each((k) => -Math.sin(angle(k))),
      { absolute: 4e-15 },
      `length ${n}`,
    );
    expectClose(
      fourierTransform({ real: each(() => 1 / Math.sqrt(n)) }).real,
      each((k) => +(k === 0)),
      { absolute: 4e-15 },
    );
  }
});

test("results do not depend on which tables are kept", () => {
  const transforms = () =>
    [67, 8, 71, 9, 10, 11, 12, 13, 14, 67].map((n) =>
      fourierTransform({ real: Array.from({ length: n }, (_, j) => sample(j)) }),
    );
  const first = transforms();
  expect([first[9], transforms(), transforms()[9]]).toEqual([first[0], first, first[0]]);
});

// These are past the size of the kernels' shared memory. 2 × 75,011 takes Bluestein's method.
test("a long transform is right when its memory is new, kept and replaced", () => {
  for (const n of [360_000, 360_000, 150_022, 150_022, 360_000]) {
    const z = new Float64Array(2 * n);
    z[2] = Math.sqrt(n);
    succeeds("c06pcf", "F", z, n, []);
    const at = Array.from({ length: 1000 }, (_, i) => (i * 7919) % n);
    const angles = at.map((k) => (2 * Math.PI * (2 * k > n ? k - n : k)) / n);
    expectClose(
      at.flatMap((k) => [z[2 * k], z[2 * k + 1]]),
      angles.flatMap((angle) => [Math.cos(angle), -Math.sin(angle)]),
      { absolute: 4e-15 },
      `length ${n}`,
    );
    fourierTransform({ real: z.subarray(0, 4096) });
  }
});

test("results near the largest double do not overflow on the way", () => {
  expect([...fourierTransform({ real: new Array(4).fill(8e307) }).real]).toEqual([1.6e308, 0, 0, 0]);
});

test("the core's forms", () => {
  const plain = (result: unknown) => JSON.parse(JSON.stringify(result));
  const whole = { real: [5, -1, -1, -1], imaginary: [0, 1, 0, -1] };
  expect(plain(fourierTransform({ real: [1, 2, 3, 4] }))).toEqual(whole);
  expect(plain(fourierTransform({ ...whole, inverse: true }).real)).toEqual([1, 2, 3, 4]);
  expectClose(fourierTransform({ real: [1, 2, 3, 4], rows: 2 }).real, [5, -1, -2, 0], { absolute: 1e-14 });
  const half = realFourierTransform([1, 2, 3, 4]);
  expect(plain(half)).toEqual({ real: [5, -1, -1], imaginary: [0, 1, 0], length: 4 });
  expect(plain(inverseRealFourierTransform(half))).toEqual([1, 2, 3, 4]);
  expect(plain([fourierTransform({ real: [] }).real, inverseRealFourierTransform(realFourierTransform([]))])).toEqual([
    [],
    [],
  ]);
  expect(() => fourierTransform({ real: [1, 2, 3], rows: 2 })).toThrow(
    "rows must be a positive integer that divides 3",
  );
  expect(() => inverseRealFourierTransform({ ...half, length: 6 })).toThrow("real must have length 4");
});
