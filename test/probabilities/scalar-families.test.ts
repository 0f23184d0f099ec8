// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the tables name the routines
import { expect, test } from "vitest";
import { FAMILIES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { expectUlps } from "../support/compare.js";
import { MEMBERS } from "./tails.js";

const { nagError, ref } = compat;
const CELLS = { g01bj: 3, g01bk: 3, g01bl: 3, g01ee: 3, s14ba: 2 };
const UNTOUCHED = -7;

/** The results and codes of the FL and CL forms, whose results must agree. */
function call(family: string, ...args: (number | string)[]) {
  const [ifail, fail] = [ref(1), nagError()];
  const results = (form: string, given: unknown[], status: unknown) => {
    const cells = Array.from({ length: CELLS[family] ?? 0 }, () => ref(UNTOUCHED));
    const value = compat[family + form](...given, ...cells, status);
    return cells.length > 0 ? cells.map((cell) => cell.value) : [value];
  };
  const values = results("f", args, ifail);
  expect(
    results(
      "c",
      args.map((one) => (typeof one === "string" ? MEMBERS[one.toUpperCase()] : one)),
      fail,
    ),
  ).toEqual(values);
  return { values, ifail: ifail.value, code: fail.message.split(":")[0] };
}

const [TINY, BELOW_ONE, OVER_MILLION] = [5e-324, 1 - 2 ** -53, 1e6 + 2 ** -33];

/** By family: arguments, ifail, the CL code (after NE_REAL_ARG_ if it has two letters), and the nearest arguments that pass. */
const FAILURES = {
  g01bj: [
    [[-1, 0, -1], 1, "NE_INT_ARG_LT", [0, 0.5, 0]],
    [[3, 0, -1], 2, "LE", [3, TINY, 1]],
    [[3, NaN, 1], 2, "LE"],
    [[3, 1, 1], 2, "GE", [3, BELOW_ONE, 1]],
    [[3, 0.5, -1], 3, "NE_INT_ARG_LT"],
    [[3, 0.5, 4], 3, "NE_2_INT_ARG_GT", [3, 0.5, 3]],
    [[2 ** 53, 1e-15, 1], 4, "NE_ARG_TOO_LARGE", [2 ** 53 - 1, 1e-15, 1]],
    [[4000001, 0.5, 1], 5, "NE_VARIANCE_TOO_LARGE", [4e6, 0.5, 1]],
  ],
  g01bk: [
    [[0, -1], 1, "LE", [TINY, 0]],
    [[2e6, -1], 2, "NE_INT_ARG_LT"],
    [[OVER_MILLION, 1], 3, "GT", [1e6, 1]],
  ],
  g01bl: [
    [[-1, -1, 0, 0], 1, "NE_INT_ARG_LT", [0, 0, 0, 0]],
    [[9, -1, -1, 0], 2, "NE_INT_ARG_LT", [1, 0, 1, 0]],
    [[9, 10, 3, 3], 2, "NE_2_INT_ARG_GT", [9, 9, 3, 3]],
    [[9, 3, -1, 0], 3, "NE_INT_ARG_LT"],
    [[9, 3, 10, 3], 3, "NE_2_INT_ARG_GT", [9, 3, 9, 3]],
    [[9, 3, 4, -1], 4, "NE_INT_ARG_LT"],
    [[9, 3, 4, 4], 4, "NE_2_INT_ARG_GT"],
    [[9, 4, 3, 4], 4, "NE_2_INT_ARG_GT"],
    [[9, 6, 7, 3], 4, "NE_4_INT_ARG_CONS", [9, 6, 7, 4]],
    [[2 ** 53, 3, 4, 0], 5, "NE_ARG_TOO_LARGE", [2 ** 53 - 1, 3, 4, 0]],
    [[16e6, 8e6, 8e6, 4e6], 6, "NE_VARIANCE_TOO_LARGE", [16e6 - 2, 8e6 - 1, 8e6 - 1, 4e6]],
  ],
  g01ce: [
    [[0], 1, "LE", [TINY]],
    [[1], 1, "GE", [BELOW_ONE]],
  ],
  g01eb: [
    [["X", 1, 0], 1, "NE_BAD_PARAM", ["s", 1, 1]],
    [["L", 1, BELOW_ONE], 2, "LT"],
  ],
  g01ec: [
    [["S", -1, 0], 1, "NE_BAD_PARAM"],
    [["L", -TINY, 0], 2, "LT", ["u", 0, 1]],
    [["L", 1, 0], 3, "LE", ["L", 1, TINY]],
  ],
  g01ed: [
    [["C", -1, 1, 1], 1, "NE_BAD_PARAM"],
    [["L", -TINY, 0, 1], 2, "LT", ["L", 0, 1, 1]],
    [["L", 1, 0, 1], 3, "LE", ["L", 1, TINY, 1]],
    [["L", 1, 1, 0], 3, "LE", ["L", 1, 1, TINY]],
  ],
  g01ee: [
    [[-TINY, 0, 1, 0], 1, "LT", [0, 1, 1, 0]],
    [[1.5, 1, 1, 0], 1, "GT", [1, 1, 1, -1]],
    [[0.5, 1, 0, 0], 2, "LE", [0.5, TINY, TINY, 0]],
    [[0.5, OVER_MILLION, 1, 0], 2, "GT", [0.5, 1e6, 1e6, 0]],
  ],
  g01ef: [
    [["S", 1, 1, 1], 1, "NE_BAD_PARAM"],
    [["U", -TINY, 0, 1], 2, "LT", ["U", 0, 1, 1]],
    [["U", 1, 0, 1], 3, "LE", ["U", 1, TINY, 1]],
    [["U", 1, 1, NaN], 3, "LE", ["U", 1, 1, TINY]],
  ],
  g01fa: [
    [["X", 0], 1, "NE_BAD_PARAM"],
    [["C", 0], 2, "LE", ["C", TINY]],
    [["S", 1], 2, "GE", ["S", BELOW_ONE]],
  ],
  g01fb: [
    [["X", 0, 1], 1, "NE_BAD_PARAM"],
    [["L", 0, 0], 2, "LE", ["L", TINY, 2]],
    [["L", 1, 1], 2, "GE", ["L", BELOW_ONE, 1]],
    [["L", 0.5, BELOW_ONE], 3, "LT"],
  ],
  g01fc: [
    [[-TINY, 0], 1, "LT", [0, 1]],
    [[1, 1], 1, "GE", [BELOW_ONE, 1]],
    [[0.5, 0], 2, "LE", [0.5, TINY]],
  ],
  g01fd: [
    [[-TINY, 0, 1], 1, "LT", [0, 1, 1]],
    [[1, 1, 1], 1, "GE", [BELOW_ONE, 1, 1]],
    [[0.5, 1, 0], 2, "LE", [0.5, TINY, 1]],
  ],
  g01fe: [
    [[-TINY, 0, 1, 0], 1, "LT", [0, 1, 1, 0]],
    [[1.5, 1, 1, 0], 1, "GT", [1, 1, 1, 2]],
    [[0.5, 0, 1, 0], 2, "LE", [0.5, TINY, 1, 0]],
    [[0.5, 1, OVER_MILLION, 0], 2, "GT", [0.5, 1, 1e6, 0]],
  ],
  g01ff: [
    [[-TINY, 0, 1, 0], 1, "LT", [0, 1, 1, 0]],
    [[1, 1, 1, 0], 1, "GE", [BELOW_ONE, 1, 1, -1]],
    [[0.5, 1, 0, 0], 2, "LE", [0.5, TINY, TINY, 0]],
    [[0.5, OVER_MILLION, 1, 0], 2, "GT", [0.5, 1e6, 1e7, 0]],
  ],
  g01ha: [
    [[0, 0, -1.001], 1, "LT", [0, 0, -1]],
    [[0, 0, 1.001], 1, "GT", [0, 0, 1]],
  ],
  g01ka: [
    [[0, 0, 8.8e-309], 1, "NE_REAL", [0, 0, 8.9e-309]],
    [[0, 0, 1.8e307], 2, "NE_UNDERFLOW", [0, 0, 1.79e307]],
  ],
  g01kf: [
    [[1, 0, 0], 1, "NE_REAL", [1, TINY, 1]],
    [[1, 1, 0], 2, "NE_REAL"],
    [[4.5e297, 1, 1e-10], 3, "NE_OVERFLOW", [4.4e297, 1, 1e-10]],
  ],
  s14ba: [
    [[0, -1, 0], 1, "LE", [TINY, 1, 0]],
    [[1, -TINY, 0], 2, "LT", [1, 0, 2]],
  ],
};

const inFull = (code: string) => (code.length === 2 ? `NE_REAL_ARG_${code}` : code);

test.each(Object.entries(FAILURES))(
  "%s gives each of its codes, and its value after a soft failure",
  (family, rows) => {
    const after = family in CELLS && family !== "g01ee" ? UNTOUCHED : 0;
    for (const [args, ifail, code, valid] of rows) {
      const values = Array(CELLS[family] ?? 1).fill(after);
      expect(call(family, ...args), String(args)).toEqual({ values, ifail, code: inFull(code) });
      if (valid === undefined) continue;
      const passed = call(family, ...valid);
      expect([passed.ifail, passed.values.every(Number.isFinite)], `${valid}: ${passed.values}`).toEqual([0, true]);
    }
    const described = FAMILIES.find(({ name }) => name === family).routines.find(({ form }) => form === "cl").errors;
    expect(new Set(rows.map((row) => inFull(row[2])))).toEqual(new Set(described.map(({ status }) => status)));
  },
);

test.each([
  ["g01bj", [0, 0.3, 0], [1, 0, 1]],
  ["g01bl", [5, 5, 2, 2], [1, 0, 1]],
  ["g01ec", ["U", 0, 3], [1]],
  ["g01ed", ["L", 0, 3, 4], [0]],
  ["g01ee", [0, 0.5, 2, 0], [0, 1, Infinity]],
  ["g01ee", [1, 3, 1, 0], [1, 0, 3]],
  ["g01fc", [0, 3], [0]],
  ["g01fd", [0, 3, 4], [0]],
  ["g01fe", [1, 3, 4, 0], [1]],
  ["g01ff", [0, 3, 4, 0], [0]],
  ["g01kf", [-1, 2, 1], [0]],
  ["g01kf", [0, 1, 4], [0.25]],
  ["g01kf", [0, 0.5, 4], [Infinity]],
  ["g01eb", ["L", NaN, 3], [NaN]],
  ["g01ha", [NaN, 0, 0.5], [NaN]],
  ["s14ba", [2, 0, 0], [0, 1]],
  ["s14ba", [2, Infinity, 0], [1, 0]],
])("%s%j is on an edge, and gives %j", (family, args, values) => {
  expect(call(family, ...args)).toMatchObject({ values, ifail: 0 });
});

test.each([
  ["g01ed", ["U", 1e100, 2, 2], 1e-100],
  ["g01fc", [1e-200, 2], 2e-200],
  ["g01fd", [1e-200, 2, 2], 1e-200],
  ["g01ff", [1e-300, 1, 3, 0.5], 3e-300],
  ["g01fe", [2 ** -900, 3, 1, 0.5], 2 ** -300],
  ["g01ka", [1.7e308, -1.7e308, 1e-300], 0],
  ["g01fa", ["U", 1e-300], 37.0470962993612],
  ["g01fa", ["C", 1e-20], 1.2533141373155002e-20],
  ["g01ce", [0.025], -1.9599639845400543],
  ["g01kf", [97, 120, 0.25], 2.6336845582296183e-57],
])("%s%j has full accuracy and no error, whatever NAG's method could reach", (family, args, value) => {
  const { values, ifail } = call(family, ...args);
  expect(ifail).toBe(0);
  expectUlps(values, [value], 4);
});

test("the Toolbox takes tail and tol as options", () => {
  expectUlps(toolbox.g01eb(1, 1), [0.75, 0], 2);
  expectUlps(toolbox.g01eb(1, 1, "tail", "S"), [0.5, 0], 2);
  expectUlps(toolbox.g01fe(0.25, 2, 1, "tol", 1e-3), [0.5, 0], 2);
  expectUlps(toolbox.g01ee(0.5, 2, 1), [0.25, 0.75, 1, 0], 2);
  expectUlps(toolbox.g01te("U", [0.75], [2], [1], "tol", 1e-3)[0], [0.5], 2);
});
