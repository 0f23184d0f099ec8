/** The example whose callbacks nest three deep. The figures are SciPy's, from the same spline. */
import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { peerLibrary } from "../../native-ref/reference/peer/index.js";
import { renderText } from "../../native-ref/report/index.js";
import { nagShim } from "../support/command.js";
import { describePeer } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { existing, linked, run } from "./support.js";

const SOURCE = packagePath("examples", "native", "reservoir.f90");

describePeer("reservoir.f90", () => {
  it("prints the same under run as with GSL behind it, and that trace replays, and verifies the port", () => {
    const ours = run(linked(SOURCE, 32));
    expect(ours).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(/ 1971535\.\n.* 6\.66048\n(.*\n){6}.* 51\.743\n$/),
    });

    const original = existing(SOURCE, referenceLibrary(), 32, "-Wl,--no-as-needed", peerLibrary());
    const trace = scratchFile("trace");
    expect(nagShim(["record", "--out", trace, original])).toMatchObject({ status: 0, stdout: ours.stdout });
    const report = replayTrace(trace);
    expect(report.result, renderText(report)).toBe("agree");
    expect(report.routines.map(({ routine }) => routine)).toEqual(expect.arrayContaining(["e02bbf", "d01ajf"]));

    const output = scratchFile("output");
    writeFileSync(output, ours.stdout);
    const port = [process.execPath, "--import", "tsx", SOURCE.replace(/f90$/, "ts")];
    const verified = nagShim(["verify", trace, "--strict", "--output", output, "--", ...port], { cwd: packagePath() });
    expect(verified.status, verified.stdout + verified.stderr).toBe(0);
  });
});
