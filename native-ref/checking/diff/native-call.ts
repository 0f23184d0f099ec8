/** Makes a call on a native library and takes its word as it is: its own code names and its own numbers. */

import type { NativeLibrary } from "../../loader/types.js";
import { buildFrame, mishapOf, type PerformOptions, readOutputs } from "../calls/perform.js";
import type { Call, Outcome } from "../calls/types.js";

export function performNative(library: Pick<NativeLibrary, "callRaw">, call: Call, options?: PerformOptions): Outcome {
  const frame = buildFrame(call, options);
  const { returned, code = 0, codeName, violations } = library.callRaw(frame.shape.name, frame.args);
  return {
    status: code === 0 ? 0 : (codeName ?? code),
    values: readOutputs(frame, returned),
    callbacks: frame.callbacks,
    message: code === 0 ? undefined : frame.fail?.message || undefined,
    mishaps: violations.map(mishapOf),
  };
}
