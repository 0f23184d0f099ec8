/** The codes and conventions of e02be, e02dc and e02dd. */
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { interpolateSpline, interpolateSurface, Surface } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { curveCaller, gridCaller, PAD, scatteredCaller } from "./calls.js";
import { sumOfSquares, waves } from "./data.js";

const { curve, grid, scattered } = waves();
const tied = (x) => x.with(3, x[2]);
const unsorted = (x) => x.with(3, x[4]).with(4, x[3]);

const FITTERS = [
  {
    name: "e02bef",
    data: curve,
    caller: curveCaller,
    refusals: [
      [1, { m: 3 }],
      [1, { nest: 7 }],
      [1, { lwrk: 4 * 40 + 16 * 44 + 40 }],
      [1, { s: 0, nest: 43 }],
      [1, { s: 1e-17, nest: 43 }],
      ...[0, -1, Number.NaN, Infinity].map((bad) => [2, { w: times(40, (i) => (i === 39 ? bad : 1)) }]),
      ...[tied(curve.x), unsorted(curve.x), curve.x.with(5, Number.NaN)].map((x) => [3, { x }]),
    ],
    limited: [4, { nest: 9 }, [9]],
    notConverged: 5,
    values: "y",
  },
  {
    name: "e02dcf",
    data: grid,
    caller: gridCaller,
    refusals: [
      ...[{ mx: 3 }, { my: 3 }, { nxest: 7 }, { nyest: 7 }, { liwrk: 78 }].map((change) => [1, change]),
      [1, { lwrk: 4 * 34 + 11 * 42 + 24 * 14 + 24 + 53 }],
      [1, { s: 0, nxest: 23 }],
      [1, { s: 0, nyest: 17 }],
      ...[tied, unsorted].flatMap((spoil) => [
        [2, { x: spoil(grid.x) }],
        [3, { y: spoil(grid.y) }],
      ]),
    ],
    limited: [4, { nxest: 8, nyest: 10 }, [8, 10]],
    notConverged: 5,
    values: "f",
  },
  {
    name: "e02ddf",
    data: scattered,
    caller: scatteredCaller,
    refusals: [
      ...[{ m: 15 }, { s: 0 }, { nxest: 7 }, { nyest: 7 }, { liwrk: 320 + 161 }].map((change) => [1, change]),
      [1, { lwrk: (7 * 144 + 300) * 13 + 2 * (24 + 4 * 320) + 23 * 12 + 55 }],
      [1, { w: times(320, (i) => Number(i < 15)) }],
      [1, { w: times(320, (i) => (i === 7 ? Number.NaN : 1)) }],
      [2, { x: times(320, () => 1) }],
      [2, { y: times(320, () => 1) }],
      [2, { y: scattered.y.with(7, Infinity) }],
    ],
    limited: [3, { nxest: 9, nyest: 8 }, [9, 8]],
    notConverged: 6,
    values: "f",
  },
];

describe.each(FITTERS)("$name", ({ data, caller, refusals, limited, notConverged, values }) => {
  const { s } = data;

  test("refuses bad arguments, and writes nothing", () => {
    const common = [{ start: "X" }, { s: -1 }, { s: Number.NaN }].map((change) => [1, change]);
    for (const [code, change] of [...common, ...refusals]) {
      const { fit, kept } = caller(data);
      expect(fit(change.start ?? "C", change.s ?? s, change), JSON.stringify(change)).toMatchObject({ code, fp: PAD });
      expect(kept).toEqual(caller(data).kept);
    }
  });

  test("takes only the first letter of start, in either case", () => {
    const [one, other] = [caller(data), caller(data)];
    expect([one.fit("cold start", s), one.fit("warm", 9 * s)]).toEqual([other.fit("C", s), other.fit("W", 9 * s)]);
  });

  test("gives the polynomial for a large s", () => {
    for (const large of [1e6, Infinity]) {
      const { code, knots, fp } = caller(data).fit("C", large);
      expect([code, knots.flat(), fp > s && fp < 1e6]).toEqual([0, [], true]);
    }
  });

  test("warns when too few knots are allowed, and goes on once there is room", () => {
    const [code, limits, counts] = limited;
    const { fit } = caller(data);
    const first = fit("C", s, limits);
    expect([first.code, first.axes.map(({ length }) => length), first.fp > s]).toEqual([code, counts, true]);
    const second = fit("W", s);
    expect(second.code).toBe(0);
    expectClose(second.fp, s, { relative: 0.001 });
  });

  test.each([Number.NaN, Infinity, 1e200])("does not report success for a value of %d", (bad) => {
    expect(caller(data).fit("C", s, { [values]: data[values].with(5, bad) }).code).toBe(notConverged);
  });

  test("leaves the tails of its outputs alone", () => {
    const { fit, kept } = caller(data);
    const { c, axes } = fit("C", s);
    const tails = [kept.c.slice(c.length), kept.lamda.slice(axes[0].length), kept.wrk.slice(axes[0].length)];
    expect(tails.map((tail) => [...new Set(tail)])).toEqual([[PAD], [PAD], [PAD]]);
  });
});

