import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { e01baf, e02bbf, e02bcf, NagHardFailure, ref, setUnitWriter } from "../../compat/index.js";
import { expectClose } from "../support/compare.js";
import { call, expectFailure, succeed, VARIANTS } from "./calls.js";
import { curves, naiveCurve } from "./support.js";

const lamda = [0, 0, 0, 0, 25, 35, 55, 65, 85, 85, 85, 85];
const c = [0, 0, 0, 0, 0, 0, 0, 1];
const CURVE = { ncap7: 12, lamda, c, x: 40, left: 0 };
const DATA = { m: 5, x: [0, 1, 2, 3, 6], y: [0, 1, 8, 27, 216], lck: 9, lwrk: 46 };
const FLAT = new Array(12).fill(40);

const FEW = "NE_INT_ARG_LT";
const OUTSIDE = "NE_ABSCI_OUTSIDE_KNOT_INTVL";
const RANGE = "NE_SPLINE_RANGE_INVALID";
const UNORDERED = "NE_NOT_STRICTLY_INCREASING";

describe.each(VARIANTS)("form $form with $arrays arrays", (variant) => {
  it("e02bb and e02bc agree with the naive recurrence at knots of any multiplicity", () => {
    fc.assert(
      fc.property(curves, fc.constantFrom(1, 0, 2, -1), (curve, left) => {
        const [x] = curve.x;
        const inputs = { ncap7: curve.knots.length, lamda: curve.knots, c: curve.coefficients, x, left };
        const expected = [0, 1, 2, 3].map((order) => naiveCurve(curve, x, order, left === 1 ? "left" : "right"));
        expectClose(succeed("e02bc", variant, inputs).s, expected, { absolute: 1e-12 });
        expectClose(succeed("e02bb", variant, inputs).s, [naiveCurve(curve, x)], { absolute: 1e-13 });
      }),
      { numRuns: 300 },
    );
  });

  it.each([0, 1])("e02bc gives the closed form ((x - 65) / 20)^3 at the upper end, with left = %i", (left) => {
    expectClose(succeed("e02bc", variant, { ...CURVE, x: 85, left }).s, [1, 0.15, 0.015, 0.00075], { relative: 3e-16 });
  });

  it("e02bd gives the closed form of the same spline", () => {
    expect(succeed("e02bd", variant, CURVE).dint).toEqual([5]);
  });

  it("e01ba gives the blossom of x^3", () => {
    const written = succeed("e01ba", variant, DATA);
    expect(written.lamda).toEqual([0, 0, 0, 0, 2, 6, 6, 6, 6]);
    expectClose(written.c, [0, 0, 0, 72, 216], { absolute: 1e-13 });
    expect(written.n).toEqual(variant.form === "c" ? [9] : undefined);
  });

  it("propagates NaN in coefficients and ordinates", () => {
    const inputs = { ...CURVE, c: c.with(3, Number.NaN) };
    expect(succeed("e02bb", variant, inputs).s).toEqual([Number.NaN]);
    expect(succeed("e02bc", variant, inputs).s).toEqual(new Array(4).fill(Number.NaN));
    expect(succeed("e02bd", variant, inputs).dint).toEqual([Number.NaN]);
    expect(succeed("e01ba", variant, { ...DATA, y: DATA.y.with(2, Number.NaN) }).c[2]).toBeNaN();
  });

  it.each([
    ["few knots, before all else", { ncap7: 7, x: -1, c: "c" }, [2, FEW], [1, FEW]],
    ["a count of NaN", { ncap7: Number.NaN }, [2, FEW], [1, FEW]],
    ["x just below", { x: -5e-324 }, [1, OUTSIDE], [2, OUTSIDE]],
    ["x just above", { x: 85.00000000000001 }, [1, OUTSIDE], [2, OUTSIDE]],
    ["an x of NaN", { x: Number.NaN }, [1, OUTSIDE], [2, OUTSIDE]],
    ["an empty range", { lamda: FLAT }, [1, OUTSIDE], [2, RANGE]],
    ["an empty range and x outside", { lamda: FLAT, x: 0 }, [1, OUTSIDE], [2, RANGE]],
    ["a reversed range", { lamda: lamda.toReversed() }, [1, OUTSIDE], [2, RANGE]],
    ["knots out of order below x", { lamda: lamda.with(4, 36) }, [1, OUTSIDE], [2, RANGE]],
    ["knots out of order above x", { lamda: lamda.with(7, 99) }, [1, OUTSIDE], [2, RANGE]],
    ["a knot of NaN", { lamda: lamda.with(6, Number.NaN) }, [1, OUTSIDE], [2, RANGE]],
    ["an infinite knot", { lamda: lamda.with(10, Infinity), x: 80 }, [1, OUTSIDE], [2, RANGE]],
  ])("e02bb and e02bc report %s", (_, change, valueCodes, derivativeCodes) => {
    expectFailure("e02bb", variant, { ...CURVE, ...change }, valueCodes, valueCodes[0] === 1 ? { s: [0] } : {});
    expectFailure("e02bc", variant, { ...CURVE, ...change }, derivativeCodes);
  });

  it.each([
    ["few knots", { ncap7: 7 }, [1, FEW]],
    ["an empty range", { lamda: FLAT }, [2, "NE_KNOTS_CONS"]],
    ["decreasing knots", { lamda: lamda.with(5, 1) }, [2, "NE_KNOTS_CONS"]],
    ["a threefold first knot", { lamda: lamda.with(0, -1) }, [2, "NE_KNOTS_CONS"]],
    ["a threefold last knot", { lamda: lamda.with(11, 86) }, [2, "NE_KNOTS_CONS"]],
  ])("e02bd reports %s", (_, change, codes) => {
    expectFailure("e02bd", variant, { ...CURVE, ...change }, codes);
  });

  it.each([
    ["few points, before their order", { m: 3, x: [3, 2, 1] }, [1, FEW]],
    ["a tie", { x: [0, 1, 1, 3, 6] }, [2, UNORDERED]],
    ["NaN", { x: DATA.x.with(0, Number.NaN) }, [2, UNORDERED]],
    ["infinity", { x: DATA.x.with(4, Infinity) }, [2, UNORDERED]],
    ["a vanishing gap", { x: DATA.x.with(1, 5e-324) }, [2, UNORDERED]],
  ])("e01ba reports %s", (_, change, codes) => {
    expectFailure("e01ba", variant, { ...DATA, ...change }, codes);
  });

  it.each([
    ["e02bb", { ncap7: 8.5 }, RangeError],
    ["e02bb", { lamda: Float64Array.from(lamda.slice(1)) }, RangeError],
    ["e02bb", { c: Float64Array.from(c.slice(1)) }, RangeError],
    ["e02bb", { c: Float32Array.from(c) }, TypeError],
    ["e02bb", { x: "40" }, TypeError],
    ["e02bb", { s: 0 }, TypeError],
    ["e02bb", { s: {}, x: -1 }, TypeError],
    ["e02bc", { s: new Float64Array(3) }, RangeError],
    ["e02bc", { s: [0, 0, 0] }, RangeError],
    ["e02bc", { s: ref() }, TypeError],
    ["e02bc", { left: true, derivs: true }, TypeError],
    ["e02bc", { ncap7: "12" }, TypeError],
    ["e02bc", { lamda: lamda.with(5, "35") }, TypeError],
    ["e02bc", { c: c.with(3, null) }, TypeError],
    ["e02bd", { c: c.with(0, undefined) }, TypeError],
    ["e02bd", { dint: [] }, RangeError],
    ["e01ba", { m: 4.5 }, RangeError],
    ["e01ba", { y: [1] }, RangeError],
    ["e01ba", { x: [0, "1", 2, 3, 6] }, TypeError],
  ])("%s throws on misuse %#", (family, raw, kind) => {
    const misuse = () => call(family, variant, family === "e01ba" ? DATA : CURVE, raw);
    expect(misuse).toThrow(kind);
    expect(misuse).toThrow(`${family}${variant.form}: `);
  });
});

