// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the tables name the routines
import { describe, expect, test } from "vitest";
import * as compat from "../../compat/index.js";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { compareOutcomes } from "../../native-ref/checking/compare/index.js";
import * as core from "../../src/index.js";
import { MEMBERS } from "./tails.js";

const { nagError, ref } = compat;
const PADDING = -7;
const TAILS = { L: "lower", U: "upper", C: "confidence", S: "significance" };

const one =
  (f, ...names) =>
  (letter, x, ...values) => [
    f(x, { tail: TAILS[letter], ...Object.fromEntries(names.map((name, i) => [name, values[i]])) }),
  ];
const three = (cdf, pmf, k, options) => [cdf(k, options), cdf(k, { ...options, tail: "upper" }), pmf(k, options)];

/**
 * By family: what the core gives for an element; values of each argument that are valid in any combination; and invalid
 * elements after their `ivalid`, in which a later fault must lose to the first.
 */
const FAMILIES = {
  g01kq: [
    (x, mean, sd) => [core.normalPdf(x, { mean, sd, log: true })],
    [
      [1, -50, 3],
      [0, 2],
      [4, 0.5],
    ],
    [
      [1, 0, 0, -1],
      [1, 0, 0, 0],
    ],
  ],
  g01sa: [
    one(core.normalCdf, "mean", "sd"),
    ["LUCS", [1, -9, 3], [0, 2], [4, 0.5]],
    [
      [1, "X", 0, 0, 0],
      [2, "L", 0, 0, 0],
    ],
  ],
  g01sb: [
    one(core.studentTCdf, "df"),
    ["LUCS", [1, -9, 3], [1, 25]],
    [
      [1, "X", 0, 0],
      [2, "S", 0, 0.99],
    ],
  ],
  g01sc: [
    one(core.chiSquaredCdf, "df"),
    ["LU", [0, 9, 3], [0.5, 40]],
    [
      [1, "S", -1, 0],
      [2, "L", -1, 0],
      [2, "L", NaN, 1],
      [3, "L", 1, 0],
    ],
  ],
  g01sd: [
    one(core.fCdf, "df1", "df2"),
    ["LU", [0, 9, 3], [0.5, 40], [3, 7]],
    [
      [1, "C", -1, 1, 1],
      [2, "L", -1, 0, 1],
      [3, "L", 1, 0, 1],
      [3, "L", 1, 1, 0],
    ],
  ],
  g01se: [
    one(core.betaCdf, "a", "b"),
    ["LU", [0, 0.9, 1], [0.5, 2e6], [3, 7]],
    [
      [1, "C", 2, 1, 1],
      [2, "L", -1, 0, 1],
      [2, "L", 1.5, 1, 1],
      [3, "L", 1, 0, 1],
      [3, "L", 1, 1, NaN],
      [3, "L", 1, 1, 1e101],
    ],
  ],
  g01sf: [
    one(core.gammaCdf, "shape", "scale"),
    ["LU", [0, 9, 3], [0.5, 40], [3, 7]],
    [
      [1, "C", -1, 1, 1],
      [2, "L", -1, 0, 1],
      [3, "L", 1, 0, 1],
      [3, "L", 1, 1, 0],
    ],
  ],
  g01sj: [
    (trials, probability, k) => three(core.binomialCdf, core.binomialPmf, k, { trials, probability }),
    [
      [5, 90],
      [0.1, 0.5, 0.7],
      [0, 5],
    ],
    [
      [1, -1, 0, 0],
      [2, 3, 0, 4],
      [2, 3, 1, 0],
      [3, 3, 0.5, -1],
      [3, 3, 0.5, 4],
      [4, 2 ** 53, 0.5, 0],
      [5, 4000001, 0.5, 0],
    ],
  ],
  g01sk: [
    (mean, k) => three(core.poissonCdf, core.poissonPmf, k, { mean }),
    [
      [0.5, 1e6],
      [0, 5, 1e6],
    ],
    [
      [1, 0, -1],
      [2, 2e6, -1],
      [3, 2e6, 0],
    ],
  ],
  g01sl: [
    (population, sample, marked, k) =>
      three(core.hypergeometricCdf, core.hypergeometricPmf, k, { population, sample, marked }),
    [
      [20, 90],
      [4, 9, 6],
      [5, 8],
      [0, 4],
    ],
    [
      [1, -1, 0, 0, 0],
      [2, 9, -1, -1, 0],
      [2, 9, 10, 1, 1],
      [3, 9, 1, -1, 0],
      [3, 9, 1, 10, 1],
      [4, 9, 3, 4, -1],
      [4, 9, 3, 4, 4],
      [4, 9, 4, 3, 4],
      [4, 9, 6, 7, 3],
      [5, 2 ** 53, 3, 4, 0],
      [6, 16e6, 8e6, 8e6, 0],
    ],
  ],
  g01tb: [
    one(core.studentTQuantile, "df"),
    ["LUCS", [0.5, 1e-30, 0.9], [1, 25]],
    [
      [1, "X", 0, 0],
      [2, "L", 0, 0],
      [2, "U", 1, 1],
      [3, "C", 0.5, 0.99],
    ],
  ],
  g01tc: [
    one(core.chiSquaredQuantile, "df"),
    ["LU", [0.5, 1e-30, 0.9], [0.5, 40]],
    [
      [1, "S", 2, 0],
      [2, "L", 1, 0],
      [2, "U", 0, 1],
      [3, "L", 0, 0],
      [3, "U", 1, 0],
    ],
  ],
  g01td: [
    one(core.fQuantile, "df1", "df2"),
    ["LU", [0.5, 1e-30, 0.9], [0.5, 40], [3, 7]],
    [
      [1, "S", 2, 1, 1],
      [2, "L", -1, 0, 1],
      [2, "U", 1.5, 1, 1],
      [3, "L", 0, 0, 1],
      [3, "U", 1, 1, 0],
    ],
  ],
  g01te: [
    one(core.betaQuantile, "a", "b"),
    ["LU", [0, 1e-30, 1], [0.5, 1e6], [3, 7]],
    [
      [1, "S", 2, 1, 1],
      [2, "L", -1, 0, 1],
      [2, "U", 1.5, 1, 1],
      [3, "L", 0, 0, 1],
      [3, "L", 0, 1, 2e6],
    ],
  ],
  g01tf: [
    one(core.gammaQuantile, "shape", "scale"),
    ["LU", [0.5, 1e-30, 0.9], [0.5, 1e6], [3, 7e6]],
    [
      [1, "S", 2, 1, 1],
      [2, "L", 1, 0, 1],
      [3, "L", 0, 0, 1],
      [3, "L", 0, 2e6, 1],
      [3, "L", 0, 1, 0],
    ],
  ],
};

