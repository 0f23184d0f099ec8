/** Faults on one path of a routine, which a run of few cases must neither miss nor take for an open point. */
import { describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { type Call, performCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { errorsToTry, makeCase } from "../../native-ref/checking/diff/cases.js";
import { DEFAULTS } from "../../native-ref/checking/diff/options.js";
import { times } from "../support/arrays.js";
import { judged, NUMERICAL, scaled } from "./support.js";

const casesOf = (routine: string, count = 20) => times(count, (i) => makeCase(shapeOf(routine), DEFAULTS.seed + i));

/** Whether a run fails a library that answers another call than the one made. */
function catchesMisreading(routine: string, misread: (values) => object) {
  const answer = (call: Call) => performCall(compat, { routine, values: { ...call.values, ...misread(call.values) } });
  return casesOf(routine)
    .filter(({ call }) => performCall(compat, call).status === 0)
    .some(({ call }) => !judged(call, () => answer(call)).verdict.agrees);
}

/** Whether a run fails a library that changes one output of some calls. */
function catchesChange(routine: string, key: string, change: (output, values) => unknown) {
  return casesOf(routine).some(
    ({ call }) =>
      !judged(call, (values, { status }) => {
        if (status === 0 || key === "ivalid") Object.assign(values, { [key]: change(values[key], call.values) });
      }).verdict.agrees,
  );
}

const biasedIf = (applies: boolean, output) => scaled(output, () => (applies ? 1 + 1e-8 : 1));

describe("20 cases catch", () => {
  it.each([
    ["always left", () => 1],
    ["always right", () => 0],
    ["left unless 0", (left) => Number(left !== 0)],
    ["left if negative too", (left) => Number(left === 1 || left < 0)],
  ])("the side in e02bcf: %s", (_, side) => {
    expect(catchesMisreading("e02bcf", ({ left }) => ({ left: side(left) }))).toBe(true);
  });

  it.each([compat.Nag_LeftDerivs, compat.Nag_RightDerivs])("e02bcc with side %d only", (left) => {
    expect(catchesMisreading("e02bcc", () => ({ left }))).toBe(true);
  });

  it.each(["e02bbf", "e02bbc"])("%s from the left at a jump", (routine) => {
    const fromLeft = (_, values) =>
      performCall(compat, { routine: "e02bcf", values: { ...values, left: 1 } }).values.s[0];
    expect(catchesChange(routine, "s", fromLeft)).toBe(true);
  });

  const RECYCLED = { g01kk: ["x", "a", "b"], g01ta: ["tail", "p", "xmu", "xstd"] };
  const ARRAYS = Object.entries(RECYCLED).flatMap(([family, keys]) =>
    keys.flatMap((key) => ["f", "c"].map((form) => ({ routine: family + form, key, keys }))),
  );
  it.each(ARRAYS)("$routine repeating the last element of $key", ({ routine, key, keys }) => {
    function clamped(values) {
      const [array, length] = [values[key], Math.max(...keys.map((other) => values[other].length))];
      const items = times(length, (i) => array[Math.min(i, array.length - 1)]);
      return { [`l${key}`]: length, [key]: typeof array === "string" ? items.join("") : array.constructor.from(items) };
    }
    expect(catchesMisreading(routine, clamped)).toBe(true);
  });

  it.each([
    ["g01kkf", 1],
    ["g01kkf", 2],
    ["g01tac", 1],
    ["g01tac", 2],
    ["g01tac", 3],
  ])("%s without ivalid %d", (routine, code) => {
    expect(catchesChange(routine, "ivalid", (ivalid) => ivalid.map((own) => (own === code ? 0 : own)))).toBe(true);
  });

  it.each([1, 2, 3, 4, 5])("a fault in padded storage of form %d", (form) => {
    const change = (pdf, { iuld, ldx, n }) => biasedIf(iuld === form && ldx > n, pdf);
    expect(catchesChange("g01lbf", "pdf", change)).toBe(true);
  });

  it.each(times(9, (i) => [i % 3, Math.floor(i / 3)]))("a bias in the derivative of orders %d and %d", (inX, inY) => {
    expect(catchesChange("e02dhf", "z", (z, { nux, nuy }) => biasedIf(nux === inX && nuy === inY, z))).toBe(true);
  });

  it("a bias in dl when a weight is zero", () => {
    expect(catchesChange("e02daf", "dl", (dl, { w }) => biasedIf(w.includes(0), dl))).toBe(true);
  });

  it("a negative mxs taken as a limit", () => {
    expect(catchesMisreading("e02gbf", ({ mxs }) => ({ mxs: Math.abs(mxs) }))).toBe(true);
  });
});

/** Knots that are out of order define no panels, so the lists may be blamed instead. */
const AMBIGUOUS = { e02daf: ["unorderedKnots 3"], e02dac: ["unorderedKnots NE_PANEL_ORDER"] };

it.each(NUMERICAL)("a default run of $name fails any other code for a documented error", (shape) => {
  const cases = casesOf(shape.name, DEFAULTS.cases);
  const statuses = [...new Set([0, ...shape.errors.map(({ status }) => status)])];
  const missed = errorsToTry(shape)
    .filter(({ evidence }) => evidence === "documented")
    .flatMap(({ key, when, status: right }) => {
      const calls = cases.filter(({ kind }) => kind === when.replaceAll("`", ""));
      const passes = (status) => calls.every(({ call }) => judged(call, () => ({ status })).verdict.agrees);
      return statuses.filter((status) => status !== right && passes(status)).map((status) => `${key} ${status}`);
    });
  expect(missed).toEqual(AMBIGUOUS[shape.name] ?? []);
});
