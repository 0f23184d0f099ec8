/**
 * For results that depend smoothly on some ordinates or coefficients. The usual measure of sensitivity moves the
 * abscissae too, so it finds nothing when they are tied, or lie on an end of the domain: the moved call is refused.
 */
import { resultIndices } from "../../calls/shape.js";
import type { Findings } from "../../compare/findings.js";
import { judgeOutputs } from "../../compare/outputs.js";
import { movementOf } from "../../compare/sensitivity.js";
import type { Rules } from "../types.js";

/** By output, how far any of its elements moves with those inputs. */
export function movementWith(findings: Findings, keys: readonly string[]): (output: string) => number {
  const { shape, inputs, ours } = findings;
  const moved = movementOf(findings, keys);
  const sizes = new Map(
    shape.outputs.map((leaf) => {
      const indices = resultIndices(shape, inputs, leaf, ours.values);
      return [leaf.key, indices.reduce((size, i) => Math.max(size, moved(leaf.key, i)), 0)];
    }),
  );
  return (output) => sizes.get(output) ?? 0;
}

export function linearIn(...keys: string[]): Rules {
  return { judge: (_, findings) => judgeOutputs(findings, { allowance: movementWith(findings, keys) }) };
}
