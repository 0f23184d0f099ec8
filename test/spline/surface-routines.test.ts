import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { e02def, ref } from "../../compat/index.js";
import { expectClose } from "../support/compare.js";
import { call, expectFailure, succeed, VARIANTS } from "./calls.js";
import { naiveSurface, surfaces } from "./support.js";

/** x·y on [0, 3] by [0, 6]. */
const lamda = [0, 0, 0, 0, 3, 3, 3, 3];
const mu = [0, 0, 0, 0, 3, 6, 6, 6, 6];
const c = [0, 1, 2, 3].flatMap((p) => [0, 1, 3, 5, 6].map((q) => p * q));
const SURFACE = {
  px: 8,
  py: 9,
  lamda,
  mu,
  c,
  m: 2,
  mx: 2,
  my: 2,
  x: [1, 3],
  y: [2, 5],
  nux: 1,
  nuy: 0,
  lwrk: 16,
  liwrk: 6,
};

const lines = { x: [0, 1, 2, 3], y: [0, 1, 3, 4, 6] };
const DATA = { mx: 4, my: 5, ...lines, f: lines.x.flatMap((p) => lines.y.map((q) => p * q)) };

const FEW = "NE_INT_ARG_LT";
const EMPTY = "NE_END_KNOTS_CONS";
const KNOTS = "NE_NOT_INCREASING";
const UNORDERED = "NE_NOT_STRICTLY_INCREASING";
const OUTSIDE = "NE_KNOTS_COORD_CONS";

const increasing = (values) => [...new Set(values)].sort((a, b) => a - b);

