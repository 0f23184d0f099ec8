/** e02bf and e02db, against the routines whose numbers they must give. */
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { times } from "../support/arrays.js";
import { PAD } from "./calls.js";

const { ref } = nag;
const lamda = [0, 0, 0, 0, 1, 2, 2, 4, 4, 4, 4];
const c = [3, -1, 4, 1, -5, 9, 2];
const POINTS = [3, 0, 1, 4, 0.5, 2];

function e02bf(changes = {}) {
  const { x = POINTS } = changes;
  const arrays = { ixloc: x.map(() => PAD), s: times(4 * (x.length + 1), () => PAD), iwrk: [PAD] };
  const sizes = { ncap7: 11, nx: x.length, lds: x.length + 1, liwrk: 3 + 3 * x.length };
  const a = { start: 0, lamda, deriv: 3, ...arrays, ...sizes, ...changes };
  const ifail = ref(1);
  nag.e02bff(a.start, a.ncap7, a.lamda, c, a.deriv, 0, x, a.ixloc, a.nx, a.s, a.lds, a.iwrk, a.liwrk, ifail);
  return { ...a, code: ifail.value, row: (j) => times(4, (order) => a.s[order * a.lds + j]) };
}

function e02bc(x, left = 0) {
  const s = [0, 0, 0, 0];
  nag.e02bcf(11, lamda, c, x, left, s, ref(0));
  return s;
}

const UNSET = [PAD, PAD, PAD, PAD];

describe("e02bff", () => {
  test.each([-4, -3, -2, -1, 0, 1, 2, 3, 4])("gives the orders and the side of deriv = %i", (deriv) => {
    const { code, row, ixloc } = e02bf({ deriv });
    const expected = (x) => e02bc(x, Number(deriv < 0)).map((value, order) => (order > Math.abs(deriv) ? PAD : value));
    expect([code, ...times(7, row)]).toEqual([0, ...POINTS.map(expected), UNSET]);
    expect(ixloc).toEqual(deriv < 0 ? [7, 4, 4, 7, 4, 5] : [7, 4, 5, 7, 4, 7]);
  });

  test("gives the same in every mode, and needs no iwrk in the unsorted ones", () => {
    const { s, ixloc, iwrk } = e02bf();
    const modes = [
      { start: 1, ixloc },
      { start: 2, ixloc, iwrk },
      { start: 10, iwrk: [], liwrk: 0 },
      { start: 11, ixloc, iwrk: [], liwrk: 0 },
    ];
    for (const mode of modes) expect(e02bf(mode)).toMatchObject({ code: 0, s });
  });

  test("takes the side from a given interval, skips a point marked as outside, and is not misled by a wrong one", () => {
    const { code, row, ixloc } = e02bf({ start: 11, x: [1, 3, 3, 3], ixloc: [4, 0, 4, 6] });
    expect([code, ixloc]).toEqual([1, [4, 0, 4, 6]]);
    expect(times(4, row)).toEqual([e02bc(1, 1), UNSET, e02bc(3), e02bc(3)]);
  });

  test("leaves the rows of points outside alone", () => {
    const { code, row, ixloc } = e02bf({ x: [-0.1, 3, 4.1, Number.NaN] });
    expect([code, ixloc, ...times(4, row)]).toEqual([1, [3, 7, 8, 3], UNSET, e02bc(3), UNSET, UNSET]);
  });

  test.each([
    [2, { x: [-1, 5] }],
    [11, { start: 3 }],
    [12, { start: 2, iwrk: e02bf({ x: [1] }).iwrk }],
    [21, { ncap7: 7 }],
    [31, { lamda: lamda.map(() => 1) }],
    [31, { lamda: lamda.with(4, 3) }],
    [91, { nx: 0 }],
    [111, { lds: 5 }],
    [131, { liwrk: 20 }],
  ])("gives %i for %j", (code, changes) => {
    const found = e02bf(changes);
    expect([found.code, ...new Set(found.s)]).toEqual([code, PAD]);
  });
});

test("e02bfc stores by columns too, and checks liwrk in the sorted modes", () => {
  const [s, fail] = [times(4, () => PAD), nag.nagError()];
  const call = (start, liwrk) =>
    nag.e02bfc(start, { n: 11, lamda, c }, nag.Nag_LeftDerivs_1, false, [2, 1], [0, 0], 2, s, 2, [0], liwrk, fail);
  call(nag.Nag_SplineVectorSort_Sorted, 8);
  expect(fail.message).toMatch(/liwrk is 8/);
  call(nag.Nag_SplineVectorSort_Unsorted, 0);
  expect([fail.code, ...s]).toEqual([0, e02bc(2, 1)[0], e02bc(1, 1)[0], e02bc(2, 1)[1], e02bc(1, 1)[1]]);
});

test("e02dbf gives the values and codes of e02def, whatever point holds", () => {
  const [y, coefficients] = [POINTS.toReversed(), times(49, (i) => Math.sin(i))];
  const problems = [
    [6, POINTS, lamda],
    [0, POINTS, lamda],
    [6, POINTS, lamda.with(4, 3)],
    [6, POINTS.with(0, 9), lamda],
  ];
  const codes = problems.map(([m, x, mu]) => {
    const [ours, expected] = times(2, () => ({ ff: times(7, () => PAD), ifail: ref(1) }));
    nag.e02dbf(m, 11, 11, x, y, ours.ff, lamda, mu, new Array(22), 22, coefficients, 49, ours.ifail);
    nag.e02def(m, 11, 11, x, y, lamda, mu, coefficients, expected.ff, [], [], expected.ifail);
    expect(ours).toEqual(expected);
    return ours.ifail.value;
  });
  expect(codes).toEqual([0, 1, 2, 3]);
});
