/** Each thread of the server has a compat of its own, whose settings these keep in line with the program's. */
import * as compat from "../../../compat/index.js";
import { captureUnits, currentUnits } from "../../../compat/runtime/units.js";
import { CURRENT_UNIT, STEP } from "../link/protocol.js";
import type { Caller } from "./caller.js";

let shared: Int32Array = Int32Array.of(1);
let adopted = 1;

/** @param threadCount what x06aa last set, shared by all the threads */
export function adoptSettings(caller: Caller, threadCount: Int32Array): void {
  shared = threadCount;
  currentUnits.error = CURRENT_UNIT.ERROR;
  currentUnits.advisory = CURRENT_UNIT.ADVISORY;
  captureUnits((unit, text) => caller.mailbox.writeStep(STEP.PRINT, Buffer.from(text, caller.encoding), unit));
}

export function adoptThreadCount(): void {
  if (shared[0] === adopted) return;
  adopted = shared[0];
  compat.x06aaf(adopted, compat.ref(1));
}

export function shareThreadCount(): void {
  adopted = shared[0] = compat.x06acf();
}
