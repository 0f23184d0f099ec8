import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { scanSources } from "../../native-ref/scan/index.js";
import { folderWith } from "./support.js";

const HEADER = readFileSync(new URL("../../native-ref/programs/link/include/nag.h", import.meta.url), "utf8");

it("lists each machine constant of our nag.h as a covered call of the routine behind it", () => {
  const macros = [...HEADER.matchAll(/^#define (\w+) \(?(x02\w\w)[cf]/gim)];
  expect(macros.length).toBeGreaterThanOrEqual(14);
  for (const [, macro, family] of macros) {
    const { routines } = scanSources([folderWith({ "a.c": `double f(void) { return 2 * ${macro}; }` })]);
    expect(routines, macro).toMatchObject([
      { routine: `${family.toLowerCase()}f`, status: "covered", calls: [{ line: 1, kind: "call" }] },
    ]);
  }
});
