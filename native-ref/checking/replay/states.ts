/**
 * A `state` array in a trace is another implementation's data. Where a call goes on from the state that an earlier one
 * left, our routine gets what it left itself in that earlier call.
 */
import { createHash } from "node:crypto";
import type { Argument } from "../../../compat/description/index.js";
import {
  isNumbers,
  type Outcome,
  resultIndices,
  type Shape,
  scalarErrors,
  usedIndices,
  type Value,
  type Values,
} from "../calls/index.js";

const MOST_STATES = 256;
const MOST_BYTES = 2 ** 28;

/** How closely the knots and the like that go with a state must agree, for ours to stand for theirs. */
const SAME_PATH = 1e-9;

function statesOf(shape: Shape): Argument[] {
  return shape.leaves.filter(({ intent }) => intent === "state");
}

/** A library's `Nag_Comm` cannot be recorded, so its state is known by the data and the knots that go with it. */
function witnessesOf(shape: Shape): Argument[] {
  if (!shape.arguments.some(({ type }) => type === "Nag_Comm")) return statesOf(shape);
  return shape.leaves.filter(({ intent, extent }) => extent !== undefined && (intent === "in" || intent === "inout"));
}

/** Of all of a call's state together. Undefined if a part was not recorded. */
function fingerprint(shape: Shape, values: Values): string | undefined {
  const hash = createHash("sha256");
  for (const { key } of witnessesOf(shape)) {
    const array = values[key];
    if (!isNumbers(array)) return undefined;
    hash.update(`${array.length}:`).update(array);
  }
  return hash.digest("base64");
}

function fingerprintAfter(shape: Shape, inputs: Values, { values }: Outcome): string | undefined {
  return statesOf(shape).length > 0 ? fingerprint(shape, { ...inputs, ...values }) : undefined;
}

function tookSamePath(shape: Shape, inputs: Values, ours: Outcome, theirs: Outcome): boolean {
  const isSame = (leaf: Argument, i: number): boolean => {
    const [mine, other] = [ours, theirs].map(({ values: { [leaf.key]: value } }) =>
      Number(isNumbers(value) ? value[i] : value),
    );
    return Object.is(mine, other) || Math.abs(mine - other) <= SAME_PATH * Math.abs(mine);
  };
  const carried = shape.outputs.filter(({ algorithmic, intent }) => algorithmic && intent === "inout");
  return carried.every((leaf) => resultIndices(shape, inputs, leaf, ours.values).every((i) => isSame(leaf, i)));
}

export class States {
  /** Ours, in the order of the arguments, by the fingerprint of theirs. The oldest are dropped. */
  readonly #known = new Map<string | undefined, readonly (Value | undefined)[]>();
  #bytes = 0;

  /** The inputs with our state, or with none. `isForeign` if the call reads state that we have no counterpart of. */
  translate(shape: Shape, inputs: Values): { values: Values; isForeign: boolean } {
    const states = statesOf(shape);
    if (states.length === 0 || scalarErrors(shape, inputs).length > 0) return { values: inputs, isForeign: false };
    const isRead = states.some((state) => usedIndices(shape, inputs, state, "reads").length > 0);
    const known = isRead ? this.#known.get(fingerprint(shape, inputs)) : undefined;
    const values = { ...inputs, ...Object.fromEntries(states.map(({ key }, i) => [key, known?.[i]])) };
    return { values, isForeign: isRead && known === undefined };
  }

  #drop(print: string | undefined): void {
    for (const array of this.#known.get(print) ?? []) this.#bytes -= isNumbers(array) ? array.byteLength : 0;
    this.#known.delete(print);
  }

  /** After a call that leaves us no counterpart of their state. */
  forget(shape: Shape, inputs: Values, theirs: Outcome): void {
    this.#drop(fingerprintAfter(shape, inputs, theirs));
  }

  /** After a call that agreed. One that left their state as it was tells nothing new. */
  remember(shape: Shape, inputs: Values, ours: Outcome, theirs: Outcome): void {
    const states = statesOf(shape);
    const print = fingerprintAfter(shape, inputs, theirs);
    if (print === undefined || print === fingerprint(shape, inputs)) return;
    this.#drop(print);
    if (!tookSamePath(shape, inputs, ours, theirs)) return;
    const arrays = states.map(({ key }) => ours.values[key]);
    this.#known.set(print, arrays);
    for (const array of arrays) this.#bytes += isNumbers(array) ? array.byteLength : 0;
    while (this.#known.size > MOST_STATES || this.#bytes > MOST_BYTES) this.#drop(this.#known.keys().next().value);
  }
}