describe.each(VARIANTS)("form $form with $arrays arrays", (variant) => {
  it("e02de, e02df and e02dh agree with the naive recurrence", () => {
    fc.assert(
      fc.property(surfaces, fc.nat(2), fc.nat(2), (surface, nux, nuy) => {
        const { xKnots, yKnots, coefficients } = surface;
        const spline = { px: xKnots.length, py: yKnots.length, lamda: xKnots, mu: yKnots, c: coefficients };
        const points = { m: 2, x: surface.x.slice(0, 2), y: surface.y.slice(0, 2) };
        const atPoints = [0, 1].map((i) => naiveSurface(surface, points.x[i], points.y[i]));
        expectClose(succeed("e02de", variant, { ...spline, ...points }).ff, atPoints, { absolute: 1e-13 });

        const [x, y] = [increasing(surface.x), increasing(surface.y)];
        const inputs = { ...spline, mx: x.length, my: y.length, x, y, nux, nuy, lwrk: 99, liwrk: 99 };
        const onGrid = (...orders) => x.flatMap((p) => y.map((q) => naiveSurface(surface, p, q, ...orders)));
        expectClose(succeed("e02df", variant, inputs).ff, onGrid(), { absolute: 1e-13 });
        expectClose(succeed("e02dh", variant, inputs).z, onGrid(nux, nuy), { absolute: 1e-11 });
      }),
      { numRuns: 60 },
    );
  });

  it("e01da gives the blossom of x·y", () => {
    const written = succeed("e01da", variant, DATA);
    expect(written).toMatchObject({ px: [8], py: [9], lamda, mu });
    expectClose(written.c, c, { absolute: 1e-14 });
  });

  it("propagates NaN in coefficients and values", () => {
    expect(succeed("e02de", variant, { ...SURFACE, c: c.with(0, Number.NaN) }).ff[0]).toBeNaN();
    expect(succeed("e01da", variant, { ...DATA, f: DATA.f.with(6, Number.NaN) }).c[6]).toBeNaN();
  });

  it.each([
    ["few lines along x", { mx: 3, y: [0, 0, 0, 0, 0] }, [1, FEW]],
    ["few lines along y", { my: 3 }, [1, FEW]],
    ["a tie in x", { x: [0, 1, 1, 3] }, [2, UNORDERED]],
    ["NaN in y, before a vanishing gap", { x: [0, 1e-300, 2, 3], y: lines.y.with(4, Number.NaN) }, [2, UNORDERED]],
    ["a vanishing gap", { x: [0, 1e-300, 2, 3] }, [3, "NE_DATA_ILL_CONDITIONED"]],
    ["overflow", { f: DATA.f.map((_, i) => (i % 2 ? 1e308 : -1e308)) }, [3, "NE_DATA_ILL_CONDITIONED"]],
  ])("e01da reports %s", (_, change, codes) => {
    expectFailure("e01da", variant, { ...DATA, ...change }, codes);
  });

  const rectangle = [3, "NE_POINT_OUTSIDE_RECT"];
  it.each([
    ["no x", { m: 0, mx: 0 }, [1, FEW], [1, FEW], [3, "NE_INT"]],
    ["no y", { m: -1, my: -1 }, [1, FEW], [1, FEW], [4, "NE_INT"]],
    ["few knots along x, before a wrong type", { px: 7, c: "c" }, [1, FEW], [1, FEW], [3, "NE_INT"]],
    ["few knots along y", { py: 7 }, [1, FEW], [1, FEW], [4, "NE_INT"]],
    ["no width", { lamda: lamda.with(4, 0) }, [2, EMPTY], [3, EMPTY], [5, EMPTY]],
    ["no height", { mu: mu.with(3, 6) }, [2, EMPTY], [3, EMPTY], [6, EMPTY]],
    ["lamda out of order, before x", { lamda: lamda.with(0, 1), x: [9, 8] }, [2, KNOTS], [3, KNOTS], [5, KNOTS]],
    ["NaN in mu", { mu: mu.with(4, Number.NaN) }, [2, KNOTS], [3, KNOTS], [6, KNOTS]],
    ["x unordered and outside", { x: [4, 4] }, rectangle, [4, UNORDERED], [5, UNORDERED]],
    ["NaN in y", { y: [2, Number.NaN] }, rectangle, [4, UNORDERED], [6, UNORDERED]],
    ["x outside", { x: [1, 3.0000000000000004] }, rectangle, [4, OUTSIDE], [5, OUTSIDE]],
    ["y outside", { y: [-5e-324, 1] }, rectangle, [4, OUTSIDE], [6, OUTSIDE]],
  ])("e02de, e02df and e02dh report %s", (_, change, ...codes) => {
    for (const [i, family] of ["e02de", "e02df", "e02dh"].entries()) {
      expectFailure(family, variant, { ...SURFACE, ...change }, codes[i]);
    }
  });

  it("e02dh reports the orders first", () => {
    expectFailure("e02dh", variant, { ...SURFACE, nux: 3, nuy: 3 }, [1, "NE_INT"]);
    expectFailure("e02dh", variant, { ...SURFACE, nux: Number.NaN }, [1, "NE_INT"]);
    expectFailure("e02dh", variant, { ...SURFACE, nuy: -1, mx: 0 }, [2, "NE_INT"]);
  });

  it.each([
    ["e01da", { f: [1] }, RangeError],
    ["e01da", { mx: "4" }, TypeError],
    ["e02de", { ff: [0] }, RangeError],
    ["e02de", { c: c.slice(1), x: [9, 9] }, RangeError],
    ["e02de", { mu: mu.with(8, "6") }, TypeError],
    ["e02df", { my: 2.5 }, RangeError],
    ["e02df", { ff: new Float32Array(4) }, TypeError],
    ["e02dh", { nux: 0.5 }, RangeError],
    ["e02dh", { mx: 1e12 }, RangeError],
    ["e02dh", { lamda: null }, TypeError],
  ])("%s throws on misuse %#", (family, raw, kind) => {
    const misuse = () => call(family, variant, family === "e01da" ? DATA : SURFACE, raw);
    expect(misuse).toThrow(kind);
    expect(misuse).toThrow(`${family}${variant.form}: `);
  });
});

describe("the FL forms", () => {
  it("e02dff wants workspace for the cheaper axis", () => {
    const tall = { ...SURFACE, my: 1, lwrk: 13, liwrk: 6 };
    for (const inputs of [SURFACE, tall]) {
      succeed("e02df", VARIANTS[0], inputs);
      expectFailure("e02df", VARIANTS[0], { ...inputs, lwrk: inputs.lwrk - 1, x: [9, 9] }, [2]);
      expectFailure("e02df", VARIANTS[0], { ...inputs, liwrk: inputs.liwrk - 1 }, [2]);
    }
  });

  it("e02def may overwrite x with the values", () => {
    const x = Float64Array.of(1, 3);
    e02def(2, 8, 9, x, [2, 5], lamda, mu, c, x, [], [], ref(0));
    expectClose(x, [2, 15], { relative: 1e-15 });
  });
});
