import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { replayTrace } from "../../native-ref/checking/replay/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { renderText } from "../../native-ref/report/index.js";
import { execute, nagShim } from "../support/command.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { scratchFile } from "../support/scratch.js";
import { existing, linked, run } from "./support.js";

const DIRECTORY = packagePath("examples", "native");

const CALLS = {
  "cooling.f": { e02baf: 1, e02bcf: 14 },
  "deliveries.f90": { e02gbf: 1, g01kkf: 1, g01lbf: 1 },
  "lake.c": { e02zac: 1, e02dac: 1, e02dec: 2, g01tac: 1 },
};

it("knows every example program", () => {
  expect(
    readdirSync(DIRECTORY)
      .filter((name) => !name.endsWith(".ts"))
      .sort(),
  ).toEqual([...Object.keys(CALLS), "reservoir.f90"]);
});

describeNative("the example programs", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    it.each(Object.entries(CALLS))("%s prints what it does with the reference library, and replays", (name, calls) => {
      const source = join(DIRECTORY, name);
      const original = existing(source, referenceLibrary({ integer }), integer);
      const { status, stdout, stderr } = execute(original, []);
      expect([status, stderr, stdout]).toEqual([0, "", expect.stringMatching(/^(.*\d.*\n)(.*\n){2,}$/)]);
      expect(stdout).not.toMatch(/nan|inf|\*\*/i);

      const width = ["--integer", `${integer}`];
      const trace = scratchFile("trace");
      expect(run(linked(source, integer))).toMatchObject({ status, stdout, stderr });
      expect(nagShim(["run", ...width, original])).toMatchObject({ status, stdout, stderr });
      expect(nagShim(["record", "--out", trace, ...width, original])).toMatchObject({ status, stdout });

      const report = replayTrace(trace);
      expect(report, renderText(report)).toMatchObject({ result: "agree", warnings: [], library: { integer } });
      expect(Object.fromEntries(report.routines.map(({ routine, agreed }) => [routine, agreed]))).toEqual(calls);
    });
  });
});
