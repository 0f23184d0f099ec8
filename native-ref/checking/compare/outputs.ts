/**
 * The comparison that the description gives. Integers and text must be equal. A real result may differ by
 * max(ALLOWED_ERROR, the family's `tolerance`)·size + movement + allowance, where size is its own magnitude for a
 * scalar or an element of a vectorised routine, and otherwise the largest in its array; movement is from
 * `sensitivity.ts`, and likewise its own or the largest; and the allowance is from the family's rules.
 */

import type { Argument } from "../../../compat/description/index.js";
import { descriptionOf, isVectorised, resultIndices, type Shape } from "../calls/shape.js";
import { isNumbers, listOf } from "../calls/types.js";
import { elementOf, type Findings, isWithin } from "./findings.js";
import type { QuestionId } from "./questions.js";
import { type Movement, movementOf } from "./sensitivity.js";
import { ALLOWED_ERROR, largest, UNDERFLOW } from "./tolerance.js";

export interface Leeway {
  /** Keys of outputs that the family's own `judge` compares. */
  readonly except?: readonly string[];
  allowance?(key: string, ours: number, index?: number): number;
}

/** Movement costs six more calls, so it is measured only for a difference above this share of the other terms. */
const MEASURED_FROM = 0.02;

function relativeTolerance({ family }: Shape): number {
  return Math.max(ALLOWED_ERROR, descriptionOf(family).tolerance ?? 0);
}

class OutputJudge {
  readonly #findings: Findings;
  readonly #allowance: NonNullable<Leeway["allowance"]>;
  readonly #relative: number;
  #movement: Movement | undefined;

  constructor(findings: Findings, { allowance = () => 0 }: Leeway) {
    this.#findings = findings;
    this.#allowance = allowance;
    this.#relative = relativeTolerance(findings.shape);
  }

  /** Compares elements that share one size. */
  reals(key: string, indices: readonly (number | undefined)[], open?: QuestionId): void {
    const findings = this.#findings;
    const [ours, theirs] = [findings.ours, findings.theirs].map((side) => indices.map((i) => elementOf(side, key, i)));
    const rounding = this.#relative * largest(ours.filter(Number.isFinite));
    const tolerances = ours.map((value, k) =>
      Math.max(UNDERFLOW, rounding + (this.#allowance(key, value, indices[k]) || 0)),
    );
    let movement = 0;
    if (ours.some((value, k) => !isWithin(value, theirs[k], MEASURED_FROM * tolerances[k]))) {
      const moved = this.#movement ?? movementOf(findings);
      this.#movement = moved;
      movement = largest(indices.map((i = 0) => moved(key, i)));
    }
    for (const [k, index] of indices.entries()) {
      const isCarried = Number.isNaN(ours[k]) && Number.isNaN(theirs[k]) && this.#wasNaN(key, index);
      if (!isCarried) findings.close(key, index, tolerances[k] + movement, open);
    }
  }

  /** As the padding of an in/out array is, which neither side touches. */
  #wasNaN(key: string, index = 0): boolean {
    const given = this.#findings.inputs[key];
    return isNumbers(given) && Number.isNaN(given[index]);
  }

  returned(): void {
    const { shape, ours, theirs } = this.#findings;
    if (shape.returns === "string") {
      const text = `the library returns ${theirs.values.returned ?? null} and we return ${ours.values.returned ?? null}`;
      if (ours.values.returned !== theirs.values.returned) this.#findings.differ({ kind: "value", text });
    } else if (shape.returns === "real" && shape.leaves.length + shape.callbacks.length > 0) {
      this.reals("returned", [undefined]);
    } else {
      this.#findings.close("returned", undefined, 0);
    }
  }

  output(leaf: Argument): void {
    const findings = this.#findings;
    const { shape, inputs, ours } = findings;
    const indices = leaf.extent === undefined ? [undefined] : resultIndices(shape, inputs, leaf, ours.values);
    if (leaf.extent === undefined && resultIndices(shape, inputs, leaf, ours.values).length === 0) return;
    if (!isVectorised(shape) && leaf.type === "real") {
      this.reals(leaf.key, indices);
      return;
    }
    for (const i of indices) {
      const codes = isVectorised(shape) ? [ours, findings.theirs].map((side) => elementOf(side, "ivalid", i)) : [0, 0];
      if (leaf.type === "real") this.reals(leaf.key, [i], codes[0] === 0 ? undefined : "invalid-elements");
      else findings.close(leaf.key, i, 0, codes.every((code) => code > 0) ? "ivalid-precedence" : undefined);
    }
  }

  /** What a callback saw that chooses its own next point, as `output` does. When a `monit` runs is up to the method. */
  visits({ key, name, parameters = [] }: Argument): void {
    const [ours, theirs] = [this.#findings.ours, this.#findings.theirs].map(({ visits }) => visits?.[key]);
    if (!ours || !theirs || !parameters.some(({ intent, type }) => intent === "inout" && type === "real")) return;
    if (ours.length !== theirs.length) {
      this.#findings.reject(name, `ran ${theirs.length} times in the library and ${ours.length} here`);
      return;
    }
    for (const [visit, values] of ours.entries()) {
      for (const parameter of parameters.filter(({ type, algorithmic }) => type === "real" && !algorithmic)) {
        const [mine, other] = [values, theirs[visit]].map((seen) => listOf(seen[parameter.key]));
        for (const [i, value] of mine.entries()) {
          const tolerance = this.#relative * largest(mine) + this.#allowance(parameter.key, value);
          const describe = (got: number): string =>
            `call ${visit + 1} of ${name} got ${parameter.name}[${i}] = ${got} in the library and ${value} here`;
          this.#findings.pair({ key: name, ours: value, theirs: other[i], tolerance, describe });
        }
      }
    }
  }
}

export function judgeOutputs(findings: Findings, leeway: Leeway = {}): void {
  const { shape } = findings;
  const judge = new OutputJudge(findings, leeway);
  const isWanted = (key: string): boolean => !leeway.except?.includes(key);
  const compared = shape.outputs.filter(({ algorithmic }) => !algorithmic);
  if (shape.returns !== undefined && isWanted("returned")) judge.returned();
  for (const output of compared) if (isWanted(output.key)) judge.output(output);
  for (const callback of shape.callbacks) if (isWanted(callback.key)) judge.visits(callback);
}
