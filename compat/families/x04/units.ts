/** The units that messages are written to. */
import type { Family } from "../../description/family.js";
import { readCell, writeCell } from "../../runtime/cells.js";
import { needInteger, needIntegerCell } from "../../runtime/misuse.js";
import type { IntegerCell } from "../../runtime/types.js";
import { currentUnits } from "../../runtime/units.js";

type Unit = IntegerCell | number;

export function specs(): Record<string, Family> {
  const setting = (messages: string, name: string): Family => ({
    purpose: `Reads or sets the unit for ${messages} messages`,
    notes: "6, the default, is standard output, and 0 is standard error. `setUnitWriter` captures any unit.",
    stems: `file_set_unit_${messages}`,
    arguments: {
      iflag: "integer: 0 to read the unit, 1 to set it",
      [name]: "inout integer ts[IntegerCell | number]: The unit; a negative one is silent. To set it, a number will do",
    },
    fl: { status: "none" },
    toolbox: false,
  });
  return { x04aa: setting("error", "nerr"), x04ab: setting("advisory", "nadv") };
}

function access(routine: string, channel: keyof typeof currentUnits, iflag: number, name: string, unit: Unit): void {
  if (iflag !== 0 && iflag !== 1) throw new RangeError(`${routine}: iflag must be 0 or 1, but is ${iflag}`);
  if (iflag === 0 || typeof unit !== "number") needIntegerCell(routine, name, unit);
  if (iflag === 0) {
    writeCell(unit as IntegerCell, currentUnits[channel]);
  } else {
    const value = typeof unit === "number" ? unit : readCell(unit);
    needInteger(routine, name, value);
    currentUnits[channel] = value;
  }
}

export const x04aa = (iflag: number, nerr: Unit): void => access("x04aaf", "error", iflag, "nerr", nerr);
export const x04ab = (iflag: number, nadv: Unit): void => access("x04abf", "advisory", iflag, "nadv", nadv);