describe("one form alone", () => {
  const [fl, , cl] = VARIANTS;

  it("e01baf checks the stated lengths", () => {
    expectFailure("e01ba", fl, { ...DATA, lck: 8 }, [1]);
    expectFailure("e01ba", fl, { ...DATA, lwrk: 45, x: DATA.x.toReversed() }, [1]);
  });

  it("e02bcc refuses other sides, and its messages use its own names", () => {
    expect(call("e02bc", cl, { ...CURVE, x: -1 }, { derivs: 1 })).toMatchObject({
      status: "NE_BAD_PARAM",
      written: {},
    });
    expect(call("e02bc", cl, { ...CURVE, ncap7: 7 }, { derivs: 1 }).message).toContain("spline.n is 7");
    expect(call("e02bc", cl, { ...CURVE, lamda: FLAT }).message).toContain("spline.lamda[3] is 40");
  });

  it("e01baf may overwrite y with c", () => {
    const y = Float64Array.from(DATA.y);
    e01baf(5, DATA.x, y, new Float64Array(9), y, 9, [], 46, ref(0));
    expectClose(y, [0, 0, 0, 72, 216], { absolute: 1e-13 });
  });

  it("e02bbf and e02bcf clear every kind of ifail, and keep to its mode", () => {
    const [knots, coefficients, s] = [Float64Array.from(lamda), Float64Array.from(c), new Float64Array(4)];
    const routines = [
      (x, ifail) => e02bbf(12, knots, coefficients, x, s, ifail),
      (x, ifail) => e02bcf(12, knots, coefficients, x, 0, s, ifail),
    ];
    const printed = [];
    setUnitWriter(6, (text) => printed.push(text));
    for (const routine of routines) {
      const cells = [ref(5), [5], Int32Array.of(5)];
      for (const cell of cells) routine(85, cell);
      expect(cells).toEqual([ref(0), [0], Int32Array.of(0)]);
      for (const cell of cells) expect(() => routine(86, cell)).toThrow(NagHardFailure);
      for (const cell of [0, {}, null]) expect(() => routine(85, cell)).toThrow(TypeError);
    }
    setUnitWriter(6, null);
    expect(printed).toHaveLength(6);
    expect(printed[0]).toContain("x is 86");
  });

  it("e02bcf reads a logarithmic number of elements", () => {
    let reads = 0;
    const counted = (values) =>
      new Proxy(values, {
        get(target, key) {
          reads++;
          return target[key];
        },
      });
    const knots = Array.from({ length: 100_000 }, (_, i) => i);
    const s = [0, 0, 0, 0];
    e02bcf(100_000, counted(knots), counted(knots), 777.5, 0, s, ref(0));
    expectClose(s, [775.5, 1, 0, 0], { absolute: 1e-12 });
    expect(reads).toBeLessThan(3 * Math.log2(100_000));
  });

  it("e02bcf treats knots in any disorder alike in typed and plain arrays, and stays within the coefficients", () => {
    const knots = fc.array(fc.oneof({ weight: 20, arbitrary: fc.nat(9) }, fc.constant(Number.NaN)), { minLength: 3 });
    fc.assert(
      fc.property(knots, fc.nat(18), fc.nat(1), (inner, twice, left) => {
        const all = [0, 0, 0, 0, ...inner, 9, 9, 9, 9];
        const inputs = { ncap7: all.length, lamda: all, c: all.map((_, i) => i % 2), x: twice / 2, left };
        const typed = call("e02bc", VARIANTS[0], inputs);
        expect(call("e02bc", VARIANTS[1], inputs)).toEqual(typed);
        if (typed.status === 0) expectClose(typed.written.s[0], 0.5, { absolute: 0.5 + 1e-15 });
      }),
      { numRuns: 500 },
    );
  });
});
