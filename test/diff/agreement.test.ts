import { expect, it } from "vitest";
import { QUESTIONS } from "../../native-ref/checking/compare/index.js";
import { compareCall, diff, loadLibrary, referenceLibrary, renderText } from "../../native-ref/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { NUMERICAL, SHAPES } from "./support.js";

describeNative("the reference library", () => {
  it.each(WIDTHS)("agrees at %i bits, and answers every open question", async (integer) => {
    const report = await diff({ library: referenceLibrary({ integer }), cases: 100, seed: 1000 * integer });
    expect(report.result, renderText(report)).toBe("agree");
    expect(report.library).toMatchObject({ integer, name: expect.stringContaining("nag-shim reference library") });
    expect(report.routines.map(({ routine }) => routine)).toEqual(SHAPES.map(({ name }) => name));
    for (const { routine, agreed } of report.routines.slice(0, NUMERICAL.length)) {
      expect(agreed, `${routine} hides behind open points`).toBeGreaterThan(90);
    }
    const probed = report.open.filter(({ probes }) => probes.length > 0);
    expect(probed.map(({ question }) => question)).toEqual(Object.keys(QUESTIONS));
  });

  it("is compared on a caller's own inputs", () => {
    const inputs = { ilog: true, lx: 2, x: [0.5, 8e6], la: 1, a: [80], lb: 1, b: [1e5] };
    expect(compareCall(loadLibrary(referenceLibrary()), "g01kkc", inputs)).toMatchObject({ agrees: true, open: [] });
  });
});