/** The results by element, and the codes, of the FL and CL forms, whose results must agree. */
function call(family: string, columns: unknown[][], lengths = columns.map((column) => column.length)) {
  const [ifail, fail, count] = [ref(1), nagError(), Math.max(...columns.map((column) => column.length))];
  const [fl, cl] = ["f", "c"].map((form) => {
    const results = Array.from({ length: /s[jkl]/.test(family) ? 3 : 1 }, () => Array(count + 1).fill(PADDING));
    const ivalid = new Int32Array(count + 1).fill(PADDING);
    const inForm = (value) => (typeof value !== "string" ? value : form === "f" ? value.toLowerCase() : MEMBERS[value]);
    const inputs = columns.flatMap((column, j) => [lengths[j], column.map(inForm)]);
    const [ilog, tol] = [family === "g01kq" ? [1] : [], /t[ef]/.test(family) ? [0] : []];
    compat[family + form](...ilog, ...inputs, ...tol, ...results, ivalid, form === "f" ? ifail : fail);
    return Array.from(ivalid, (code, i) => [code, ...results.map((result) => result[i])]);
  });
  expect(cl).toEqual(fl);
  expect(new Set(fl.pop())).toEqual(new Set([PADDING]));
  return { rows: fl, ifail: ifail.value, code: fail.message.split(":")[0] };
}