describe("s = 0, or below the machine precision, interpolates", () => {
  test.each([0, 1e-17])("a curve: %d", (s) => {
    const { code, fp, axes, c } = curveCaller(curve).fit("C", s);
    const { knots, coefficients } = interpolateSpline(curve);
    expect([code, fp, axes]).toEqual([0, 0, [[...knots]]]);
    expectClose(c, coefficients, { absolute: 1e-13 });
  });

  test.each([0, 1e-17])("a grid: %d", (s) => {
    const { code, fp, axes, c } = gridCaller(grid).fit("C", s);
    const { xKnots, yKnots, coefficients } = interpolateSurface({ ...grid, z: grid.f });
    expect([code, fp, axes]).toEqual([0, 0, [[...xKnots], [...yKnots]]]);
    expectClose(c, coefficients, { absolute: 1e-13 });
  });
});

test("an s below the rounding error of the values is a warning", () => {
  const large = (values) => values.map((value) => 1e12 * value);
  expect(curveCaller({ ...curve, y: large(curve.y) }).fit("C", 1e-12).code).toBe(5);
  expect(gridCaller({ ...grid, f: large(grid.f) }).fit("C", 1e-12).code).toBe(5);
});

describe("e02ddf", () => {
  const { x, y, f, s } = scattered;
  const first = (count) => ({ x: x.slice(0, count), y: y.slice(0, count), f: f.slice(0, count) });

  test("counts a point without weight towards the rectangle, and ignores its value", () => {
    const w = [...x.map(() => 1), 0];
    const fits = [0, Number.NaN].map((value) =>
      scatteredCaller({ x: [...x, 1.1], y: [...y, -0.1], f: [...f, value], w }).fit("C", s),
    );
    expect([fits[0].code, fits[0].axes[0].at(-1), fits[0].axes[1][0]]).toEqual([0, 1.1, -0.1]);
    expect(fits[1]).toEqual(fits[0]);
  });

  test("takes the sign of a weight for nothing", () => {
    const w = x.map((_, i) => (i % 2 ? -1 : 1));
    expect(scatteredCaller({ ...scattered, w }).fit("C", s)).toEqual(scatteredCaller(scattered).fit("C", s));
  });

  test("gives 4 when tied points disagree by more than s", () => {
    const { x, y, f } = first(12);
    const { fit, kept } = scatteredCaller({ x: [...x, ...x], y: [...y, ...y], f: [...f, ...f.map((one) => one + 1)] });
    const { code, c, fp } = fit("C", 1);
    expect([code, c.length > 24, kept.rank.value]).toEqual([4, true, 12]);
    expectClose(fp, 24 / 4, { relative: 1e-9 });
  });

  test("gives 5 when the residuals lie in a corner", () => {
    const corner = { x: [...x, -0.01, -0.01], y: [...y, -0.01, -0.01], f: [...f, 100, -100] };
    expect(scatteredCaller(corner).fit("C", s)).toMatchObject({ code: 5, knots: [[], []] });
  });

  test("meets s at a deficient rank", () => {
    const diagonal = { x: curve.x, y: curve.x, f: curve.y };
    const { fit, kept } = scatteredCaller(diagonal);
    const { code, axes, c } = fit("C", curve.s);
    const surface = new Surface({ xKnots: axes[0], yKnots: axes[1], coefficients: c });
    expect([code, kept.rank.value < c.length]).toEqual([0, true]);
    expectClose(sumOfSquares(curve.y, surface.evaluate(curve.x, curve.x)), curve.s, { relative: 0.001 });
  });
});

test("the CL forms name their codes, and allocate only for a usable fit", () => {
  const refused = curveCaller({ ...curve, x: tied(curve.x) });
  expect(refused.fitInC("C", 1).code).toBe(nag.NE_NOT_STRICTLY_INCREASING);
  expect([refused.spline, refused.comm]).toEqual([nag.nagSpline(), nag.nagComm()]);
  expect(curveCaller({ ...curve, nest: 9 }).fitInC("C", 0).code).toBe(nag.NE_SF_D_K_CONS);
  expect(() => curveCaller(curve).fitInC("W", 1)).toThrow(/e02bec: (warmstartinf|spline)\.\w+ /);
});
