/** Makes a call on a native library and takes its word as it is: its own code names and its own numbers. */

import type { NativeLibrary } from "../../loader/types.js";
import { afterSetUp, mishapOf } from "../calls/perform.js";
import { type PerformOptions, prepareCall, readOutputs } from "../calls/prepare.js";
import type { Call, Outcome } from "../calls/types.js";

/** @param comm the one `Nag_Comm` of a call and its set-ups, since the library's state is tied to that object */
export function performNative(
  library: Pick<NativeLibrary, "callRaw">,
  call: Call,
  options?: PerformOptions,
  comm: object = {},
): Outcome {
  const prepared = prepareCall(
    afterSetUp(call, (setUp) => performNative(library, setUp, undefined, comm)),
    options,
  );
  const { name, arguments: described } = prepared.shape;
  const args = prepared.args.map((arg, i) => (described[i].type === "Nag_Comm" ? Object.assign(comm, arg) : arg));
  const { returned, code = 0, codeName, violations } = library.callRaw(name, args);
  return {
    status: code === 0 ? 0 : (codeName ?? code),
    values: readOutputs(prepared, returned),
    visits: prepared.visits,
    message: code === 0 ? undefined : prepared.fail?.message || undefined,
    mishaps: violations.map(mishapOf),
  };
}
