/** x04aaf and x04abf: the units that messages are written to. */
import { readCell, writeCell } from "../runtime/cells.js";
import { needInteger, needIntegerCell } from "../runtime/misuse.js";
import type { IntegerCell } from "../runtime/types.js";
import { currentUnits } from "../runtime/units.js";

function access(
  routine: string,
  channel: keyof typeof currentUnits,
  iflag: number,
  name: string,
  unit: IntegerCell | number,
): void {
  needInteger(routine, "iflag", iflag);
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

/**
 * Reads or sets the unit for error messages: 6 (the default) is standard output, 0 is standard error, and a
 * negative unit is silent. `setUnitWriter` captures any unit.
 * @param iflag 0 to read the unit into `nerr`, 1 to set it from `nerr`
 * @param nerr a cell; when setting, a bare number will do
 */
export function x04aaf(iflag: number, nerr: IntegerCell | number): void {
  access("x04aaf", "error", iflag, "nerr", nerr);
}

/**
 * Reads or sets the unit for advisory messages, which none of these routines prints.
 * @param iflag 0 to read the unit into `nadv`, 1 to set it from `nadv`
 * @param nadv a cell; when setting, a bare number will do
 */
export function x04abf(iflag: number, nadv: IntegerCell | number): void {
  access("x04abf", "advisory", iflag, "nadv", nadv);
}
