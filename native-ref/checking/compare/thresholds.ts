/** Limits of range, such as the 170 beyond which Γ overflows. They vary with NAG's implementation, so ours are inferred. */

import { parse, type Term } from "../../../compat/description/expression.js";
import { type Argument, namesIn, type RoutineError } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import { performCall } from "../calls/perform.js";
import { isInput, type Shape } from "../calls/shape.js";
import type { Status } from "../calls/types.js";
import type { Findings } from "./findings.js";

/** Numbers that bound a function's domain, and owe nothing to the arithmetic. */
export function isNaturalLimit(value: number): boolean {
  return [0, 0.5, 1, 2].includes(Math.abs(value));
}

function literalsIn(term: Term): number[] {
  return term.kind === "apply" ? term.operands.flatMap(literalsIn) : term.kind === "literal" ? [term.value] : [];
}

/** The real scalars on which the error sets such a limit. Where the body makes the check, those of a scalar function. */
export function limitedScalars(shape: Shape, { violated }: RoutineError): Argument[] {
  const scalars = shape.leaves.filter((leaf) => leaf.type === "real" && leaf.extent === undefined && isInput(leaf));
  if (violated === undefined)
    return shape.callbacks.length === 0 && shape.leaves.every(({ extent }) => !extent) ? scalars : [];
  const isNatural = literalsIn(parse(violated)).every(isNaturalLimit);
  return isNatural ? [] : scalars.filter(({ name }) => namesIn(violated).includes(name));
}

/**
 * Whether the library's status is the one that we give across a nearby limit: for x times or over max(1.1, |x|^±0.1),
 * which is 1.7 at 170 and 40 at 1e16. Ours must hold on the other side, so a pole is no limit.
 */
export function isNearThreshold({ shape, inputs, ours, theirs }: Findings): boolean {
  const errors = shape.errors.filter(({ status }) => status === ours.status || status === theirs.status);
  return errors
    .flatMap((error) => limitedScalars(shape, error))
    .some(({ key }) => {
      const x = Number(inputs[key]);
      const factor = Math.max(1.1, Math.exp(Math.abs(Math.log(Math.abs(x))) / 10));
      const statusAt = (value: number): Status | undefined =>
        performCall(compat, { routine: shape.name, values: { ...inputs, [key]: value } }).status;
      const around = x === 0 ? [] : [x * factor, x / factor].map(statusAt);
      return around.includes(theirs.status) && around.includes(ours.status);
    });
}
