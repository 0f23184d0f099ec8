import { describe, expect, test } from "vitest";
import {
  g01tac,
  g01taf,
  Nag_LowerTail,
  Nag_TwoTail,
  Nag_TwoTailConfid,
  Nag_TwoTailSignif,
  Nag_UpperTail,
  NE_ARRAY_SIZE,
  NW_IVALID,
  ref,
} from "../../compat/index.js";
import { failure, outputs, quietIfail, SENTINEL } from "../recycling/forms.js";
import { expectUlps } from "../support/compare.js";

const MEMBERS = [Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif];

test.each([
  [g01taf, "LUCS", ref(0)],
  [g01taf, "lucs", ref(0)],
  [g01taf, ["L", "u", "Confidence", "significance"], ref(0)],
  [g01tac, MEMBERS, null],
  [g01tac, Int32Array.from(MEMBERS), null],
])("%o reads the tails %j, and only z changes sign: mpmath", (routine, tail, fail) => {
  const [x, ivalid] = [Array(4), Array(4)];
  routine(4, tail, 1, [0.125], 1, [100], 1, [2], x, ivalid, fail);
  const z = [-1.150349380376008, 1.150349380376008, 0.1573106846101707, 1.5341205443525463];
  const expected = z.map((deviate) => 100 + 2 * deviate);
  expectUlps(x, expected, 1);
  expect(ivalid).toEqual([0, 0, 0, 0]);
});

describe("scalar errors leave the outputs untouched, lowest code first, before any misuse", () => {
  test.each([
    [0, 0, 0, 0, 2, "ltail is 0"],
    [99, NaN, 0, 0, 3, "lp is NaN"],
    [1.5, 1, -1, 0, 4, "lxmu is -1"],
    [1, 1, 1, 0, 5, "lxstd is 0"],
  ])("ltail %d, lp %d, lxmu %d, lxstd %d", (ltail, lp, lxmu, lxstd, ifail, cause) => {
    const { results, ivalid } = outputs(0);
    const rest = [lp, [0.5], lxmu, [0], lxstd, [1], results, ivalid];
    expect(quietIfail(g01taf, ltail, "L", ...rest)).toBe(ifail);
    const expected = { code: NE_ARRAY_SIZE, message: expect.stringContaining(cause) };
    expect(failure(g01tac, ltail, MEMBERS, ...rest)).toEqual(expected);
    expect([...results, ...ivalid]).toEqual([SENTINEL, SENTINEL]);
  });
});

describe("an element is judged alone, and the lowest code wins", () => {
  test.each([
    ["X", Nag_TwoTail, 0.5, 1, 1, "tail[1] is 1333"],
    ["", 1329.5, 0, 0, 1, "tail[1] is 1329.5"],
    ["ſ", NaN, 0.5, 1, 1, "tail[1] is NaN"],
    ["L", Nag_LowerTail, 0, 0, 2, "p[1] is 0"],
    ["U", Nag_UpperTail, 1, 1, 2, "p[1] is 1"],
    ["C", Nag_TwoTailConfid, -1e308, 1, 2, "p[1] is -1e+308"],
    ["S", Nag_TwoTailSignif, Infinity, 1, 2, "p[1] is Infinity"],
    ["S", Nag_TwoTailSignif, NaN, 1, 2, "p[1] is NaN"],
    ["L", Nag_LowerTail, 0.5, 0, 3, "xstd[1] is 0"],
    ["L", Nag_LowerTail, 0.5, NaN, 3, "xstd[1] is NaN"],
  ])("tail %j or %d, p %d, xstd %d has ivalid %d", (letter, member, p, xstd, expected, cause) => {
    const [fl, cl] = [outputs(3), outputs(3)];
    const inputs = [3, [0.5, p, 0.5], 1, [7], 2, [1, xstd]];
    expect(quietIfail(g01taf, 2, ["L", letter], ...inputs, fl.results, fl.ivalid)).toBe(1);
    const fail = failure(g01tac, 2, [Nag_LowerTail, member], ...inputs, cl.results, cl.ivalid);
    expect(fail).toEqual({ code: NW_IVALID, message: expect.stringContaining(cause) });
    expect([...fl.results]).toEqual([7, NaN, 7, SENTINEL]);
    expect([...fl.ivalid]).toEqual([0, expected, 0, SENTINEL]);
    expect(cl).toEqual(fl);
  });
});

test("a NaN mean breaks no constraint, and propagates", () => {
  const [x, ivalid] = [[0], [9]];
  expect(quietIfail(g01taf, 1, "L", 1, [0.3], 1, [NaN], 1, [1], x, ivalid)).toBe(0);
  expect([x, ivalid]).toEqual([[NaN], [0]]);
});

test.each([
  [0, 2, RangeError, "tail needs 2"],
  [1, [Nag_LowerTail], TypeError, "tail[0]"],
  [2, 2.5, RangeError, "lp"],
  [3, new Float32Array(2), TypeError, "p must"],
  [4, "1", TypeError, "lxmu"],
  [5, [undefined], TypeError, "xmu[0]"],
  [7, [], RangeError, "xstd needs 1"],
  [8, [0], RangeError, "x needs 2"],
  [9, [0], RangeError, "ivalid needs 2"],
  [10, 1, TypeError, "ifail"],
])("misuse of argument %d as %j throws before anything is written", (position, value, kind, name) => {
  const { results, ivalid } = outputs(1);
  const args = [1, "L", 2, [0.1, 0.2], 1, [0], 1, [1], results, ivalid, ref(1)].with(position, value);
  expect(() => g01taf(...args)).toThrow(kind);
  expect(() => g01taf(...args)).toThrow(`g01taf: ${name}`);
  expect(new Set([...results, ...ivalid])).toEqual(new Set([SENTINEL]));
});

test("g01tac refuses letters", () => {
  expect(() => g01tac(1, "L", 1, [0.5], 1, [0], 1, [1], [0], [0], null)).toThrow(TypeError);
});
