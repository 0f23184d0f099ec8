/** Repeats one recorded call, and judges it if that can be done fairly. */
import { evaluate } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import { allocate, ResourceError } from "../../../compat/runtime/core-basics.js";
import { currentUnits } from "../../../compat/runtime/units.js";
import type { Comparison } from "../../report/example.js";
import { SetupError } from "../../setup-error.js";
import * as calls from "../calls/index.js";
import { compareOutcomes } from "../compare/index.js";
import { MOST_PAYLOAD_BYTES } from "../trace/format.js";
import type { RecordedReturn, Trace } from "../trace/index.js";
import { PAST_LIMIT } from "../trace/values.js";
import { NotRecorded, RecordedCallbacks } from "./callbacks.js";
import { States } from "./states.js";

const SILENT = -1;
const NO_RETURN = "it did not return before the program or the trace ended";
const NEARBY_POINTS = "the results differ, and our method asked for points that are only close to the recorded ones";
const FOREIGN_STATE = "the results differ, and it goes on from state that only the recorded library can read";

export interface PassedOver {
  readonly reason: string;
  /** Follows the reason, for this call alone. */
  readonly detail?: string;
}

/** A recorded size may be far more than the routine uses, so outputs get their extents alone, and workspaces nothing. */
function withOutputs(shape: calls.Shape, inputs: calls.Values): calls.Values {
  // Adding keys to a copy made by spreading is several times slower.
  const values: Record<string, calls.Value | undefined> = Object.assign({}, inputs);
  let isRefused: boolean | undefined;
  let bytes = 0;
  for (const leaf of shape.leaves) {
    const { key, type, intent, extent, allocated, allocatedWhen = "0" } = leaf;
    const given = values[key];
    if (intent === "work") values[key] = calls.NO_WORKSPACE;
    else if (intent !== "in" && calls.isNumbers(given)) values[key] = given.slice();
    if (extent === undefined || intent === "in" || values[key] !== undefined || allocated === "always") continue;
    if (evaluate(allocatedWhen, calls.scalarsOf(shape, inputs))) continue;
    isRefused ??= calls.scalarErrors(shape, inputs).length > 0;
    const length = isRefused ? 0 : calls.extentOf(shape, inputs, leaf);
    bytes += (type === "real" ? 8 : 4) * length;
    if (bytes > MOST_PAYLOAD_BYTES) throw new ResourceError(PAST_LIMIT);
    values[key] = allocate(8 * length, () => calls.blankArray(leaf, length));
  }
  return values;
}

function perform(call: calls.Call, callbacks: RecordedCallbacks): calls.Outcome | PassedOver {
  // A negative `info` prints, and is a hard failure.
  const unit = currentUnits.error;
  currentUnits.error = SILENT;
  try {
    const values = withOutputs(calls.shapeOf(call.routine), call.values);
    return calls.performCall(compat, { routine: call.routine, values }, { inPlace: true, callbacks: callbacks.byKey });
  } catch (thrown) {
    if (thrown instanceof NotRecorded) return { reason: thrown.message, detail: thrown.detail };
    if (thrown instanceof ResourceError) return { reason: thrown.message };
    if (thrown instanceof SetupError) throw thrown;
    if (thrown instanceof compat.NagHardFailure) return { status: thrown.code, values: {} };
    return { values: {}, mishaps: [{ kind: "exception", text: String(thrown) }] };
  } finally {
    currentUnits.error = unit;
  }
}

export class Repeater {
  readonly #states = new States();

  constructor(readonly trace: Trace) {}

  repeat(returned: RecordedReturn): Comparison | PassedOver {
    const { call: recorded, outcome: theirs, problem } = returned;
    if (problem !== undefined) return { reason: problem };
    const shape = calls.shapeOf(recorded.routine);
    const { values, isForeign } = this.#states.translate(shape, recorded.values);
    const call = { routine: recorded.routine, values };
    const callbacks = new RecordedCallbacks(shape, values, () => this.trace.answersIn(returned));
    const ours = perform(call, callbacks);
    if (theirs === undefined) {
      if ("reason" in ours || ours.mishaps) return { reason: NO_RETURN };
      return {
        reason: NO_RETURN,
        detail: `. Here it ${ours.status === 0 ? "succeeds" : `ends with code ${ours.status}`}`,
      };
    }
    if ("reason" in ours) {
      this.#states.forget(shape, recorded.values, theirs);
      return ours;
    }
    const verdict = compareOutcomes(call, ours, theirs);
    const isDoubtful = isForeign || callbacks.isApproximate;
    if (verdict.agrees && !isDoubtful) this.#states.remember(shape, recorded.values, ours, theirs);
    else this.#states.forget(shape, recorded.values, theirs);
    if (isDoubtful && !verdict.agrees) return { reason: isForeign ? FOREIGN_STATE : NEARBY_POINTS };
    return { call, ours, theirs, verdict };
  }
}
