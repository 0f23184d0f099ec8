/** Collects what the comparison of one call finds. */

import { isUnset } from "../calls/prepare.js";
import { nameOf, resultIndices, type Shape } from "../calls/shape.js";
import { type Call, isNumbers, type Outcome, type Values } from "../calls/types.js";
import { type QuestionId, question } from "./questions.js";
import { UNDERFLOW } from "./tolerance.js";
import type { Difference, OpenPoint, Verdict } from "./types.js";

const MOST_DIFFERENCES = 5;

/** Two numbers for which |ours - theirs| ≤ tolerance should hold. */
export interface Pair {
  readonly key: string;
  readonly index?: number;
  readonly ours: number;
  readonly theirs: number;
  readonly tolerance: number;
  /** Says what they are, if they are not the argument's own elements. */
  readonly describe?: (theirs: number, ours: number) => string;
}

/** An element of an output, or the scalar itself. NaN if it is missing. */
export function elementOf({ values }: Outcome, key: string, index = 0): number {
  const value = values[key];
  return isNumbers(value) ? (value[index] ?? Number.NaN) : Number(value);
}

/** |ours - theirs| ≤ tolerance. NaN fails, and so does an infinity unless both have it. */
export function isWithin(ours: number, theirs: number, tolerance: number): boolean {
  return ours === theirs || (Number.isFinite(ours - theirs) && Math.abs(ours - theirs) <= tolerance);
}

export class Findings {
  readonly shape: Shape;
  readonly call: Call;
  readonly inputs: Values;
  readonly ours: Outcome;
  readonly theirs: Outcome;
  /** While set, every difference falls under this question. */
  blanket: QuestionId | undefined;
  readonly #differences: Difference[] = [];
  readonly #open: OpenPoint[] = [];
  #share: number | undefined;
  /** The largest |ours - theirs|/tolerance over the outputs' elements; `#share` also counts norms made from them. */
  #elementShare = 0;
  #relative = 0;

  constructor(shape: Shape, call: Call, ours: Outcome, theirs: Outcome) {
    this.shape = shape;
    this.call = call;
    this.inputs = call.values;
    this.ours = ours;
    this.theirs = theirs;
  }

  /** Records a disagreement, or an open point if a question covers it. */
  differ(difference: Difference, under: QuestionId | undefined = this.blanket): void {
    if (under === undefined) {
      if (this.#differences.length < MOST_DIFFERENCES) this.#differences.push(difference);
    } else if (!this.#open.some((point) => point.question === under)) {
      this.#open.push({ question: under, text: difference.text });
    }
  }

  /** For an output that is wrong in itself. @param text follows the argument's name */
  reject(key: string, text: string, under?: QuestionId): void {
    const argument = nameOf(this.shape, key);
    this.differ({ kind: "value", argument, text: `${argument} ${text}` }, under);
  }

  pair(pair: Pair, open?: QuestionId): void {
    const { ours, theirs, tolerance } = pair;
    const isNoAnswer = Number.isNaN(ours) || Number.isNaN(theirs) || isUnset(theirs);
    const under = this.blanket ?? (open !== undefined && (!isNoAnswer || question(open).anyValue) ? open : undefined);
    const within = isWithin(ours, theirs, tolerance);
    if (under === undefined) this.#measure(pair, within);
    if (within || (under !== undefined && Object.is(ours, theirs))) return;
    if (under === undefined && this.#differences.length === MOST_DIFFERENCES) return;
    this.differ(this.#difference(pair), under);
  }

  /** Compares a scalar output, or one element of an array. */
  close(key: string, index: number | undefined, tolerance: number, open?: QuestionId): void {
    const [ours, theirs] = [elementOf(this.ours, key, index), elementOf(this.theirs, key, index)];
    this.pair({ key, index, ours, theirs, tolerance: tolerance === 0 ? 0 : tolerance + UNDERFLOW }, open);
  }

  /** Compares a whole output exactly. */
  same(key: string, open?: QuestionId): void {
    const output = this.shape.outputs.find((candidate) => candidate.key === key);
    if (output === undefined) return;
    for (const i of resultIndices(this.shape, this.inputs, output, this.ours.values))
      this.close(key, output.extent === undefined ? undefined : i, 0, open);
  }

  verdict(): Verdict {
    const [differences, open] = [this.#differences, this.#open];
    return { agrees: differences.length === 0, differences, open, share: this.#share, relative: this.#relative };
  }

  #measure({ ours, theirs, tolerance, describe }: Pair, within: boolean): void {
    const gap = Math.abs(ours - theirs);
    const measurable = within || gap / tolerance > 1;
    const share = ours === theirs ? 0 : measurable ? gap / tolerance : Infinity;
    this.#share = Math.max(this.#share ?? 0, share);
    if (describe !== undefined || share <= this.#elementShare) return;
    this.#elementShare = share;
    this.#relative = Number.isFinite(gap) ? gap / Math.max(Math.abs(ours), Math.abs(theirs)) : Infinity;
  }

  #difference({ key, index, ours, theirs, tolerance, describe }: Pair): Difference {
    const argument = nameOf(this.shape, key);
    const place = key === "returned" ? "the result" : index === undefined ? argument : `${argument}[${index}]`;
    const values =
      describe?.(theirs, ours) ?? `${place} is ${isUnset(theirs) ? "unset" : theirs} in the library and ${ours} here`;
    const limit = tolerance > 0 && Number.isFinite(ours - theirs) ? ` (tolerance ${tolerance.toPrecision(2)})` : "";
    return { kind: "value", argument, index, text: values + limit };
  }
}
