/** The FL routines' ways of reporting: `ifail`, and LAPACK's `info`. */
import { isUsualCell, readCell, writeCell } from "./cells.js";
import { ALLOCATION_FAILURE, explain, type Fault, uncodedError } from "./fault.js";
import { NagHardFailure } from "./hard-failure.js";
import { wrap } from "./line-breaks.js";
import { needIntegerCell } from "./misuse.js";
import type { IntegerCell } from "./types.js";
import { currentUnits, writeToUnit } from "./units.js";

const HARD = 0;
const QUIET = 1;

/** A routine's value of `ifail` for each key of its errors. */
export type IfailCodes = Readonly<Record<string, number>>;

/** A quiet `ifail` that also receives the fault, for the Toolbox forms to word their own messages. */
export class ListeningIfail {
  value: number = QUIET;
  fault: Fault | undefined;
}

/** Returns the entry value of `ifail`, which is read first because a callback may change the cell. */
export function enterFl(routine: string, ifail: IntegerCell): number {
  if (isUsualCell(ifail)) return ifail.value;
  needIntegerCell(routine, "ifail", ifail);
  return readCell(ifail);
}

export function exitFl(
  routine: string,
  ifail: IntegerCell,
  mode: number,
  fault: Fault | undefined,
  codes?: IfailCodes,
): void {
  if (fault !== undefined) report(routine, ifail, mode, fault, codeOf(routine, fault, codes), "IFAIL");
  else if (isUsualCell(ifail)) ifail.value = 0;
  else writeCell(ifail, 0);
}

/** A negative `info` is a hard failure, and a positive one returns quietly. */
export function exitInfo(routine: string, info: IntegerCell, fault: Fault | undefined, codes?: IfailCodes): void {
  const code = fault === undefined ? 0 : codeOf(routine, fault, codes);
  if (fault === undefined) writeCell(info, code);
  else report(routine, info, code < 0 && !(info instanceof ListeningIfail) ? HARD : QUIET, fault, code, "INFO");
}

function codeOf(routine: string, fault: Fault, codes?: IfailCodes): number {
  const code = fault.key === "allocation" ? ALLOCATION_FAILURE.ifail : (fault.ifail ?? codes?.[fault.key]);
  if (code === undefined) throw uncodedError(routine, fault);
  return code;
}

function report(routine: string, cell: IntegerCell, mode: number, fault: Fault, code: number, label: string): void {
  writeCell(cell, code);
  if (cell instanceof ListeningIfail) cell.fault = fault;
  if (mode === QUIET) return;
  const outcome = mode === HARD ? "hard failure - execution terminated" : "soft failure - control returned";
  writeToUnit(
    currentUnits.error,
    `${wrap(explain(fault), " ** ")} ** ABNORMAL EXIT from NAG Library routine ${routine}: ` +
      `${label} =${String(code).padStart(6)}\n ** NAG ${outcome}\n`,
  );
  if (mode === HARD)
    throw new NagHardFailure(routine, code, `${routine}: ${label.toLowerCase()} = ${code}. ${explain(fault)}`);
}