describe.each(Object.entries(FAMILIES))("%s", (family, [inCore, values, invalid]) => {
  const columns = values.map((column) => [...column]);
  const elementOf = (arrays, i: number) => arrays.map((column) => column[i % column.length]);

  test("recycles its arrays, whichever is the longest", () => {
    for (const longest of columns.keys()) {
      const arrays = columns.with(
        longest,
        Array.from({ length: 13 }, (_, i) => columns[longest].at(((i >> 1) % 2) - 1)),
      );
      const rows = Array.from({ length: 13 }, (_, i) => [0, ...inCore(...elementOf(arrays, i))]);
      expect(call(family, arrays)).toMatchObject({ rows, ifail: 0 });
    }
  });

  test("gives each ivalid with NaN, and computes the other elements", () => {
    const valid = elementOf(columns, 1);
    const results = inCore(...valid);
    for (const [code, ...element] of invalid) {
      const rows = [
        [0, ...results],
        [code, ...results.map(() => NaN)],
        [0, ...results],
      ];
      const arrays = valid.map((value, j) => [value, element[j], value]);
      expect(call(family, arrays), String(element)).toEqual({ rows, ifail: 1, code: "NW_IVALID" });
    }
  });

  test("numbers its empty arrays in order, and writes nothing", () => {
    for (const j of columns.keys()) {
      const { rows, ...status } = call(
        family,
        columns,
        columns.map((_, k) => (k < j ? 1 : 0)),
      );
      expect(status).toEqual({ ifail: j + (family === "g01kq" ? 3 : 2), code: "NE_ARRAY_SIZE" });
      expect(new Set(rows.flat())).toEqual(new Set([PADDING]));
    }
  });
});

test("g01kq gives the density for ilog 0, and refuses 2", () => {
  const [pdf, ifail] = [[0], ref(1)];
  compat.g01kqf(0, 1, [3], 1, [1], 1, [2], pdf, [0], ifail);
  expect([pdf[0], ifail.value]).toEqual([core.normalPdf(1) / 2, 0]);
  compat.g01kqf(2, 0, [3], 1, [1], 1, [2], pdf, [0], Object.assign(ifail, { value: 1 }));
  expect(ifail.value).toBe(2);
});

test("results may replace an input, and the warning still quotes the first bad value", () => {
  const [a, fail] = [[2, -1, 3, -2], nagError()];
  compat.g01sfc(1, [MEMBERS.L], 1, [1], 4, a, 1, [5], a, [0, 0, 0, 0], fail);
  expect(a).toEqual(Array.from(core.gammaCdf(1, { shape: [2, NaN, 3, NaN], scale: 5 })));
  expect(fail.message).toContain("a[1] is -1 and b[0] is 5, but they must be positive. ivalid[1] is 3");
});

test("a fraction in an integer array throws before anything is written", () => {
  const outputs = [0, 1, 2, 3].map(() => [PADDING, PADDING]);
  const [plek, pgtk, peqk, ivalid] = outputs;
  expect(() => compat.g01sjf(2, [10, 10.5], 1, [0.5], 1, [10], plek, pgtk, peqk, ivalid, ref(1))).toThrow(
    new RangeError("g01sjf: n[1] must be an integer, but is 10.5"),
  );
  expect(() => compat.g01slc(1, [10], 1, [4.5], 1, [5], 1, [2], plek, pgtk, peqk, ivalid, nagError())).toThrow(
    new RangeError("g01slc: l[0] must be an integer, but is 4.5"),
  );
  expect(outputs.flat()).toEqual(Array(8).fill(PADDING));
  // A mean may be a fraction, and so may padding.
  compat.g01skf(1, [0.5], 1, [0, 0.5], plek, pgtk, peqk, ivalid, ref(0));
  expect(peqk[0]).toBeCloseTo(Math.exp(-0.5), 15);
});

describe("a library that stops at a limit of its method", () => {
  const verdict = (routine: string, inputs, status: number, change) => {
    const given = describeCall(routine, inputs);
    const ours = performCall(compat, given);
    const { agrees, open } = compareOutcomes(given, ours, {
      status,
      values: { ...ours.values, ...change(ours.values) },
    });
    return agrees ? [...new Set(open.map(({ question }) => question))] : "disagrees";
  };

  test("is an open point, unlike another code", () => {
    const refusal = (status: number) => verdict("g01fcf", { p: 1e-200, df: 3 }, status, () => ({ returned: 0 }));
    expect([refusal(3), refusal(2), refusal(0)]).toEqual([["method-limits"], "disagrees", "disagrees"]);
  });

  test("excuses only the element that it marks", () => {
    const inputs = { ltail: 1, tail: "L", lp: 2, p: [1e-200, 0.5], ldf: 1, df: [3] };
    const marked = (code: number, factor: number) =>
      verdict("g01tcf", inputs, 1, ({ x }) => ({
        x: Float64Array.of(0, x[1] * factor),
        ivalid: Int32Array.of(code, 0),
      }));
    expect([marked(4, 1), marked(4, 1.001), marked(2, 1)]).toEqual([["method-limits"], "disagrees", "disagrees"]);
  });
});
