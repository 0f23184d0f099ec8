/**
 * docs/trace-fields-1.txt is a snapshot of all that the bytes of format 1 take from the description. To change one of
 * its lines, other than by a new name, takes a reader that keeps the old one. Format 2 needs only the enum numbers.
 */
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { ENUMERATIONS, enumValue } from "../../compat/runtime/enumerations.js";
import { slotsOf } from "../../native-ref/checking/trace/layout.js";
import { packagePath } from "../../native-ref/package-path.js";

function field({ name, type, intent, extent, allocated }) {
  return `${intent} ${type} ${name}${extent ? `[${extent}]` : ""}${allocated ? ` allocated ${allocated}` : ""}`;
}

it("the description still gives every field and enum number of format 1", () => {
  const routines = ROUTINES.map((routine) => `${routine.name}: ${slotsOf(routine).map(field).join("; ")}`);
  const members = Object.values(ENUMERATIONS).flatMap((names) => names.map((name) => `${name} = ${enumValue(name)}`));
  const frozen = readFileSync(packagePath("docs", "trace-fields-1.txt"), "utf8").trim().split("\n");
  expect(frozen.length).toBeGreaterThanOrEqual(44 + 25);
  expect(frozen.filter((line) => !routines.includes(line) && !members.includes(line))).toEqual([]);
});
