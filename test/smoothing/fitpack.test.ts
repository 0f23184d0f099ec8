/** The same knots, coefficients and outcome as FITPACK, from a cold start and then from warm ones. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { curveCaller, gridCaller, scatteredCaller } from "./calls.js";

const sweep = process.env.SMOOTHING_SWEEP;
const problems = sweep ? JSON.parse(readFileSync(sweep, "utf8")) : golden("smoothing/fitpack");

/** FITPACK's search for p did not converge. Ours goes on to the target. */
const GAVE_UP = [2, 3];

function expectFit(ours, theirs, codes, knotTolerance = 0) {
  const label = `s = ${theirs.s}:`;
  expect(ours.code, label).toBe(codes[theirs.ier] ?? 0);
  for (const [axis, knots] of theirs.knots.entries()) {
    expectClose(ours.knots[axis], knots, { absolute: knotTolerance }, `${label} knots`);
  }
  if (GAVE_UP.includes(theirs.ier)) return expectClose(ours.fp, theirs.s, { relative: 0.001 }, `${label} fp`);
  const absolute = 1e-8 * Math.max(...theirs.c.map(Math.abs));
  expectClose(ours.c, theirs.c, { absolute }, `${label} c`);
  expectClose(Math.sqrt(ours.fp), Math.sqrt(theirs.fp), { absolute }, `${label} the root of fp`);
}

function eachFit({ fits }, check) {
  for (const [i, fit] of fits.entries()) check(i === 0 ? "C" : "W", fit);
}

test.each(problems.curve)("curve %#", (problem) => {
  const { fit, fitInC } = curveCaller(problem);
  // The FL form has a rule of its own for a warm start.
  expectFit(fit("C", problem.fits[0].s), problem.fits[0], { 1: 4 });
  eachFit(problem, (start, theirs) => expectFit(fitInC(start, theirs.s), theirs, { 1: nag.NE_NUM_KNOTS_1D_GT }));
});

test.each(problems.grid)("grid %#", (problem) => {
  const { fit, fitInC } = gridCaller(problem);
  eachFit(problem, (start, theirs) => {
    expectFit(fit(start, theirs.s), theirs, { 1: 4 });
    expectFit(fitInC(start, theirs.s), theirs, { 1: nag.NE_NUM_KNOTS_2D_GT_RECT });
  });
});

test.each(problems.scattered.filter(({ fits }) => fits.length > 0))("scattered data %#", (problem) => {
  const { fit, fitInC } = scatteredCaller(problem);
  const inC = { 1: nag.NE_NUM_KNOTS_2D_GT_SCAT, 4: nag.NE_NO_ADDITIONAL_KNOTS, 5: nag.NE_NO_ADDITIONAL_KNOTS };
  eachFit(problem, (start, theirs) => {
    expectFit(fit(start, theirs.s), theirs, { 1: 3, 4: 4, 5: 5 }, 1e-9);
    expectFit(fitInC(start, theirs.s), theirs, inC, 1e-9);
  });
});

describe.each(["curve", "grid", "scattered"])("the %s problems", (kind) => {
  test("end with a polynomial, at the target and at the limit, and add knots after a warm start", () => {
    const endings = problems[kind].flatMap(({ fits }) => fits.map(({ ier }) => ier));
    const grows = ({ fits }) => fits[0]?.knots.flat().length > 0 && fits[1]?.c.length > fits[0].c.length;
    expect(endings).toEqual(expect.arrayContaining([-2, 0, 1]));
    expect(problems[kind].some(grows)).toBe(true);
  });
});
