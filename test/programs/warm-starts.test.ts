/** The CL warm starts, from a C program. Its curves are NAG's example, and its surfaces are FITPACK's. */
import { join } from "node:path";
import { expect, it } from "vitest";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { linkFlags } from "../../native-ref/programs/index.js";
import { serving } from "../../native-ref/programs/server/index.js";
import { renderText } from "../../native-ref/report/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { callsIn, captured, compile, existing, FIXTURES, linked } from "./support.js";

const PRINTED = `curve 0 9 1.00 -1.3201 1.3542
curve 0 13 0.50 -1.1072 -0.6571
curve 0 16 0.10 -1.0900 -0.6422
curve 0 16 1.00
points 1 7 1 7
grid 0 11 13 19.9989
scattered 0 10 12 20.0008
grid 0 11 13 12.0007
scattered 0 10 13 11.9990
grid 0 11 13 19.9989
scattered 0 10 13 20.0001
`;

function expectAllAgree(trace) {
  const report = replayTrace(trace);
  const agreed = Object.fromEntries(report.routines.map(({ routine, agreed }) => [routine, agreed]));
  expect(agreed, renderText(report)).toEqual({ e02bec: 4, e02bfc: 1, e02dcc: 3, e02ddc: 3 });
  expect(report.routines.map(({ open }) => open)).toEqual([0, 0, 0, 0]);
}

describeNative("warm starts in C", () => {
  it.each(WIDTHS)("work under run at %i bits, also from copies of the state, and replay", async (integer) => {
    const out = scratchFile("trace");
    const ran = await captured([linked("smoothing.c", integer)], { out });
    expect(ran).toMatchObject({ status: 0, stdout: PRINTED, stderr: "" });
    expectAllAgree(out);
  });

  it("replay from a recording, which cannot see into a library's Nag_Comm", async () => {
    const library = compile("cc", ["-shared", ...linkFlags({ integer: 32 })], "answers.so");
    const program = existing("smoothing.c", library, 32, "-shared", "-fPIC");
    const [socket, out] = ["socket", "trace"].map(scratchFile);
    const command = [compile("cc", [join(FIXTURES, "served-host.c")]), socket, program];
    const [recording] = await serving(socket, () => captured(command, { record: true, out }));
    expect(recording).toMatchObject({ status: 0, stdout: PRINTED, stderr: "" });
    const second = callsIn(out)[1];
    expect([second.values.n, second.values.wrk]).toEqual([9, undefined]);
    expectAllAgree(out);
  });
});
