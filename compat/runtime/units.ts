/** Where messages go: Fortran unit numbers, mapped to the host's streams or to a caller's function. */
import { needFunction, needInteger } from "./misuse.js";

export type UnitWriter = (message: string) => void;

export const STANDARD_ERROR = 0;
export const STANDARD_OUTPUT = 6;

/** The units that `x04aaf` and `x04abf` set. */
export const currentUnits: { error: number; advisory: number } = { error: STANDARD_OUTPUT, advisory: STANDARD_OUTPUT };

let writers: Map<number, UnitWriter> | undefined;

/**
 * Captures what is written to a unit: 6 is standard output, and 0 is standard error, where CL routines print.
 * `write` gets each whole message, with its newlines. `null` undoes it.
 */
export function setUnitWriter(unit: number, write: UnitWriter | null): void {
  needInteger("setUnitWriter", "unit", unit);
  writers ??= new Map();
  if (write === null) {
    writers.delete(unit);
  } else {
    needFunction("setUnitWriter", "write", write);
    writers.set(unit, write);
  }
}

let otherUnits: ((unit: number, message: string) => void) | undefined;

/** For the server of `run`: captures every unit that has no writer of its own. */
export function captureUnits(write: typeof otherUnits): void {
  otherUnits = write;
}

/** A unit with no writer is no file here, so its messages go to standard output rather than being lost. */
export function writeToUnit(unit: number, message: string): void {
  if (unit < 0) return;
  const write = writers?.get(unit);
  const lines = message.endsWith("\n") ? message.slice(0, -1) : message;
  if (write !== undefined) write(message);
  else if (otherUnits !== undefined) otherUnits(unit, message);
  else if (unit === STANDARD_ERROR) console.error(lines);
  else console.log(lines);
}
