/** Passes `NagError`. Only the members before the first Integer are used, and they lie alike at both widths. */
import type { NagError } from "../../../compat/runtime/nag-error.js";
import { callbackType } from "./callbacks.js";
import type { Crossing, Passed } from "./crossing.js";

/** Offsets, and a size well above the 552 bytes known, in case a later mark adds members. */
export const NAG_ERROR = { code: 0, print: 4, message: 8, handler: 520, bytes: 1024 } as const;

export function readMessage(structure: Buffer): string {
  return structure.toString("utf8", NAG_ERROR.message, NAG_ERROR.handler).split("\0")[0];
}

/** The library gets a copy of `fail`, with the caller's `print` and `handler`. */
export function passFail(crossing: Crossing, fail: NagError | null): Passed {
  if (fail === null) return { native: null };
  const block = crossing.allocate(NAG_ERROR.bytes);
  block.payload.writeInt32LE(fail.code | 0, NAG_ERROR.code);
  block.payload.writeInt32LE(fail.print ? 1 : 0, NAG_ERROR.print);
  if (fail.handler) {
    const handler = crossing.register(callbackType("void", ["str", "int", "str"]), fail.handler, () => {});
    block.payload.writeBigUInt64LE(handler, NAG_ERROR.handler);
  }
  return {
    native: block.address,
    collect(): void {
      crossing.checkGuards("fail", block, NAG_ERROR.bytes);
      fail.code = block.payload.readInt32LE(NAG_ERROR.code);
      fail.message = readMessage(block.payload);
    },
  };
}
