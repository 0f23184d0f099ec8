import type { Family } from "../../description/family.js";
import { writeToUnit } from "../../runtime/units.js";
import { withoutTrailingBlanks } from "./matrix-layout.js";

export const spec: Family = {
  purpose: "Writes a line to a unit",
  notes: "`setUnitWriter` captures any unit. Without a writer, 0 is standard error and the rest are standard output.",
  stems: "file_line_write",
  arguments: {
    nout: "integer: The unit; a negative one is silent",
    rec: "string: The line. Trailing blanks are dropped, but a blank line keeps one",
  },
  fl: { status: "none" },
  cl: { status: "none", oldNames: "nag_write_line", call: "fileid=nout line=rec" },
};

export function body(nout: number, rec: string): void {
  writeToUnit(nout, `${withoutTrailingBlanks(rec) || " "}\n`);
}
