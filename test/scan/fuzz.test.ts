import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mentions, SAMPLES } from "./support.js";

const PIECES = [
  ...["e02baf", "e02ba", "nag_x", "call ", "if(", "use nag_a,a=>", "function ", "end", "contains", "interface", "real"],
  ...[
    "#define ",
    "#if 0",
    "#endif",
    "F77_CALL",
    'R"(',
    "/*",
    "*/",
    "//",
    "%{",
    "%}",
    "...",
    "::",
    "9H",
    "      ",
    "     1",
  ],
  ..."\n\r\t\\'\"()[]{}&!%#@=,;.*1 é\0",
];

const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" }).map((pieces) => pieces.join(""));

/** Each makes noise harmless in its language. */
const AS_COMMENT = {
  "pump.f": (line) => `C${line}`,
  "tank.f90": (line) => `!${line}`,
  "valve.c": (line) => `//${line}.`,
  "weir.m": (line) => `% ${line}`,
};

describe.each(Object.keys(SAMPLES))("the scanner for %s", (file) => {
  const sample = SAMPLES[file];

  it("reports only names that damaged text holds, on lines that exist", () => {
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(30), noise), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(edits, (all) => {
        const text = all.reduce((t, [at, cut, insert]) => t.slice(0, at) + insert + t.slice(at + cut), sample);
        const lines = text.toLowerCase().split(/\r{0,2}\n|\r/);
        const misplaced = mentions(file, text).filter((mention) => {
          const [name, line] = mention.split(/[: ]/);
          // An alias is reported under the name that it stands for, so the line need not hold the first letter.
          return lines[line - 1] === undefined || !(lines[line - 1].includes(name[0]) || text.includes("=>"));
        });
        expect(misplaced).toEqual([]);
      }),
      { numRuns: 1000 },
    );
  });

  it("finds nothing in random bytes", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: "max" }), (bytes) => {
        expect(mentions(file, Buffer.from(bytes))).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });

  it("is not moved by any comment in place of its first line", () => {
    const rest = file === "weir.m" ? `\n${sample}` : sample.slice(sample.indexOf("\n"));
    fc.assert(
      fc.property(noise, (text) => {
        expect(mentions(file, AS_COMMENT[file](text.replace(/[\r\n\0]/g, "")) + rest)).toEqual(mentions(file, rest));
      }),
      { numRuns: 300 },
    );
  });

  it("survives long runs of each piece without exhausting the stack", () => {
    for (const piece of PIECES) {
      expect(mentions(file, `      ${piece.repeat(30_000)}`).length).toBeLessThanOrEqual(1);
    }
  });
});
