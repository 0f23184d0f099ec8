/** A warm start's state is in the elements that a caller is told to keep, and nowhere else. */
import { describe, expect, test } from "vitest";
import { ref } from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { times, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { curveCaller, gridCaller, scatteredCaller } from "./calls.js";
import { waves } from "./data.js";

const [{ curve, grid, scattered }, other] = [waves(1), waves(2)];
const AXES = { lamda: "nx", mu: "ny" };

const FITTERS = [
  { kind: "curve", data: curve, caller: curveCaller, lengths: { lamda: "n", wrk: "n", iwrk: "n" } },
  { kind: "grid", data: grid, caller: gridCaller, lengths: { ...AXES, wrk: 4, iwrk: 3 } },
  { kind: "scattered", data: scattered, caller: scatteredCaller, lengths: { ...AXES, wrk: 1 } },
];

describe.each(FITTERS)("a warm start for $kind data", ({ kind, data, caller, lengths }) => {
  const { s } = data;
  const lengthIn = (kept, name) => kept[lengths[name]]?.value ?? lengths[name];
  const counts = ["n", "nx", "ny"].filter((name) => Object.values(lengths).includes(name));

  function started(level = 3) {
    const made = caller(data);
    return { ...made, first: made.fit("C", level * s) };
  }

  test("keeps the knots for a larger s, unless the polynomial will do", () => {
    const { fit, first } = started(0.9);
    const { knots, fp } = fit("W", 5 * s);
    expect(knots).toEqual(first.knots);
    expectClose(fp, 5 * s, { relative: 0.001 });
    expect(caller(data).fit("C", 5 * s).knots).not.toEqual(knots);
    expect(fit("W", 1e6).knots.flat()).toEqual([]);
  });

  test("works from a copy of the kept elements, after other calls", () => {
    const [original, copy] = [started(), caller(data)];
    for (const name of counts) copy.kept[name].value = original.kept[name].value;
    for (const name in lengths) copy.kept[name].set(original.kept[name].subarray(0, lengthIn(original.kept, name)));
    const expected = original.fit("W", 0.8 * s);
    caller(other[kind]).fit("C", s);
    expect(copy.fit("W", 0.8 * s)).toEqual(expected);
    expect(expected.knots.flat()).toEqual(expect.arrayContaining(original.first.knots.flat()));
    expect(expected.c.length).toBeGreaterThan(original.first.c.length);
  });

  test("is a cold one if nothing came before, or a count is impossible", () => {
    const cold = caller(data).fit("C", s);
    expect(caller(data).fit("W", s)).toEqual(cold);
    for (const count of [0, 7, -5, 2 ** 31 - 1]) {
      expect(started().fit("W", s, { [counts.at(-1)]: ref(count) })).toEqual(cold);
    }
  });

  test("still meets s, whichever kept element is junk", () => {
    const { kept } = started();
    for (const name in lengths) {
      const length = lengthIn(kept, name);
      const places = name.endsWith("wrk") ? times(Math.min(length, 4), (i) => length - 1 - i) : [0, 4];
      const junk = name === "iwrk" ? [0, -3, 2 ** 31 - 1] : [Number.NaN, -1, 0.5, 1e300, Infinity];
      for (const [place, value] of places.flatMap((place) => junk.map((value) => [place, value]))) {
        const arrays = { ...structuredClone(kept), [name]: kept[name].with(place, value) };
        const { code, fp } = caller(data).fit("W", 1.2 * s, arrays);
        expect(code, `${name}[${place}] = ${value}`).toBe(0);
        expectClose(fp, 1.2 * s, { relative: 0.001 }, `fp with ${name}[${place}] = ${value}`);
      }
    }
  });

  test("fits other data properly", () => {
    const { x, y, f } = other[kind];
    const moved = started().fit("W", 1.5 * s, { x, y, f });
    expectClose([moved.code, moved.fp], [0, 1.5 * s], { relative: 0.001 });
    const values = kind === "curve" ? "y" : "f";
    const flat = started().fit("W", s, { [values]: data[values].map((value) => value / 1000) });
    expect([flat.code, flat.knots.flat()]).toEqual([0, []]);
  });
});

test("the Toolbox hands the state back and takes it again", () => {
  const { x, y, s } = curve;
  const [w, nest] = [x.map(() => 1), x.length + 4];
  const blank = [0, zeros(nest), zeros(4 * x.length + 16 * nest + 41), zeros(nest)] as const;
  const [n, lamda, , , wrk, iwrk] = toolbox.e02be("C", x, y, w, s, ...blank);
  const [again, , , fp] = toolbox.e02be("W", x, y, w, 20 * s, n, lamda, wrk, iwrk);
  expect([again, wrk.length, blank[1].some(Boolean)]).toEqual([n, blank[2].length, false]);
  expectClose(fp, 20 * s, { relative: 0.001 });
});
