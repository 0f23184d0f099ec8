import { describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { hasStatus } from "../../native-ref/checking/calls/shape.js";
import { isUsable } from "../../native-ref/checking/compare/status.js";
import {
  errorCall,
  generatorFor,
  isErrorCase,
  isReturned,
  lackOfCases,
  makeCase,
  whyNotCompared,
} from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { DEFAULTS, selectRoutines } from "../../native-ref/checking/diff/options.js";
import { times } from "../support/arrays.js";
import { NUMERICAL, SHAPES } from "./support.js";

/** No input is known to reach these reliably. */
const UNREACHED = ["noEigenvalues", "illConditioned", "singular"];

it("can be made for every routine", () => {
  expect(SHAPES.flatMap((shape) => (lackOfCases(shape) === undefined ? [] : shape.name))).toEqual([]);
});

describe.each(SHAPES.filter((shape) => whyNotCompared(shape) === undefined))("the cases of $name", (shape) => {
  it("succeed, or give the description's code for their error", () => {
    const kinds = Object.keys(generatorFor(shape).kinds);
    for (const seed of times(3 * kinds.length, (i) => i + 1).filter((seed) => !isErrorCase(shape, seed))) {
      const { kind, call } = makeCase(shape, seed);
      const { status, mishaps } = performCall(compat, call);
      expect(
        [status === 0 || (kind === "published" && isUsable(shape, status)), mishaps],
        `${kind}, seed ${seed}: ${status}`,
      ).toEqual([true, undefined]);
    }
    for (const error of shape.errors.filter((one) => isReturned(shape, one))) {
      for (const call of times(3, (seed) => errorCall(shape, error, new Draw(seed))).filter(Boolean)) {
        const { status } = performCall(compat, call);
        expect(hasStatus(error, status), `${error.key}: ${status}`).toBe(true);
      }
    }
    expect(makeCase(shape, 57)).toEqual(makeCase(shape, 57));
  });
});

it.each(NUMERICAL)(
  "a default run of $name goes through every kind, and every error that is not merely ours",
  (shape) => {
    const errors = shape.errors.filter(({ key, evidence }) => evidence !== "ours" && !UNREACHED.includes(key));
    const expected = [...Object.keys(generatorFor(shape).kinds), ...errors.map(({ when }) => when.replaceAll("`", ""))];
    const kinds = times(DEFAULTS.cases, (i) => makeCase(shape, DEFAULTS.seed + i).kind);
    expect(kinds).toEqual(expect.arrayContaining(expected));
  },
);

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
  expect(names("NAG_1d_spline_deriv", "nagf_fit_glinc_l1sol")).toEqual(["e02bcc", "e02gbf"]);
  expect(names("G01KK")).toEqual(["g01kkf", "g01kkc"]);
  expect(names("nag_fit_1dspline_eval")).toEqual(["e02bbf", "e02bbc"]);
  expect(() => names("e04ucf")).toThrow(/no routine "e04ucf"/);
});
