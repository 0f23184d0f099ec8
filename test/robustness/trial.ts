/** One call with a spoiled argument, and what is wrong with the routine's conduct in it. */
import { isDeepStrictEqual } from "node:util";
import * as compat from "../../compat/index.js";
import { performCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { afterSetUp } from "../../native-ref/checking/calls/perform.js";

export const GUARD = 4;
const GUARD_VALUE = 123_456;
/** A spoiled limit or tolerance may ask for any amount of work, so callbacks end the call by throwing after this many. */
const MOST_CALLBACKS = 3000;

export const isNumbers = (value) => value instanceof Float64Array || value instanceof Int32Array;

export class CallbackError extends Error {}

function limited(callback) {
  let left = MOST_CALLBACKS;
  return (...args) => {
    if (left-- === 0) throw new CallbackError();
    return callback(...args);
  };
}

/** A copy in the middle of a larger buffer. */
function guarded(array) {
  const whole = new array.constructor(array.length + 2 * GUARD).fill(GUARD_VALUE);
  whole.set(array, GUARD);
  return whole.subarray(GUARD, GUARD + array.length);
}

/** What a value holds, with the guards around an array. */
export function contents(value) {
  if (isNumbers(value)) return new value.constructor(value.buffer).slice();
  if (Array.isArray(value))
    return value.flatMap((item) => (typeof item === "object" && item ? [...contents(item)] : [item]));
  return typeof value === "object" && value !== null && "value" in value ? [value.value] : [];
}

function changes(value, before) {
  if (isNumbers(value) && Buffer.from(value.buffer).equals(Buffer.from(before.buffer))) return [];
  const [now, places] = [contents(value), []];
  for (let at = 0; at < now.length; at++) if (!Object.is(now[at], before[at])) places.push(at);
  return places;
}

export function numbersIn(value) {
  return typeof value === "number" ? [value] : isNumbers(value) ? value : contents(value);
}

export function isClear(thrown, name) {
  return (thrown instanceof TypeError || thrown instanceof RangeError) && thrown.message.startsWith(`${name}: `);
}

function restoreSettings() {
  compat.x04aaf(1, 6);
  compat.x04abf(1, 6);
  compat.x06aaf(1, compat.ref(0));
}

/** A case to start from, with what it gives. */
export class Start {
  constructor(call, routines = compat) {
    this.routines = routines;
    this.call = afterSetUp(call, (setUp) => performCall(compat, setUp));
    this.shape = shapeOf(call.routine);
    this.usual = this.#outcome();
  }

  /** The clocks never repeat themselves. */
  get isRepeated() {
    return this.shape.family.startsWith("x05") || isDeepStrictEqual(this.#outcome(), this.usual);
  }

  #outcome() {
    const hasSettings = /^x0[46]a/.test(this.shape.name);
    if (hasSettings) restoreSettings();
    const outcome = performCall(this.routines, this.call);
    if (hasSettings) restoreSettings();
    return outcome;
  }
}

/** A slot is a place that can be spoiled: an argument, or a member of a structure. */
export class Trial {
  get({ at, member }) {
    return member === undefined ? this.args[at] : this.args[at]?.[member];
  }

  set({ at, member }, value) {
    if (member === undefined) this.args[at] = value;
    else this.args[at][member] = value;
  }

  /** @param expected `refused`: it may not succeed. `finite`: no result of a success may be NaN. */
  faults(expected) {
    for (const slot of this.slots) {
      const value = this.get(slot);
      if (isNumbers(value)) this.set(slot, guarded(value));
      else if (slot.argument.parameters && typeof value === "function" && !isDummy(slot, value))
        this.set(slot, limited(value));
    }
    const values = this.slots.map((slot) => this.get(slot));
    const before = values.map(contents);
    const faults = this.conduct(expected, (i) => changes(values[i], before[i]));
    return this.start.isRepeated ? faults : [...faults, "broke the next call"];
  }
}

function isDummy({ argument }, value) {
  return argument.dummies?.some((name) => Reflect.get(compat, name) === value);
}
