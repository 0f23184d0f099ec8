/** NAG has no code for an overflow in most routines. We give the nearest, so that NaN never comes with a success. */
import { largest } from "../../../src/base/magnitudes.js";
import { type Fault, fault } from "../../runtime/fault.js";

/**
 * For results that are not all finite, although the data are. NaN and infinities in the data just propagate.
 * @param data by the names of their arguments
 */
export function overflowFault(
  results: readonly ArrayLike<number>[],
  data: Readonly<Record<string, ArrayLike<number>>>,
): Fault<"overflow"> | undefined {
  const areFinite = (values: ArrayLike<number>): boolean => Number.isFinite(largest(values));
  if (results.every(areFinite) || !Object.values(data).every(areFinite)) return undefined;
  const sizes = Object.entries(data).map(([name, values]) => `${largest(values)} in \`${name}\``);
  return fault("overflow", `The computation overflows. The largest magnitudes are ${sizes.join(", ")}.`);
}
