/** Compares the state that a port passes from one call to the next, such as `trig`. */
import type { Argument } from "../../../compat/description/index.js";
import { listOf, usedIndices } from "../calls/index.js";
import { elementName, show, valueSlip } from "./comparer.js";
import type { CallPair } from "./inputs.js";

function isBlank(state: unknown): boolean {
  return typeof state === "object" ? !(state as number[] | null)?.some(Boolean) : !state;
}

/**
 * The port got its state from the recorded outputs of an earlier call, so it must pass the original's. The exceptions
 * are a library's `Nag_Comm`, which is not recorded, and a CL port of an FL original, whose set-up call we answer.
 */
export function compareState({ port, original, comparer }: CallPair, leaf: Argument): void {
  const { name, key } = leaf;
  const [indices, recorded] = [usedIndices(port.shape, port.values, leaf, "reads"), original.values[key]];
  if (indices.length === 0) return;
  const more = { argument: name, cause: "a new or changed array, where the routine needs what an earlier call left" };
  if (isBlank(port.given[key]) && !isBlank(recorded)) throw valueSlip(name, "blank", "filled", more);
  if (recorded === undefined || (port.shape.form === "cl" && original.shape.form === "fl")) {
    comparer.hasUncomparedState = true;
    return;
  }
  const [mine, theirs] = [port.given[key] as ArrayLike<number>, listOf(recorded)];
  const index = indices.find((i) => i < theirs.length && mine[i] !== theirs[i] && !Object.is(mine[i], theirs[i]));
  if (index === undefined) return;
  throw valueSlip(elementName(port, leaf, index), show(mine[index]), show(theirs[index]), { ...more, index });
}
