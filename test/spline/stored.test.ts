import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Spline, Surface } from "../../src/index.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { anyFinite, wildKnots } from "./support.js";

const samples = golden("spline/stored-format-1");

describe("stored curves and surfaces", () => {
  it("reads the samples of format 1 as their closed forms, and writes them back unchanged", () => {
    const [spline, surface] = [Spline.fromJSON(samples.spline), Surface.fromJSON(samples.surface)];
    expectClose(spline.derivatives(2), [8, 12, 12, 6], { relative: 1e-15 });
    expectClose(surface.evaluate(2, 5), 10, { relative: 1e-15 });
    expect(JSON.stringify([spline, surface])).toBe(JSON.stringify([samples.spline, samples.surface]));
  });

  it("keeps every bit through JSON text, signed zeros and subnormals included", () => {
    const numbers = fc.array(fc.oneof(anyFinite, fc.constant(-0)), { minLength: 49, maxLength: 49 });
    fc.assert(
      fc.property(wildKnots, numbers, (knots, all) => {
        const count = knots.length - 4;
        const spline = new Spline({ knots, coefficients: all.slice(0, count) });
        const surface = new Surface({ xKnots: knots, yKnots: knots, coefficients: all.slice(0, count * count) });
        expect(Spline.fromJSON(JSON.stringify(spline))).toStrictEqual(spline);
        expect(Surface.fromJSON(JSON.parse(JSON.stringify(surface)))).toStrictEqual(surface);
      }),
    );
  });

  it.each([
    ["json must be valid JSON", '{"format":'],
    ["json must be an object", null],
    ['json.format must be "cubic-spline", but is undefined', { knots: [] }],
    ['json.format must be "cubic-spline", but is "bicubic-spline"', samples.surface],
    ["a later version needs a newer release", { ...samples.spline, version: 2 }],
    ['json.version must be 1, but is "1"', { ...samples.spline, version: "1" }],
    ["coefficients[4] must be a number, but is null", { ...samples.spline, coefficients: [0, 0, 0, 1, null] }],
  ])("says: %s", (message, json) => {
    expect(() => Spline.fromJSON(json)).toThrow(message);
  });
});
