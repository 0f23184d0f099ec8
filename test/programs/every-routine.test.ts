/** The differential tester is the native caller here: it reaches every routine, with guard zones around the arrays. */
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { preloadLibrary } from "../../native-ref/programs/link/build.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { renderText } from "../../native-ref/report/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { CLI, nagShim, scratchFile } from "./support.js";

const namesIn = (report) => report.routines.filter(({ calls }) => calls > 0).map(({ routine }) => routine);
const NAMES = ROUTINES.map(({ name }) => name);

describeNative("every routine", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    const width = ["--integer", `${integer}`];
    const diff = () => [process.execPath, CLI, "diff", "--lib", preloadLibrary({ integer }), "--cases", "12"];

    it("gives through the link library what it gives directly", () => {
      const json = scratchFile("report.json");
      const { status, stdout, stderr } = nagShim(["run", ...width, ...diff(), "--json", json]);
      expect(status, stderr + stdout).toBe(0);
      const report = JSON.parse(readFileSync(json, "utf8"));
      expect(namesIn(report)).toEqual(NAMES);
      // The tester also reports, without failing, what the manual leaves open. Only the width may show there.
      const differing = report.open.filter(({ calls, probes }) => calls > 0 || probes.some(({ same }) => !same));
      expect(differing.map(({ question }) => question)).toEqual(integer === 64 ? ["largest-integer"] : []);
    });

    it("is recorded from the reference library, and replays", () => {
      const out = scratchFile("trace");
      const env = { ...process.env, LD_PRELOAD: referenceLibrary({ integer }) };
      expect(nagShim(["record", "--out", out, ...width, ...diff()], { env }).status).toBe(0);
      const report = replayTrace(out);
      const computing = NAMES.filter((name) => !/^x0[46]/.test(name));
      expect([report.result, namesIn(report).sort()], renderText(report)).toEqual(["agree", computing.sort()]);
    });
  });
});
