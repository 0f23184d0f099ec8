/** Gives a decoded call the outputs that it needs, so that it can be made. */

import type { Argument } from "../../../compat/description/index.js";
import { allocate, ResourceError } from "../../../compat/runtime/core-basics.js";
import { type Call, extentOf, scalarErrors, shapeOf, type Value, type Values } from "../calls/index.js";
import { UNSET_INTEGER, UNSET_REAL } from "../calls/perform.js";
import type { Request } from "./decode.js";
import { corrupt, MOST_PAYLOAD_BYTES } from "./format.js";

const NO_WORKSPACE = new Float64Array(0);

/** An argument that the routine must use is a null pointer. */
export class NullArgument extends Error {}

function blank({ type }: Argument, length: number): Value {
  if (type === "real") return allocate(8 * length, () => new Float64Array(length).fill(UNSET_REAL));
  return allocate(4 * length, () => new Int32Array(length).fill(UNSET_INTEGER));
}

function mayBeNull({ type, allocated }: Argument): boolean {
  return type === "fail" || type === "callback" || allocated !== undefined;
}

/** Holds each array to its extent, which the link library computed from the same table. */
export function checkLengths({ routine, values: inputs }: Call, values: Values): void {
  const shape = shapeOf(routine);
  for (const leaf of shape.leaves) {
    const given = values[leaf.key];
    if (leaf.extent === undefined || given === undefined) continue;
    const [length, extent] = [(given as ArrayLike<unknown>).length, extentOf(shape, inputs, leaf)];
    if (length !== extent) throw corrupt(`${leaf.name} of ${routine} has ${length} elements, not ${extent}`);
  }
}

function pastLimit(): ResourceError {
  return new ResourceError(`the inputs or the outputs of one call may take at most ${MOST_PAYLOAD_BYTES} bytes`);
}

/**
 * Every output array has its extent and holds the unset value, and workspaces are empty. In/out arrays are copies,
 * so the call can be made in place. Throws `NullArgument`, `FormatError`, or a `ResourceError` past the limit.
 */
export function completeCall({ routine, values, absent, isTooLarge }: Request): Call {
  const shape = shapeOf(routine);
  const needed = absent.filter((slot) => !mayBeNull(slot));
  const isRefused = scalarErrors(shape, values).length > 0;
  const lengthOf = (slot: Argument): number => (isRefused ? 0 : extentOf(shape, values, slot));
  const missing = needed.find((slot) => slot.extent === undefined) ?? needed.find((slot) => lengthOf(slot) > 0);
  if (missing !== undefined) throw new NullArgument(`${routine}: ${missing.name} is a null pointer`);
  if (isTooLarge && !isRefused) throw pastLimit();
  if (!isRefused) checkLengths({ routine, values }, values);

  // Adding keys to a copy made by spreading is several times slower.
  const complete: Record<string, Value | undefined> = Object.assign({}, values);
  let outputBytes = 0;
  for (const leaf of shape.leaves) {
    if (leaf.extent === undefined || leaf.allocated === "always") continue;
    const given = values[leaf.key];
    if (leaf.intent === "work") {
      complete[leaf.key] = NO_WORKSPACE;
    } else if (given === undefined) {
      const length = lengthOf(leaf);
      outputBytes += (leaf.type === "real" ? 8 : 4) * length;
      if (outputBytes > MOST_PAYLOAD_BYTES) throw pastLimit();
      complete[leaf.key] = leaf.type === "character" ? "" : blank(leaf, length);
    } else if (leaf.intent === "inout") {
      complete[leaf.key] = (given as Float64Array).slice();
    }
  }
  return { routine, values: complete };
}
