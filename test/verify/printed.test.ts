import { expect, it } from "vitest";
import { comparePrinted, numbersIn, textOf } from "../../native-ref/checking/verify/printed.js";

it.each([
  [" .5 -.25 1.0D+03 1.0-100 2.5+120 3. 1q2 -7", [0.5, -0.25, 1000, 1e-100, 2.5e120, 3, 100, -7]],
  ["-1.500-2.250-100.25", [-1.5, -2.25, -100.25]],
  ["E02BAF gave x1=4, norm12.5 and 3m", [4, 12.5, 3]],
  ["NaN -Infinity +Inf inform nano", [Number.NaN, -Infinity, Infinity]],
  ["\x1b[33m5\x1b[39m \u22122", [5, -2]],
  [" ** x is 25.\n ** ABNORMAL EXIT from e02bcf: IFAIL = 2\n ** NAG soft failure\n ** total 7", [2, 7]],
])("the numbers in %j", (text, values) => {
  expect([...numbersIn(textOf(Buffer.from(text)))].map(({ value }) => value)).toEqual(values);
});

it.each([
  ["3.14159265", "3.142", true],
  ["2.5", "2.50000", true],
  ["0.125", "0.12", true],
  ["1234.4", "0.1234D+04", true],
  ["-0", "0.000", true],
  ["0.30000000000000004", "0.29999999999999999", true],
  ["NaN", "nan", true],
  ["3.143", "3.142", false],
  ["3.14", "3.14159", false],
  ["1234.6", "0.1234D+04", false],
  ["1e-5", "0.000E+00", false],
  ["2e-100", "1.0-100", false],
  ["NaN", "1.0", false],
  ["1e999", "1.0", false],
  ["1.0", "Infinity", false],
  ["1 2", "1", false],
  ["1", "1 2", false],
  ["", "0", false],
])("the port's %j against %j: %s", (port, original, isSame) => {
  expect(comparePrinted(port, original, 1e-12).slip === undefined).toBe(isSame);
});

it("names both lines", () => {
  expect(comparePrinted("a 1\nb 2.1", "\nA 1.0\nB 2.000", 0).slip).toMatchObject({
    text: "printed number 2 is 2.1 in the port and 2.000 in the original",
    lines: ["line 2 of the port's output: b 2.1", "line 3 of the original's: B 2.000"],
  });
});

it("reads what PowerShell saves", () => {
  expect(textOf(Buffer.from("\ufeff 1.5\r\n", "utf16le"))).toBe(" 1.5\n");
});
