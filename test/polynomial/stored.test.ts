import { expect, test } from "vitest";
import { ChebyshevSeries, ChebyshevSurface, HermiteSpline } from "../../src/index.js";
import { golden } from "../support/golden.js";

const { hermite, series, surface } = golden("polynomial/stored-format-1");

test.each([
  [HermiteSpline, hermite, [2], 8],
  [ChebyshevSeries, series, [3], 9],
  [ChebyshevSurface, surface, [3, 0.5], 4.5],
])("sample %# of format 1 opens as its closed form, and is written back unchanged", (Class, sample, point, value) => {
  const opened = Class.fromJSON(JSON.stringify(sample));
  expect(opened.evaluate(...point)).toBe(value);
  expect(JSON.stringify(opened)).toBe(JSON.stringify(sample));
  expect(Class.fromJSON(sample)).toStrictEqual(opened);
  expect(() => Class.fromJSON({ ...sample, version: 2 })).toThrow("needs a newer release");
  expect(() => Class.fromJSON({ ...sample, format: "cubic-spline" })).toThrow("json.format");
});

test("a stored object that has lost a member is refused, not given a default", () => {
  expect(() => ChebyshevSeries.fromJSON({ ...series, domain: undefined })).toThrow("domain must");
  expect(() => ChebyshevSurface.fromJSON({ ...surface, domain: undefined })).toThrow("domain must");
  expect(() => ChebyshevSurface.fromJSON({ ...surface, degrees: undefined })).toThrow("unless degrees");
  expect(() => HermiteSpline.fromJSON({ ...hermite, slopes: undefined })).toThrow("slopes must");
});
