/** A report says what it did not hold to a tolerance. */
import { expect, it } from "vitest";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { renderText, Tally } from "../../native-ref/report/index.js";
import { judged, ruling } from "./support.js";

const WAVE = { f: "wave(1, 0)", a: 0, b: 1, epsabs: 0, epsrel: 1e-8, lw: 40, liw: 10 };
const same = () => {};

function reportOn(command, ...calls) {
  const tally = new Tally({ command, library: { name: "a library" } });
  for (const [routine, inputs, change] of calls)
    tally.add(judged(describeCall(routine, inputs), change), { label: "" });
  return tally.report();
}

it("a solver that never converges has not been compared, although its error codes agree", () => {
  const calls = [
    ["d01ajf", WAVE, () => ({ status: 1, values: { result: Number.NaN } })],
    ["d01ajf", { ...WAVE, lw: 1 }, same],
  ];
  expect(reportOn("diff", ...calls).result).toBe("nothing compared");
  const { result, gaps } = reportOn("diff", ...calls, ["s14abf", { x: 2 }, same]);
  expect([result, gaps]).toEqual(["agree", ["1 routine that could not be compared: d01ajf"]]);
});

it("names the outputs that depend on the method", () => {
  expect(renderText(reportOn("replay", ["d01ajf", WAVE, same]))).toContain("method: d01ajf (abserr, w, iw).");
});

it("names a recorded call that agrees only because it is ill conditioned", () => {
  // Its condition number is 4e12, and its solution near (1, 1).
  const system = { n: 2, a: [1, 1, 1, 1 + 1e-12], ia: 2, b: [2, 2 + 1e-12] };
  const report = reportOn("replay", ["f04arf", system, ({ c }) => c.set([c[0] + 0.02, c[1] - 0.02])]);
  expect([report.result, renderText(report)]).toEqual(["agree", expect.stringContaining("roughly: f04arf (1 digit).")]);
});

it("the residuals of e02agf may all have the other sign, but not one of them", () => {
  const data = { m: 4, x: [0.5, 1, 2, 3], y: [1, 0, 2, 1], w: [1, 1, 1, 1], xmin: 0, xmax: 4, kplus1: 3, lda: 3 };
  const inputs = { ...data, mf: 1, xf: [0], yf: [1], lyf: 1, ip: [0], lwrk: 100, liwrk: 4 };
  // They start at 2·np1 + 3·(m + kplus1).
  const negating = (count) => (values) =>
    values.wrk.set(
      values.wrk.slice(25, 25 + count).map((r) => -r),
      25,
    );
  expect([4, 1].map((count) => ruling("e02agf", inputs, negating(count)))).toEqual([
    "constrained-residuals",
    "value wrk",
  ]);
});
