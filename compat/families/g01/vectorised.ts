/** The driver of the vectorised distribution functions. Result i takes element i mod length of each input array. */

import { describeValue } from "../../../src/base/errors.js";
import type { Fault } from "../../runtime/fault.js";
import { needInteger } from "../../runtime/misuse.js";
import type { IntegerArray, RealArray, RealInput } from "../../runtime/types.js";
import { ivalidFault } from "../shared/invalid-element.js";
import { readLetter, readMember } from "../shared/tails.js";

/**
 * One element's inputs in NAG's order, and from `RESULT` on its results. A `tail` is its position in the core's
 * `TAILS`, or -1. It is an array because an engine boxes the doubles of a call that it cannot inline.
 */
type ElementRow = Float64Array;

export const RESULT = 4;

/** The inputs that it concerns, what completes "it must be ...", and the test. */
export type Rule = readonly [names: string, requirement: string, holds: (row: ElementRow) => boolean];

export interface Vectorised {
  /** By name, the type and meaning of each input array. The length of `x` is the argument `lx` before it. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly outputs: Readonly<Record<string, string>>;
  /** The first that an element breaks is its `ivalid`, counted from 1. */
  readonly rules: readonly Rule[];
  compute(row: ElementRow): void;
}

export const ONE_SIDED: Rule = ["tail", "a lower or upper tail", (row) => row[0] === 0 || row[0] === 1];
export const ANY_TAIL: Rule = ["tail", "a lower, upper, confidence or significance tail", (row) => row[0] >= 0];

type VectorisedCall = Readonly<Record<string, unknown>> & {
  readonly routine: string;
  readonly isCl: boolean;
  readonly ivalid: IntegerArray;
};

/** A plain array may hold a fraction, which is misuse as it is in the scalar routines. NaN is left to the rules. */
function needWholeElements(call: VectorisedCall, name: string): void {
  const [values, length] = [call[name] as RealInput, call[`l${name}`] as number];
  if (values instanceof Int32Array) return;
  for (let i = 0; i < length; i++) {
    if (Math.abs(values[i] % 1) > 0) needInteger(call.routine, `${name}[${i}]`, values[i]);
  }
}

function ruleFault(call: VectorisedCall, [names, requirement]: Rule, code: number, i: number): Fault<"invalidElement"> {
  const values = names.split(" ").map((name) => {
    const index = i % (call[`l${name}`] as number);
    return `${name}[${index}] is ${describeValue((call[name] as RealInput)[index])}`;
  });
  const cause = `${values.join(" and ")}, but ${values.length > 1 ? "they" : "it"} must be ${requirement}.`;
  return ivalidFault(cause, i, code);
}

const row: ElementRow = /* @__PURE__ */ new Float64Array(RESULT + 3);

const ALWAYS = (): boolean => true;

interface Column {
  readonly slot: number;
  readonly values: RealInput;
  readonly length: number;
  readonly readTail: typeof readLetter | undefined;
  place: number;
}

function loadNext(column: Column): void {
  const { slot, values, readTail, place } = column;
  row[slot] = readTail === undefined ? values[place] : readTail(values as never, place);
  column.place = place + 1 === column.length ? 0 : place + 1;
}

/** An element is read whole before its results are written, so a result may replace an input of its length. */
export function recycle(
  { inputs, outputs, rules, compute }: Vectorised,
  given: object,
): Fault<"invalidElement"> | undefined {
  const call = given as VectorisedCall;
  const { ivalid } = call;
  const columns = Object.keys(inputs).map((name, slot): Column => {
    if (inputs[name].startsWith("integer")) needWholeElements(call, name);
    const readTail = name !== "tail" ? undefined : call.isCl ? readMember : readLetter;
    return { slot, values: call[name] as RealInput, length: call[`l${name}`] as number, readTail, place: 0 };
  });
  // One input is the longest, and often all the others are single numbers.
  const [longest, ...others] = columns.sort((a, b) => b.length - a.length);
  const varying = others.filter(({ length }) => length > 1);
  for (const column of others) if (column.length === 1) loadNext(column);
  const [result, ...moreResults] = Object.keys(outputs).map((name) => call[name] as RealArray);
  // The first three rules each get a call site, so that the engine can inline them.
  const [holds, second = ALWAYS, third = ALWAYS, ...more] = rules.map((rule) => rule[2]);

  let first: Fault<"invalidElement"> | undefined;
  for (let i = 0; i < longest.length; i++) {
    loadNext(longest);
    for (let j = 0; j < varying.length; j++) loadNext(varying[j]);
    let code = !holds(row) ? 1 : !second(row) ? 2 : !third(row) ? 3 : 0;
    for (let j = 0; code === 0 && j < more.length; j++) if (!more[j](row)) code = 4 + j;
    if (code === 0) compute(row);
    else {
      row.fill(NaN, RESULT);
      first ??= ruleFault(call, rules[code - 1], code, i);
    }
    result[i] = row[RESULT];
    for (let j = 0; j < moreResults.length; j++) moreResults[j][i] = row[RESULT + 1 + j];
    ivalid[i] = code;
  }
  return first;
}
