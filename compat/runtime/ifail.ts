/** The FL routines' way of reporting. */
import { readCell, writeCell } from "./cells.js";
import type { Fault } from "./fault.js";
import { NagHardFailure } from "./hard-failure.js";
import { needIntegerCell } from "./misuse.js";
import type { IntegerCell } from "./types.js";
import { currentUnits, writeToUnit } from "./units.js";
import { wrap } from "./wrap.js";

const HARD = 0;
const QUIET = 1;

/** A quiet `ifail` that also receives the fault, for the Toolbox forms to word their own messages. */
export class ListeningIfail {
  value: number = QUIET;
  fault: Fault | undefined;
}

/** Returns the entry value of `ifail`, which is read first because a callback may change the cell. */
export function enterFl(routine: string, ifail: IntegerCell): number {
  needIntegerCell(routine, "ifail", ifail);
  return readCell(ifail);
}

export function exitFl(routine: string, ifail: IntegerCell, mode: number, fault: Fault | undefined): void {
  if (fault === undefined) writeCell(ifail, 0);
  else report(routine, ifail, mode, fault);
}

function report(routine: string, ifail: IntegerCell, mode: number, fault: Fault): void {
  const code = fault.error.ifail as number;
  writeCell(ifail, code);
  if (ifail instanceof ListeningIfail) ifail.fault = fault;
  if (mode === QUIET) return;
  const outcome = mode === HARD ? "hard failure - execution terminated" : "soft failure - control returned";
  writeToUnit(
    currentUnits.error,
    `${wrap(fault.explanation, " ** ")} ** ABNORMAL EXIT from NAG Library routine ${routine}: ` +
      `IFAIL =${String(code).padStart(6)}\n ** NAG ${outcome}\n`,
  );
  if (mode === HARD) throw new NagHardFailure(routine, code, `${routine}: ifail = ${code}. ${fault.explanation}`);
}
