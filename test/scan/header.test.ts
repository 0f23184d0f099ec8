import { expect, it } from "vitest";
import { generateHeaders } from "../../native-ref/programs/link/c-headers.js";
import { scanSources } from "../../native-ref/scan/index.js";
import { folderWith } from "../support/scratch.js";

it("lists each constant of our nag.h as a covered call of a routine of chapter x01 or x02", () => {
  const macros = generateHeaders(32)["nag_shim_cl.h"].match(/(?<=^#define )\w+(?= [(\d])/gm);
  expect(macros).toEqual(expect.arrayContaining(["X02AJC", "x02ajc", "nag_machine_precision", "nag_max_integer"]));
  for (const macro of macros) {
    const { routines } = scanSources([folderWith({ "a.c": `double f(void) { return 2 * ${macro}; }` })]);
    const routine = /^x0/i.test(macro) ? `${macro.slice(0, 5).toLowerCase()}f` : expect.stringMatching(/^x0[12]..f$/);
    expect(routines, macro).toMatchObject([{ routine, status: "covered", calls: [{ line: 1, kind: "call" }] }]);
  }
});
