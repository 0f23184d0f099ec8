import * as compat from "../../../compat/index.js";
import type { NativeLibrary, Routines } from "../../loader/types.js";
import { describeCall, functionsIn, type Inputs } from "../calls/describe.js";
import { performCall } from "../calls/perform.js";
import { shapeOf } from "../calls/shape.js";
import { compareOutcomes } from "../compare/compare.js";
import type { Verdict } from "../compare/types.js";
import { performNative } from "./native-call.js";

/**
 * Makes one call here and on a library, and judges the results as `nag-shim diff` does:
 *
 *     expect(compareCall(library, "e02bbf", { ncap7, lamda, c, x: 2.5 }).differences).toEqual([]);
 *
 * The library runs in this process.
 * @param library from `loadLibrary`, or any object with routines of compat's signatures
 * @param routine a short or long name
 * @param inputs every input by name, a structure or a callback as you would pass it; outputs, workspaces, `monit` and `ifail` or `fail` are supplied for you
 * @throws TypeError or RangeError if an input is missing, of the wrong type or too short
 */
export function compareCall(library: NativeLibrary | Partial<Routines>, routine: string, inputs: Inputs): Verdict {
  const call = describeCall(routine.toLowerCase(), inputs);
  const callbacks = functionsIn(shapeOf(call.routine), inputs);
  const options = Object.keys(callbacks).length > 0 ? { callbacks, userData: inputs } : {};
  const ours = performCall(compat, call, { ...options, rethrow: true });
  const theirs = "callRaw" in library ? performNative(library, call, options) : performCall(library, call, options);
  return compareOutcomes(call, ours, theirs);
}
