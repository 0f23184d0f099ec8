/** How far our own results move when the inputs are perturbed: an estimate of the condition number times the backward error. */

import * as compat from "../../../compat/index.js";
import { onlyWatches } from "../calls/callbacks.js";
import { performCall } from "../calls/perform.js";
import { isInput, type Shape } from "../calls/shape.js";
import { isNumbers, type Outcome, type Values } from "../calls/types.js";
import { Random } from "../random.js";
import { elementOf, type Findings } from "./findings.js";
import { ALLOWED_ERROR } from "./tolerance.js";

/** A random direction underestimates the worst change by a factor of 1000 with probability near 1e-3; three, 1e-9. */
const TRIALS = 3;

/** The change in element `index` of an output, or of `returned`. */
export type Movement = (key: string, index: number) => number;

/** Whether we can repeat the call. That of a trace has the program's callbacks, which are not at hand. */
function isRepeatable({ callbacks }: Shape, inputs: Values): boolean {
  return callbacks.every((callback) => inputs[callback.key] !== undefined || onlyWatches(callback));
}

/** Multiplies each of these inputs by 1 + size·r, for r uniform in (-1, 1). */
function perturbed(keys: readonly string[], inputs: Values, size: number, seed: number): Values {
  const random = new Random(seed);
  const moved = (value: number): number => value + value * size * random.uniform(-1, 1);
  const values = { ...inputs };
  for (const key of keys) {
    const value = inputs[key];
    values[key] = typeof value === "number" ? moved(value) : isNumbers(value) ? value.map(moved) : value;
  }
  return values;
}

/**
 * The largest over a few perturbations δ of min(|f(x + δ) - f(x)|, |f(x - δ) - f(x)|). The minimum ignores a jump at
 * x, such as a tie in a pivot, and a side on which the routine gives another code.
 * @param only the inputs to perturb, by default all the real ones
 */
export function movementOf({ shape, call, inputs, ours }: Findings, only?: readonly string[]): Movement {
  if (!isRepeatable(shape, inputs)) return () => 0;
  const keys = only ?? shape.leaves.filter((leaf) => leaf.type === "real" && isInput(leaf)).map(({ key }) => key);
  const pairs = Array.from({ length: TRIALS }, (_, seed) =>
    [2 * ALLOWED_ERROR, -2 * ALLOWED_ERROR]
      .map((size) => performCall(compat, { ...call, values: perturbed(keys, inputs, size, seed) }))
      .filter(({ status }) => status === ours.status),
  );
  return (key, index) => {
    const change = (moved: Outcome): number => Math.abs(elementOf(moved, key, index) - elementOf(ours, key, index));
    return Math.max(0, ...pairs.map((pair) => Math.min(...pair.map(change))).filter(Number.isFinite));
  };
}
