/** Every call of golden/calls, through each form and each back end that has the routine, to the last printed digit. */
import { beforeAll, describe, expect, test, vi } from "vitest";
import * as compat from "../../compat/index.js";
import { nag_issue_warnings } from "../../compat/toolbox/index.js";
import { matches } from "../../examples/published/printed.js";
import { descriptionOf, shapeOf } from "../../native-ref/checking/calls/shape.js";
import { loadLibrary, referenceLibrary } from "../../native-ref/loader/index.js";
import { peerLibrary } from "../../native-ref/reference/peer/index.js";
import { describeNative, describePeer, WIDTHS } from "../support/native.js";
import { OURS, PUBLISHED_FILES, tryPublished } from "../support/published.js";

/** Their figures are the FL form's alone, and their own tests cover the CL form. */
const NO_TWINS = ["g02caf", "x04caf", "x04cbf"];

function formsOf({ routine }) {
  const { routines, toolbox } = descriptionOf(shapeOf(routine).family);
  const twins = routines.flatMap(({ form, rowMajor }) => (rowMajor?.includes("order") ? [form, "cl by rows"] : form));
  return [...(NO_TWINS.includes(routine) ? ["fl"] : twins), ...(toolbox ? ["toolbox"] : [])];
}

// The Toolbox then returns an example's error code, where it would throw.
beforeAll(() => {
  nag_issue_warnings(true);
  vi.spyOn(console, "warn").mockImplementation(() => {});
});

describe.each(PUBLISHED_FILES)("the published example of $routine", (file) => {
  test.each(formsOf(file))("is matched by the %s form", (form) => {
    const { routines, figures, faults } = tryPublished(file, form, OURS);
    expect(faults).toEqual([]);
    expect([...routines]).toContain(file.routine);
    expect(figures).toBeGreaterThan(0);
  });
});

function matchedBy(path, checksNothing = false) {
  const { routines, present } = loadLibrary(path);
  const backend = { routines, checksNothing, has: (name) => present.includes(name) };
  const files = PUBLISHED_FILES.filter(({ calls }) => calls.some(({ routine }) => backend.has(routine)));
  const runs = files.flatMap((file) => ["fl", "cl"].map((form) => tryPublished(file, form, backend)));
  expect(runs.flatMap(({ faults }) => faults)).toEqual([]);
  return runs.flatMap((run) => [...run.routines]);
}

describeNative("the reference library", () => {
  test.each(WIDTHS)("matches the examples at %i bits", (integer) => {
    expect(new Set(matchedBy(referenceLibrary({ integer }))).size).toBeGreaterThanOrEqual(15);
  });
});

describePeer("the peer library", () => {
  test.each(WIDTHS)("matches the examples at %i bits", (integer) => {
    expect(matchedBy(peerLibrary({ integer }), true)).toEqual(expect.arrayContaining(["s14abf", "g01eaf", "m01caf"]));
  });
});

describe("a planted fault", () => {
  const file = (name) => PUBLISHED_FILES.find(({ routine }) => routine === name);
  const faultsWith = (name, form, routines) => tryPublished(file(name), form, { routines, has: () => true }).faults;

  test("shows in a returned value, an in-place output and a twin", () => {
    const s14abf = (x, ifail) => 1.001 * compat.s14abf(x, ifail);
    const m01caf = (rv, m1, m2, order, ifail) => compat.m01caf(rv, m1 + 1, m2, order, ifail);
    const e02bcc = (_side, ...rest) => compat.e02bcc(compat.Nag_LeftDerivs, ...rest);
    expect(faultsWith("s14abf", "fl", { s14abf })[0]).toMatch(/return is .*, and NAG printed -9.827E-02/);
    expect(faultsWith("m01caf", "fl", { m01caf })[0]).toMatch(/rv\(1\) is 1.3/);
    expect(faultsWith("e02bcf", "cl", { e02bcc })).not.toEqual([]);
  });

  test("shows in the last digit, and as NaN", () => {
    const verdicts = [100.49, 100.51, Number.NaN].map((ours) => matches({ label: "", theirs: ".100D+03", ours }));
    expect(verdicts).toEqual([true, false, false]);
    expect([1.2e-101, 1.3e-101].map((ours) => matches({ label: "", theirs: "0.12-100", ours }))).toEqual([true, false]);
  });
});
