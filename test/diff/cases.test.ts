import { describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { errorCall, makeCase } from "../../native-ref/checking/diff/cases.js";
import { Draw, times } from "../../native-ref/checking/diff/draw.js";
import { generatorFor } from "../../native-ref/checking/diff/generators/index.js";
import { DEFAULTS, selectRoutines } from "../../native-ref/checking/diff/options.js";
import { SHAPES } from "./support.js";

/** No input is known to reach these reliably. */
const UNREACHED = ["noEigenvalues", "illConditioned", "singular"];

describe.each(SHAPES)("the cases of $name", (shape) => {
  const kinds = Object.keys(generatorFor(shape.family).kinds);
  const cases = times(DEFAULTS.cases, (i) => makeCase(shape, DEFAULTS.seed + i));

  it("go through every kind, and every error that is not merely ours, in a default run", () => {
    const errors = shape.errors.filter(({ key, evidence }) => evidence !== "ours" && !UNREACHED.includes(key));
    const expected = [...kinds, ...errors.map(({ when }) => when.replaceAll("`", ""))];
    expect(cases.map(({ kind }) => kind)).toEqual(expect.arrayContaining(expected));
  });

  it("succeed, or give the table's code for their error", () => {
    for (const { kind, call } of cases.filter(({ kind }) => kinds.includes(kind))) {
      expect(performCall(compat, call), kind).toMatchObject({ status: 0, mishaps: undefined });
    }
    for (const error of shape.errors.filter(({ key }) => !UNREACHED.includes(key))) {
      const statuses = times(5, (seed) => performCall(compat, errorCall(shape, error, new Draw(seed)) as never).status);
      expect(statuses, error.key).toEqual(times(5, () => error.status));
    }
  });

  it("depend on their seed alone", () => {
    expect(makeCase(shape, DEFAULTS.seed + 57)).toEqual(cases[57]);
  });
});

describe("a draw", () => {
  const numbers = (draw: Draw) => [draw.list(5, 5, (own) => own.normal(), 2), draw.normal()] as const;
  const [list, after] = numbers(new Draw(1));

  it("keeps the other items, and what follows, when some are dropped", () => {
    expect(numbers(new Draw(1, { dropped: [[0, 3]] }))).toEqual([[list[1], list[2], list[4]], after]);
  });

  it("drops nothing that would take a list below its floor", () => {
    expect(numbers(new Draw(1, { dropped: [[0, 1, 2, 3]] }))[0]).toEqual(list);
  });
});

it("selects routines by short, long, Toolbox and family names in any case", () => {
  const names = (...given: string[]) => selectRoutines(given).map(({ name }) => name);
  expect(names("E02BAF", "e02baf")).toEqual(["e02baf"]);
  expect(names("NAG_1d_spline_deriv", "nagf_fit_glinc_l1sol")).toEqual(["e02gbf", "e02bcc"]);
  expect(names("G01KK")).toEqual(["g01kkf", "g01kkc"]);
  expect(names("nag_fit_1dspline_eval")).toEqual(["e02bbf", "e02bbc"]);
  expect(() => names("e04ucf")).toThrow(/no routine "e04ucf"/);
});
