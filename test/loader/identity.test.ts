/** What `diff` makes of the quirks of a real library. */
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { diff, renderHtml, renderText } from "../../native-ref/index.js";
import { runDiff } from "../diff/support.js";
import { describeNative } from "../support/native.js";
import { mock, mockWithMissingDependency } from "./mocks/index.js";

const diffOne = (args: string[], env = {}) => runDiff(["--routine", "x02ajf", ...args], env);

describeNative("diff on a library like NAG's", () => {
  it("gives its Mark, product code and vendor library in every report", async () => {
    const report = await diff({ library: mock(["FL_DETAILS", "NO_INTEGERS"]), routines: ["x02ajf"], cases: 1 });
    const details = { mark: "30.2", productCode: "XXL6I302BL", vendorLibrary: "(self-contained)" };
    expect(report.library).toMatchObject(details);
    for (const text of [renderText(report), renderHtml(report)]) {
      expect(text).toContain("Mark 30.2, product XXL6I302BL, vendor library (self-contained)");
    }
  });

  it("applies --timeout to the licence check, even with --integer", () => {
    const library = mock(["LICENCE_QUERY=(usleep(1200000), 1)", "NO_INTEGERS"]);
    const { status, stderr } = diffOne(["--lib", library, "--integer", "32", "--timeout", "1"]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^nag-shim: the licence check a00acf took more than 1 s/),
    ]);
  });

  it("loads it once an unresolved symbol is preloaded, as the message advises", () => {
    const LD_PRELOAD = join(dirname(mockWithMissingDependency()), "libgone.so");
    const { stdout } = diffOne(["--lib", mock(["NEEDS_SYMBOL"]), "--integer", "32"], { LD_PRELOAD });
    expect(stdout).toMatch(/x02ajf +1 /);
  });

  it("does not fail it for not knowing NE_NOERROR by name or number", async () => {
    const library = mock(["OTHER_NUMBERS"]);
    const { routines } = await diff({ library, routines: ["x04ncc", "x04ndc"], cases: 3 });
    const failures = routines.flatMap(({ examples }) => examples.map(({ inputs }) => Object.values(inputs)[0]));
    expect(failures).toEqual(['"NE_BAD_PARAM"', "70"]);
    expect(routines.map(({ open, disagreed }) => [open, disagreed])).toEqual([
      [1, 1],
      [1, 1],
    ]);
  });
});
