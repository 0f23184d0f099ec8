/** Numerical assertions. Each is written as `error <= limit`, so that NaN fails. */
import { expect } from "vitest";

type Numbers = number | ArrayLike<number>;

const toList = (values: Numbers) => (typeof values === "number" ? [values] : Array.from(values));

/** The spacing of doubles at `value`. */
export function ulp(value: number) {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const exponent = (view.getUint16(0) >> 4) & 0x7ff;
  return 2 ** (Math.max(exponent, 1) - 1075);
}

function expectWithin(actual: Numbers, expected: Numbers, limit: (expected: number) => number, label: string) {
  const [got, want] = [toList(actual), toList(expected)];
  expect(got.length, `${label} length`).toBe(want.length);
  const agrees = (value: number, i: number) =>
    got[i] === value || (Number.isFinite(value) && Math.abs(got[i] - value) <= limit(value));
  const i = want.findIndex((value, i) => !agrees(value, i));
  if (i >= 0) expect.fail(`${label}[${i}] is ${got[i]}, expected ${want[i]} within ${limit(want[i])}`);
}

/** |actual - expected| <= absolute + relative·|expected|, element by element. */
export function expectClose(actual: Numbers, expected: Numbers, { absolute = 0, relative = 0 }, label = "value") {
  expectWithin(actual, expected, (value) => absolute + relative * Math.abs(value), label);
}

export function expectUlps(actual: Numbers, expected: Numbers, ulps: number, label = "value") {
  expectWithin(actual, expected, (value) => ulps * ulp(value), label);
}
