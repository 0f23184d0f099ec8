/** The examples' ports verify, and each usual slip that is planted in one is found and named. */
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { renderText, verifyPort } from "../../native-ref/index.js";
import { linked } from "../programs/support.js";
import { describeNative } from "../support/native.js";
import { saved, scratch } from "../support/scratch.js";
import { commandFor, EXAMPLES, edited, lineOf, portOf, recorded, verified } from "./support.js";

const PROGRAMS = readdirSync(EXAMPLES).filter((name) => /\.(f|f90|c)$/.test(name));

/** The program, the edit, a piece of the line that makes the call, and what the slip must say. */
const SLIPS = {
  "a knot one place late": [
    "cooling.f",
    ["11, 15], 4)", "11, 15], 5)"],
    "e02baf(m",
    { call: 1, argument: "lamda", index: 4, port: "0", original: "6", cause: /index off by one.*too late/ },
  ],
  "a loop that starts at 1": [
    "cooling.f",
    ["let i = 0; i <= 10", "let i = 1; i <= 10"],
    "c, t, 0, s",
    { call: 2, routine: "e02bcf", argument: "x", port: "2", original: "0", cause: /off by one/ },
  ],
  "a loop that stops short": [
    "cooling.f",
    ["i <= m; i++", "i < m; i++"],
    "e02baf(m",
    { text: /^x\[40\], or x\(41\) counting from 1, is 0 in the port and 20 in/, cause: /misses the last/ },
  ],
  "a Float32Array": [
    "cooling.f",
    ["w] = [new Float64Array", "w] = [new Float32Array"],
    "e02baf(m",
    { kind: "misuse", text: /x must be a Float64Array/ },
  ],
  "exchanged arguments": [
    "cooling.f",
    ["time, temp, w, lamda, []", "temp, time, w, lamda, []"],
    "e02baf(m",
    { argument: "x", cause: /wrong order: this is the original's y/ },
  ],
  "a matrix by rows": [
    "deliveries.f90",
    ["[28, 7, 50, 3, 10, 14]", "[28, 50, 10, 7, 3, 14]"],
    "g01lbf(1",
    { call: 3, text: /^x\[1\], or x\(2,1\) counting from 1, is 50 in the port and 7 in/, cause: /transposed matrix/ },
  ],
  "a workspace that is too small": [
    "deliveries.f90",
    ["[], iw, ifail", "[], iw - 1, ifail"],
    "e02gbf(m",
    { text: /the port's call breaks the constraint iw >= .*iw = 63/ },
  ],
  "a division that keeps its fraction": [
    "lake.c",
    ["Math.trunc(i / SIDE)", "i / SIDE"],
    "e02zac(PX",
    { call: 1, argument: "x", index: 1, cause: /integer division by 12/ },
  ],
  "another tail": [
    "lake.c",
    ["nag.Nag_UpperTail", "nag.Nag_TwoTail"],
    "g01tac(2",
    { text: /^tail\[1\].* is Nag_TwoTail in the port and Nag_UpperTail in/ },
  ],
  "a rounded result of an integrand": [
    "reservoir.f90",
    ["  return result.value;", "  return Math.fround(result.value);"],
    "d01ajf(area",
    { routine: "d01ajf", callback: /^call 1 of f, with x = 9$/, cause: /single precision in the port/ },
  ],
  "a callback that skips its own call": [
    "reservoir.f90",
    ["/ area(level);", "/ 200000;"],
    "d02cjf(hours",
    { routine: "d02cjf", kind: "call", text: /callback returned without making call \d+, of e02bbf/ },
  ],
  "another step in output": [
    "reservoir.f90",
    ["+= 12", "+= 6"],
    "d02cjf(hours",
    { callback: /^call 1 of output/, text: "xsol is 6 in the port and 12 in the original" },
  ],
} as const;

const matching = (wanted) =>
  Object.fromEntries(
    Object.entries(wanted).map(([key, value]) => [key, value instanceof RegExp ? expect.stringMatching(value) : value]),
  );

describeNative("the examples' ports", () => {
  it.each(PROGRAMS)("that of %s passes, with no gap", async (source) => {
    const report = await verified(source, portOf(source));
    expect([report.result, report.gaps], renderText(report)).toEqual(["agree", []]);
  });

  describe("with a planted slip", () => {
    it.each(Object.entries(SLIPS))("%s", async (_, [source, edit, call, wanted]) => {
      const text = portOf(source, edit);
      const { result, port } = await verified(source, text);
      expect([result, port.slip]).toMatchObject(["disagree", matching(wanted)]);
      expect(port.slip.places[0]).toBe(`port.ts:${lineOf(text, call)}`);
    });

    it.each([
      ["in a formula", ["0.3D0*", "0.3*"], ["0.3 *", "Math.fround(0.3) *"], /single-precision literal/],
      ["by itself", ["15.0D0/", "15.45/"], ["11, 15]", "11, Math.fround(15.45)]"], /Math.fround\(15.45\) gives/],
    ] as const)("a single-precision literal %s, until the port rounds it too", async (_, fortran, mended, cause) => {
      const { trace } = await recorded(linked(saved("cooling.f", edited("cooling.f", fortran))));
      const right = portOf("cooling.f", mended);
      const wrong = right.replace(/Math.fround\((.*?)\)/, "$1");
      expect((await verifyPort(trace, commandFor(wrong), { cwd: scratch })).port.slip.cause).toMatch(cause);
      expect((await verifyPort(trace, commandFor(right), { cwd: scratch })).result).toBe("agree");
    });

    it("after the last call, which only the printed numbers show", async () => {
      const text = portOf("cooling.f", ["fixed(s[2], 11", "fixed(s[3], 11"]);
      expect((await verified("cooling.f", text)).port.slip).toMatchObject({ kind: "output", original: "5.0091" });
      const { result, gaps } = await verified("cooling.f", text, { output: undefined });
      expect([result, gaps]).toEqual(["agree", [expect.stringContaining("after the last call")]]);
    });
  });
});
