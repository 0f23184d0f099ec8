/**
 * docs/trace-fields-1.txt is a snapshot of all that the bytes of a trace take from the table of routines. Lines may be
 * added. To change one, other than by a new name, takes a new format, and a reader that keeps the old line for format 1.
 */
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ENUMERATIONS, enumValue } from "../../compat/runtime/enumerations.js";
import { LAYOUTS } from "../../native-ref/checking/trace/format.js";
import { packagePath } from "../../native-ref/package-path.js";

function field({ name, type, intent, extent, allocated }) {
  return `${intent} ${type} ${name}${extent ? `[${extent}]` : ""}${allocated ? ` allocated ${allocated}` : ""}`;
}

it("the table still gives every field and enum number of format 1", () => {
  const routines = [...LAYOUTS].map(([name, { slots }]) => `${name}: ${slots.map(field).join("; ")}`);
  const members = Object.values(ENUMERATIONS).flatMap((names) => names.map((name) => `${name} = ${enumValue(name)}`));
  const frozen = readFileSync(packagePath("docs", "trace-fields-1.txt"), "utf8").trim().split("\n");
  expect(frozen.length).toBeGreaterThanOrEqual(44 + 25);
  expect(frozen.filter((line) => !routines.includes(line) && !members.includes(line))).toEqual([]);
});
