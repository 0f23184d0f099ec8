/** Checked in exact integer arithmetic. */
import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { ddAdd, ddDivide, ddMultiply, ddSqrt, low, productError, sumError } from "../../src/base/double-double.js";

const ONE = 1n << 300n;
const fixed = (...parts: number[]) => parts.reduce((sum, part) => sum + BigInt(part * 2 ** 300), 0n);
const relativeError = (got: bigint, want: bigint) => Math.abs(Number(got - want) / Number(want));

const random = new Random(1);
const pair = () => [random.logUniform(1e-6, 1e6)].flatMap((x) => [x, x * random.uniform(-5e-17, 5e-17)]);
const operands = Array.from({ length: 300 }, () => [...pair(), ...pair()]);

test("the errors of a sum and of a product are exact", () => {
  for (const [a, , b] of operands) {
    expect(fixed(a - b, sumError(a, -b))).toBe(fixed(a, -b));
    expect(fixed(a * b, productError(a, b)) * ONE).toBe(fixed(a) * fixed(b));
  }
});

test("each operation is within 2^-102", () => {
  const errors = operands.flatMap(([a, aLow, b, bLow]) => {
    const [x, y] = [fixed(a, aLow), fixed(b, bLow)];
    return [
      relativeError(fixed(ddAdd(a, aLow, b, bLow), low()), x + y),
      relativeError(fixed(ddMultiply(a, aLow, b, bLow), low()) * ONE, x * y),
      relativeError(fixed(ddDivide(a, aLow, b, bLow), low()) * y, x * ONE),
      relativeError(fixed(ddSqrt(a, aLow), low()) ** 2n, x * ONE) / 2,
    ];
  });
  expect(Math.max(...errors)).toBeLessThanOrEqual(2 ** -102);
});

test.each([-537, 511])("the square root keeps its low part at 3·4^%d", (exponent) => {
  const scale = 2 ** exponent;
  const root = fixed(ddSqrt(3 * scale * scale, 0) / scale, low() / scale);
  expect(relativeError(root ** 2n, 3n * ONE * ONE)).toBeLessThanOrEqual(2 ** -102);
});
