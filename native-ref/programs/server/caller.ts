import { blankArray } from "../../checking/calls/prepare.js";
import type { Value } from "../../checking/calls/types.js";
import type { Mailbox } from "./mailbox.js";
import type { CallPlan, Slot } from "./plan.js";

/** A connection to a program. */
export interface Caller {
  readonly mailbox: Mailbox;
  /** That of the current call's strings, and so of what it prints. */
  readonly encoding: BufferEncoding;
  /** Has the program run the callback whose step was just written, and fills in `args`. Returns its result. */
  awaitCallback(parameters: readonly Slot[], args: readonly unknown[]): number | undefined;
  /** Answers calls until it throws an `Interruption`. */
  serve(): void;
}

/** A call as it came. The routine may not change its arrays, since later calls share them. */
export class Request {
  /** By slot. An output has its length in elements, and a null pointer is null. */
  readonly values: (Value | null)[] = [];
  /** The first argument that the routine needs and that is a null pointer. */
  missing: Slot | undefined = undefined;
  isTooLarge = false;

  constructor(readonly plan: CallPlan) {}

  /** @param length the elements that the routine would use */
  addAbsent(slot: Slot, length: number): void {
    if (length > 0 && !slot.mayBeNull) this.missing ??= slot;
    this.values.push(slot.mayBeNull || !slot.isArray ? null : slot.intent === "out" ? 0 : blankArray(slot, 0));
  }
}
