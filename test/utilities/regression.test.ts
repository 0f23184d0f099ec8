import { expect, test } from "vitest";
import { Nag_AboutMean, Nag_AboutZero, ref } from "../../compat/index.js";
import { fitLine } from "../../src/index.js";
import { GAP, status, vector } from "../linear/stored.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

function inFortran(x: number[], y: number[]) {
  const result = vector(new Array(20).fill(GAP));
  return {
    code: status("g02caf", x.length, vector(x, true).values, vector(y, true).values, result.values),
    result: result.get(),
  };
}

function inC(x: number[], y: number[], weights: number[] | null, mean = Nag_AboutMean) {
  const cells = Array.from({ length: 7 }, () => ref(GAP));
  const code = status("g02cac", mean, x.length, [...x, GAP], [...y, GAP], weights && [...weights, -1], ...cells);
  return { code, figures: cells.map(({ value }) => value) };
}

test.each(golden("utilities/lines").cases)(
  "$name: matches exact arithmetic",
  ({ x, y, weights, throughOrigin, figures }) => {
    expectClose(inC(x, y, weights, throughOrigin ? Nag_AboutZero : Nag_AboutMean).figures, figures, {
      relative: 1e-14,
    });
    const { intercept, slope } = fitLine({ x, y, frequencies: weights ?? undefined, throughOrigin });
    expectClose([intercept.value, slope.value, intercept.standardError, slope.standardError], figures.slice(0, 4), {
      relative: 1e-14,
    });
    if (weights !== null) return;
    const { result } = inFortran(x, y);
    expectClose([result[6], result[5], result[8], result[7], result[4] ** 2, result[15], result[16]], figures, {
      relative: 1e-14,
    });
  },
);

test("an exact fit is no error in FL, where F and t are the largest double, and a warning in CL", () => {
  const { code, result } = inFortran([1, 2, 3], [1, -1, -3]);
  const most = Number.MAX_VALUE;
  expect([code, result[5], result[6], result[9], result[10], result[14]]).toEqual([0, -2, 3, -most, most, most]);
  expect(inC([1, 2, 3], [1, -1, -3], null)).toMatchObject({ code: "NW_RSS_EQ_ZERO", figures: { 0: 3, 1: -2, 5: 0 } });
});

test("FL codes, with the results untouched; NaN propagates", () => {
  const [same, rising] = [
    [0.1, 0.1, 0.1],
    [1, 2, 4],
  ];
  const outcomes = [inFortran([1, 2], [1, 2]), inFortran(same, rising), inFortran(rising, same)];
  expect(outcomes).toEqual([1, 2, 2].map((code) => ({ code, result: new Array(20).fill(GAP) })));
  expect(inFortran(rising, [1, NaN, 2])).toMatchObject({ code: 0, result: { 5: NaN, 6: NaN, 14: NaN } });
});

test.each([
  ["NE_BAD_PARAM", [1, 2, 4], null, 7],
  ["NE_INT_ARG_LT", [1], null],
  ["NE_NEG_WEIGHT", [1, 2, 4], [1, -1, 9]],
  ["NE_NEG_WEIGHT", [1, 2, 4], [1, NaN, 9]],
  ["NE_WT_LOW", [1, 2, 4], [0, 0, 9]],
  ["NE_SW_LOW", [1, 2, 4], [1, 0.5, 0.5]],
  ["NE_X_OR_Y_IDEN", [5, 0.1, 0.1], [0, 1.7, 2.3]],
  ["NE_X_OR_Y_IDEN", [0], null, Nag_AboutZero],
  ["NE_ZERO_DOF_RESID", [1, 2], null],
  ["NE_ZERO_DOF_RESID", [1], null, Nag_AboutZero],
])("g02cac gives %s", (code, x, weights, mean = Nag_AboutMean) => {
  expect(inC(x, [3, 1, 7].slice(0, x.length), weights, mean)).toEqual({ code, figures: new Array(7).fill(GAP) });
});

test("fitLine takes two points or level data, and names what it cannot take", () => {
  expect(fitLine({ x: [1, 3], y: [2, 6] }).slope).toMatchObject({ value: 2, standardError: NaN });
  expect(fitLine({ x: [1, 2, 3], y: [5, 5, 5] })).toMatchObject({ slope: { value: 0 }, intercept: { value: 5 } });
  for (const x of [[], [2, 2]]) expect(() => fitLine({ x, y: x })).toThrow("x must have two different values");
  expect(() => fitLine({ x: [1, 2], y: [1, 2], frequencies: [1, -1] })).toThrow("frequencies[1] must not be negative");
});
