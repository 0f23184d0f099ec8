// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the tables name the functions
import { describe, expect, test } from "vitest";
import { SPECIAL_FUNCTIONS } from "../../bench/accuracy/functions.js";
import { FAMILIES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { normalCdf } from "../../src/index.js";
import { regionsOf } from "../elementary/truth.js";
import { expectUlps, ulp } from "../support/compare.js";

const { nagError, ref } = compat;
const WITHOUT_FAIL = "s13ad s15ab s15ac s15ad s15ae s15af s18ce s18cf s20ac s20ad".split(" ");
const SPECIAL = FAMILIES.filter(({ chapter, name }) => chapter === "s" && name !== "s14ba");

/** The value and code of the FL and CL forms, which must agree. */
function call(family: string, ...args: number[]) {
  const [ifail, fail] = [ref(1), nagError()];
  const value = compat[`${family}f`](...args, ifail);
  expect(compat[`${family}c`](...args, ...(WITHOUT_FAIL.includes(family) ? [] : [fail]))).toBe(value);
  return { value, ifail: ifail.value, code: fail.message.split(":")[0] };
}

const past = (limit: number) => limit + Math.sign(limit) * ulp(limit);
const short = (limit: number) => limit - Math.sign(limit) * ulp(limit);

// Values at the limits are mpmath's.
const [H, SAFE, AMPLITUDE] = [Number.MAX_VALUE, 2.225073858507202e-308, 7.978845608028653e-9];

/** Family, arguments, ifail, CL code (after NE_REAL_ARG_ unless in full), result, and the nearest arguments that pass. */
const FAILURES = [
  ["s01ba", [-1], 1, "LE", 0, [-1 + 2 ** -53]],
  ["s13aa", [0], 1, "LE", H, [5e-324]],
  ["s13aa", [past(-708.3)], 2, "LE", -H, [-708.3]],
  ["s13ac", [0], 1, "LE", 0, [5e-324]],
  ["s14aa", [past(170)], 1, "GT", 4.269068009004705e304, [170]],
  ["s14aa", [171], 1, "GT", 4.269068009004705e304],
  ["s14aa", [past(-170)], 2, "LT", 0, [short(-170)]],
  ["s14aa", [-200], 2, "LT", 0],
  ["s14aa", [0], 3, "TOO_SMALL", 1 / 2.23e-308],
  ["s14aa", [short(-2.23e-308)], 3, "TOO_SMALL", -1 / 2.23e-308, [-2.23e-308]],
  ["s14aa", [-3], 4, "NEG_INT", 1 / SAFE, [past(-3)]],
  ["s14ab", [0], 1, "LE", 0, [5e-324]],
  ["s14ab", [past(2.55e305)], 2, "GT", 1.7906725941420033e308, [2.55e305]],
  ["s14ae", [1, -1], 1, "NE_INT", 0, [1, 0]],
  ["s14ae", [0, 7], 1, "NE_INT", 0, [1, 6]],
  ["s14ae", [0, 0], 1, "NE_REAL", 0],
  ["s14ae", [-2, 3], 1, "NE_REAL", 0, [past(-2), 3]],
  ["s14ae", [1e60, 6], 2, "NE_UNDERFLOW_LIKELY", 0, [1e51, 6]],
  ["s14ae", [1e-50, 6], 3, "NE_OVERFLOW_LIKELY", 0, [1e-43, 6]],
  ...["s17ac", "s17ad"].flatMap((family) => [
    [family, [past(1e16)], 1, "GT", AMPLITUDE, [1e16]],
    [family, [0], 2, "LE", 0],
    [family, [-1e17], 2, "LE", 0],
  ]),
  ["s17ad", [2.23e-308], 3, "TOO_SMALL", -2 / Math.PI / 2.23e-308, [past(2.23e-308)]],
  ...["s17ae", "s17af"].flatMap((family) => [
    [family, [past(-1e16)], 1, "GT", AMPLITUDE, [-1e16]],
    [family, [4e16], 1, "GT", AMPLITUDE / 2],
    [family, [Infinity], 1, "GT", 0],
  ]),
  ...[
    ["s17ag", 103.8, -5.7e10],
    ["s17ah", 104.1, -5.7e10],
    ["s17aj", 104.1, -1.9e9],
    ["s17ak", 104.1, -1.9e9],
  ].flatMap(([family, most, least]) => [
    [family, [past(most)], 1, "GT", 0, [most]],
    [family, [past(least)], 2, "LT", 0, [least]],
  ]),
  ...["s18ac", "s18ad", "s18cc", "s18cd"].map((family) => [family, [0], 1, "LE", 0]),
  ["s18ad", [2.23e-308], 2, "TOO_SMALL", 1 / SAFE, [past(2.23e-308)]],
  ["s18cd", [SAFE], 2, "TOO_SMALL", 1 / SAFE, [past(SAFE)]],
  ["s18ae", [past(-711.6)], 1, "GT", 1.6550905557847666e307, [-711.6]],
  ["s18af", [past(711.6)], 1, "GT", 1.6539272106170278e307, [711.6]],
  ["s18af", [-1000], 1, "GT", -1.6539272106170278e307],
  ["s21ba", [-1, 0], 1, "LT", 0, [0, 1]],
  ["s21ba", [1, 0], 2, "EQ", 0, [H, -5e-324]],
  ["s21bb", [0, 0, -1], 1, "LT", 0],
  ["s21bb", [0, 1, 0], 2, "EQ", 0, [0, H, 5e-324]],
  ["s21bc", [1, -1, 0], 1, "LT", 0],
  ["s21bc", [0, 0, 1], 1, "EQ", 0],
  ["s21bc", [1, 1, 0], 2, "LE", 0],
  ["s21bc", [1, 1, short(1.583e-205)], 3, "LT", 0, [1, 1, 1.583e-205]],
  ["s21bc", [0, short(1.583e-205), 1e300], 3, "LT", 0, [0, 1.583e-205, 1.583e-205]],
  ["s21bc", [3.765e202, 1, 1], 4, "GE", 0, [short(3.765e202), 0, 1.583e-205]],
  ["s21bd", [1, 1, -1, 0], 1, "LT", 0],
  ["s21bd", [1, 0, 0, 1], 1, "EQ", 0],
  ["s21bd", [1, 1, 1, 0], 2, "EQ", 0],
  ["s21bd", [1, 1, 1, short(-2.813e-103)], 3, "LT", 0, [1, 1, 1, -2.813e-103]],
  ["s21bd", [1e-104, 1, 0, 1], 3, "LT", 0, [2.813e-103, 2.813e-103, 0, 2.813e-103]],
  ["s21bd", [1, 1, 1, -1.407e102], 4, "GT", 0, [0, 2.813e-103, 1, short(-1.407e102)]],
].map(([family, args, ifail, code, value, passing]) => ({
  family,
  args,
  ifail,
  code: code.startsWith("NE_") ? code : `NE_REAL_ARG_${code}`,
  value,
  passing,
}));

test.each(FAILURES)("$family at $args gives $ifail and $code", ({ family, args, ifail, code, value, passing }) => {
  const failed = call(family, ...args);
  expect(failed).toMatchObject({ ifail, code });
  expectUlps(failed.value, value, 4);
  expect(() => toolbox[family](...args)).toThrow(expect.objectContaining({ identifier: `NAG:error_p${ifail}` }));
  if (passing === undefined) return;
  const passed = call(family, ...passing);
  expect(passed).toMatchObject({ ifail: 0, code: "NE_NOERROR" });
  expect(Number.isFinite(passed.value)).toBe(true);
});

describe.each(SPECIAL)("$name", ({ name, core, routines: [fl, cl] }) => {
  const rest = fl.arguments.slice(1, -1).map(() => 1);

  test("has a case above for each of its codes, and `fail` if there are any", () => {
    const tested = FAILURES.filter(({ family }) => family === name);
    const described = fl.errors.map(({ status }, i) => `${status} ${cl.errors[i].status}`);
    expect(new Set(tested.map(({ ifail, code }) => `${ifail} ${code}`))).toEqual(new Set(described));
    expect(compat[cl.name].length).toBe(compat[fl.name].length - Number(WITHOUT_FAIL.includes(name)));
  });

  test("refuses NaN if x has a constraint, and otherwise passes it on", () => {
    const { value, ifail } = call(name, NaN, ...rest);
    if (/s01|s13a[ac]|s14|s17a[cd]|s18[ac][cd]|s21/.test(name)) expect(ifail).toBeGreaterThan(0);
    else expect([value, ifail]).toEqual([NaN, 0]);
  });

  test("has the core's bits in every form, short of its limits", () => {
    const swept = core === "gamma" ? "gammaFunction" : core;
    const [, rows] = regionsOf("special/values").find(([key]) => key === swept);
    const isNormal = core === "normalCdf";
    const usual = rows.slice(0, 8).map((row) => row.slice(Number(isNormal), -3));
    for (const args of usual) {
      const tail = isNormal ? [name === "s15ab" ? "L" : "U"] : [];
      const value = SPECIAL_FUNCTIONS[swept].compute(...tail, ...args);
      expect(call(name, ...args)).toMatchObject({ value, ifail: 0 });
      expect(toolbox[name](...args)).toEqual([value, 0]);
    }
  });
});

test.each([
  ["s13aa", 708.3, past(708.3)],
  ["s13ac", short(1e16), 1e16],
  ["s15ab", short(-37.5), -37.5],
  ["s15ac", short(37.5), 37.5],
  ["s15ad", short(26.5), 26.5],
  ["s15af", 2e307, 3e307],
  ["s18ac", 705, 706],
  ["s18ad", 705, 706],
  ["s20ac", 4e-103, 3e-103],
])("%s is not 0 at %d, and is 0 with no error at %d", (family, inside, outside) => {
  expect(Math.abs(call(family, inside).value)).toBeGreaterThan(0);
  expect(call(family, outside)).toMatchObject({ value: 0, ifail: 0 });
});

test.each([
  [(fail) => compat.s17aec(-2e16, fail), "x is -20000000000000000, but it must be at least -1e+16."],
  [(fail) => compat.s14aac(1e-310, fail), "x is 1e-310, but it must be further from 0 than 2.23e-308."],
  [(fail) => compat.s14aec(1e-50, 6, fail), "x is 1e-50 and k is 6, so the value would overflow."],
  [(fail) => compat.s21bbc(0, 2, 0, fail), "z is 0 and x is 0, but z + x > 0 must hold."],
  [(fail) => compat.s21bbc(1, -2, 3, fail), "y is -2, but it must be at least 0."],
])("a message names the argument, its value and the constraint: %#", (routine, message) => {
  const fail = nagError();
  routine(fail);
  expect(fail.message.replace(/\s+/g, " ")).toContain(message);
});

test("long names, new and old", () => {
  expect([compat.nagf_specfun_bessel_y0_real, compat.nag_specfun_bessel_k1_scaled]).toEqual([
    compat.s17acf,
    compat.s18cdc,
  ]);
  expect([compat.nag_bessel_j1, compat.nag_cumul_normal_complem]).toEqual([compat.s17afc, compat.s15acc]);
  expect([toolbox.nag_specfun_gamma, toolbox.nag_stat_prob_normal]).toEqual([toolbox.s14aa, toolbox.g01ea]);
});

describe("g01ea", () => {
  test.each([
    ["L", compat.Nag_LowerTail, "lower"],
    ["upper", compat.Nag_UpperTail, "upper"],
    ["c", compat.Nag_TwoTailConfid, "confidence"],
    ["S", compat.Nag_TwoTailSignif, "significance"],
  ])("with the tail %s has the core's bits in every form", (letter, member, tail) => {
    for (const x of [-38, -1.96, 0, 1e-20, 9, Infinity, NaN]) {
      const value = normalCdf(x, { tail });
      expect([compat.g01eaf(letter, x, ref(0)), compat.g01eac(member, x, null)]).toEqual([value, value]);
      expect(toolbox.g01ea(x, "tail", letter)).toEqual([value, 0]);
    }
  });

  test("the Toolbox's tail is the lower by default", () => expect(toolbox.g01ea(-1)).toEqual([normalCdf(-1), 0]));

  test("a bad tail gives 1, NE_BAD_PARAM and 0", () => {
    const [ifail, fail] = [ref(1), nagError()];
    expect([compat.g01eaf("X", 1, ifail), ifail.value]).toEqual([0, 1]);
    expect([compat.g01eac(-1, 1, fail), fail.code]).toEqual([0, compat.NE_BAD_PARAM]);
  });
});
