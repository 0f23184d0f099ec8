/** Reports an error that another implementation found, as compat reports its own. */

import type { Routine } from "../../compat/description/types.js";
import { NagHardFailure } from "../../compat/runtime/hard-failure.js";
import { enterFl, exitFl, exitInfo } from "../../compat/runtime/ifail.js";
import { needIntegerCell } from "../../compat/runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../../compat/runtime/nag-error.js";
import type { IntegerCell } from "../../compat/runtime/types.js";
import { currentUnits, STANDARD_ERROR, writeToUnit } from "../../compat/runtime/units.js";
import { statusPosition } from "../described.js";

/** A routine with compat's arguments. */
export type Callable = (...args: unknown[]) => unknown;

export interface RelayedError {
  /** The value of `ifail` or `info`, or compat's number for a CL code. */
  readonly code: number;
  /** The key of the routine's error, if it has one for the code. A Toolbox form only warns of some. */
  readonly key?: string;
  /** The explanation in FL, and the whole message in CL. */
  readonly text: string;
  /** Where an FL message goes, if not to compat's own error unit. */
  readonly unit?: number;
}

function relayCl(routine: string, fail: NagError | null, ask: () => RelayedError | undefined): void {
  enterCl(routine, fail);
  const error = ask();
  if (error === undefined) {
    exitCl(routine, fail, undefined);
    return;
  }
  const { code, text: message } = error;
  if (fail !== null) Object.assign(fail, { code, message });
  if (fail === null || fail.print) writeToUnit(STANDARD_ERROR, `${message}\n`);
  if (fail === null) throw new NagHardFailure(routine, code, message);
  if (fail.handler) fail.handler(message, code, routine);
}

function relayFl(routine: string, isInfo: boolean, cell: IntegerCell, ask: () => RelayedError | undefined): void {
  if (isInfo) needIntegerCell(routine, "info", cell);
  const mode = enterFl(routine, cell);
  const error = ask();
  const fault = error && { key: error.key ?? "", explanation: error.text, ifail: error.code };
  const ownUnit = currentUnits.error;
  try {
    currentUnits.error = error?.unit ?? ownUnit;
    if (isInfo) exitInfo(routine, cell, fault);
    else exitFl(routine, cell, mode, fault);
  } finally {
    currentUnits.error = ownUnit;
  }
}

/**
 * Checks the call's `ifail`, `info` or `fail`, lets `ask` make the call, and then sets, prints or throws as that
 * argument asks. For a routine with none of them, it only calls `ask`.
 */
export function relay(routine: Routine, args: readonly unknown[], ask: () => RelayedError | undefined): void {
  const at = statusPosition(routine);
  const type = routine.arguments[at]?.type;
  if (type === undefined) ask();
  else if (type === "fail") relayCl(routine.name, args[at] as NagError | null, ask);
  else relayFl(routine.name, type === "info", args[at] as IntegerCell, ask);
}

export type Relay = typeof relay;
