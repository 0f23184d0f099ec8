import { expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { errorCall } from "../../native-ref/checking/diff/cases.js";
import { Draw } from "../../native-ref/checking/diff/draw.js";
import { performNative } from "../../native-ref/checking/diff/native-call.js";
import { probesFor } from "../../native-ref/checking/diff/probes.js";
import { compareCall, diff, loadLibrary, referenceLibrary, renderText } from "../../native-ref/index.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { NUMERICAL } from "./support.js";

/** `diff` lets an inferred code differ, but our own reference library must give every one exactly. */
function codesThatDiffer(ours, library) {
  return NUMERICAL.flatMap((shape) =>
    shape.errors.flatMap((error) =>
      [0, 1, 2].flatMap((seed) => {
        const call = errorCall(shape, error, new Draw(seed));
        const [mine, theirs] = call ? [performCall(ours, call).status, performNative(library, call).status] : [];
        return mine === theirs ? [] : `${shape.name} ${error.key}: ${theirs} there and ${mine} here`;
      }),
    ),
  );
}

describeNative("the reference library", () => {
  it.each(WIDTHS)("agrees at %i bits, and answers every open question", async (integer) => {
    const report = await diff({ library: referenceLibrary({ integer }), cases: 100, seed: 1000 * integer });
    expect(report.result, renderText(report)).toBe("agree");
    expect(report.library).toMatchObject({ integer, name: expect.stringContaining("nag-shim reference library") });
    for (const { name } of NUMERICAL) {
      const { agreed } = report.routines.find(({ routine }) => routine === name);
      expect(agreed, `${name} hides behind open points`).toBeGreaterThan(90);
    }
    const probed = report.open.filter(({ probes }) => probes.length > 0).map(({ question }) => question);
    expect(probed).toEqual(expect.arrayContaining(NUMERICAL.flatMap(probesFor).map(({ question }) => question)));
    expect(report.open.find(({ question }) => question === "codes").examples).toEqual([]);
  });

  it.each(WIDTHS)("gives exactly our codes at %i bits", (integer) => {
    expect(codesThatDiffer(compat, loadLibrary(referenceLibrary({ integer })))).toEqual([]);
  });

  it("shows a planted change to an inferred code", () => {
    function g01kkc(...args) {
      compat.g01kkc(...args);
      if (args.at(-1).code === compat.NE_ARRAY_SIZE) args.at(-1).code = compat.NE_SINGULAR;
    }
    const found = codesThatDiffer({ ...compat, g01kkc }, loadLibrary(referenceLibrary()));
    expect(found[0]).toMatch(/^g01kkc \w+: NE_ARRAY_SIZE there and NE_SINGULAR here/);
  });

  it("is compared on a caller's own inputs", () => {
    const inputs = { ilog: true, lx: 2, x: [0.5, 8e6], la: 1, a: [80], lb: 1, b: [1e5] };
    expect(compareCall(loadLibrary(referenceLibrary()), "g01kkc", inputs)).toMatchObject({ agrees: true, open: [] });
  });

  it("is compared on a structure as it is, or on its members", () => {
    const library = loadLibrary(referenceLibrary());
    const [lamda, c] = [
      [0, 0, 0, 0, 1, 1, 1, 1],
      [1, 3, 2, 5],
    ];
    for (const spline of [{ spline: { n: 8, lamda, c } }, { "spline.n": 8, "spline.lamda": lamda, "spline.c": c }])
      expect(compareCall(library, "e02bbc", { x: 0.3, ...spline })).toMatchObject({ agrees: true, open: [] });
    expect(() => compareCall(library, "e02bbc", { x: 0.3, spline: { n: 8, lamda } })).toThrow(/spline.c is missing/);
  });
});
