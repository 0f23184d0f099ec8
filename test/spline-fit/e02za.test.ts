import { describe, expect, it } from "vitest";
import { e02zac, e02zaf, ref } from "../../compat/index.js";
import { times } from "../support/arrays.js";
import { golden } from "../support/golden.js";
import { callE02za, FORMS, panelLists } from "./calls.js";
import { ascending, forSeeds } from "./problems.js";

const inputs = golden("calls/e02zaf").calls[0].args;
const good = { x: inputs.x, y: inputs.y, xKnots: [1], yKnots: [0.8, 1.2] };

describe("e02za", () => {
  it.each(FORMS)("%s links the points of NAG's examples", (form) => {
    expect(callE02za(form, good).point).toEqual([4, 0, 5, 9, 6, 10, 0, 0, 0, 0, 1, 2, 7, 3, 0, 8]);
    const { x, y, point } = golden("calls/e02daf").calls[1].args;
    expect(callE02za(form, { x, y, xKnots: [-0.5, 0] }).point).toEqual(point);
  });

  it.each(FORMS)("%s agrees with counting knots, on multiple knots and far outside them", (form) => {
    forSeeds(200, (random) => {
      const [xKnots, yKnots] = [0, 1].map(() =>
        ascending(times(random.integer(0, 7), () => random.pick([-1, 0, 1, 2, Number.MAX_VALUE]))),
      );
      const m = random.integer(1, 30);
      const sites = [-Infinity, -1e300, -1, -0, 0, 0.5, 1, 2, 3, Number.MAX_VALUE, Infinity, Number.NaN];
      const [x, y] = [0, 1].map(() => times(m, () => random.pick(sites)));
      expect(callE02za(form, { x, y, xKnots, yKnots }).point).toEqual(panelLists({ x, y, xKnots, yKnots }));
    });
  });

  it("agrees with counting knots for many points, on the knots and a rounding error to either side", () => {
    forSeeds(40, (random) => {
      const [scale, shift] = [random.pick([1e-310, 1e-3, 1, 1e307]), random.pick([0, 0, 1e9])];
      const site = () => shift + scale * random.pick([random.uniform(-5, 5), random.integer(-3, 3) / 3]);
      const [xKnots, yKnots] = [0, 1].map(() => ascending(times(random.integer(0, 12), site)));
      const [x, y] = [xKnots, yKnots].map((knots) => [
        ...times(1500, () => random.pick([site(), ...knots]) * random.pick([1, 1 + 2 ** -52, 1 - 2 ** -53])),
        ...times(1500, site),
        ...[-Infinity, Infinity, Number.NaN],
      ]);
      expect(callE02za(FORMS[0], { x, y, xKnots, yKnots }).point).toEqual(panelLists({ x, y, xKnots, yKnots }));
    });
  });

  it.each([
    ["decreasing x knots", { xKnots: [2, 1] }, 1, "NE_NOT_NON_DECREASING"],
    ["decreasing y knots", { yKnots: [2, 1] }, 1, "NE_NOT_NON_DECREASING"],
    ["a lone NaN knot", { xKnots: [Number.NaN] }, 1, "NE_NOT_NON_DECREASING"],
    ["px = 7", { px: 7 }, 2, "NE_INT"],
    ["py = NaN", { py: Number.NaN }, 2, "NE_INT"],
    ["m = 0", { m: 0 }, 2, "NE_INT"],
    ["too large a nadres", { nadres: 7 }, 2, 0],
    ["too small an npoint", { npoint: 15 }, 2, 0],
    ["sizes before knots", { m: 0, xKnots: [2, 1] }, 2, "NE_INT"],
  ])("%s: the documented code, and no output", (_name, change, ifail, code) => {
    expect(FORMS.map((form) => callE02za(form, { ...good, ...change }).status)).toEqual([ifail, code]);
  });

  it("needs the knot arrays only up to their last interior knot", () => {
    const point = new Array(4);
    e02zac(9, 8, [null, null, null, null, 1], [], 2, [2, 0], [0, 0], point, null);
    expect(point).toEqual([0, 0, 2, 1]);
  });

  it.each([
    [2, [0, 0, 0, 0], RangeError, "lamda needs 5 elements"],
    [5, [2, "0"], TypeError, "x[1] must be a number"],
    [7, new Int32Array(3), RangeError, "point needs 4 elements"],
    [7, new Float64Array(4), TypeError, "point must be an Int32Array"],
    [8, 4.5, RangeError, "npoint must be an integer"],
    [10, "2", TypeError, "nadres must be an integer"],
  ])("throws for misuse of argument %d (case %#)", (position, value, kind, words) => {
    const call = [9, 8, [0, 0, 0, 0, 1], [], 2, [2, 0], [0, 0], new Array(4), 4, [], 2, ref(1)].with(position, value);
    expect(() => e02zaf(...call)).toThrow(kind);
    expect(() => e02zaf(...call)).toThrow(`e02zaf: ${words}`);
  });
});
