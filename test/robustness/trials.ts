/** One call with a spoiled argument, and what is wrong with the routine's conduct in it. */
import { isDeepStrictEqual } from "node:util";
import { evaluate } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { letterCode } from "../../compat/runtime/wrapping.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { performCall, prepareCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { afterSetUp } from "../../native-ref/checking/calls/perform.js";
import { readOutputs } from "../../native-ref/checking/calls/prepare.js";
import { descriptionOf, hasStatus } from "../../native-ref/checking/calls/shape.js";
import { toolboxArguments } from "../support/toolbox-call.js";

const GUARD = 4;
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
function contents(value) {
  if (isNumbers(value)) return new value.constructor(value.buffer).slice();
  if (Array.isArray(value))
    return value.flatMap((item) => (typeof item === "object" && item ? [...contents(item)] : [item]));
  return typeof value === "object" && value !== null && "value" in value ? [value.value] : [];
}

function changes(value, before) {
  const [now, places] = [contents(value), []];
  for (let at = 0; at < now.length; at++) if (!Object.is(now[at], before[at])) places.push(at);
  return places;
}

export function numbersIn(value) {
  return typeof value === "number" ? [value] : isNumbers(value) ? value : contents(value);
}

function isClear(thrown, name) {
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
class Trial {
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

export class RoutineTrial extends Trial {
  static slotsOf(shape) {
    return shape.arguments.flatMap((argument, at) => [
      { argument, at },
      ...(argument.members ?? []).map((member) => ({ argument: member, at, member: member.name.split(".")[1] })),
    ]);
  }

  constructor(start) {
    super();
    this.start = start;
    this.args = [...prepareCall(start.call).args];
    this.slots = RoutineTrial.slotsOf(start.shape);
  }

  /** By slot. An extent is in terms of the values on entry. */
  #extents() {
    const scalar = (name, index = 0) => {
      const value = this.get(this.slots.find(({ argument }) => argument.name === name));
      const number = typeof value === "boolean" ? Number(value) : numbersIn(value)[index];
      return typeof number === "number" ? number : letterCode(value);
    };
    return this.slots.map(({ argument: { intent, extent = "1" } }) => (intent === "in" ? 0 : evaluate(extent, scalar)));
  }

  #status() {
    const [last, type] = [this.args.at(-1), this.start.shape.statusArgument?.type];
    if (type === "fail") return last.code === 0 ? 0 : compat.x04ndc(last.code);
    return type === undefined ? 0 : contents(last)[0];
  }

  conduct({ refused, finite }, changed) {
    const { shape, routines } = this.start;
    const extents = this.#extents();
    try {
      this.returned = Reflect.get(routines, shape.name)(...this.args);
    } catch (thrown) {
      this.thrown = thrown;
      if (thrown instanceof CallbackError) return [];
      if (thrown instanceof compat.NagHardFailure && shape.statusArgument?.type === "info") return [];
      if (!isClear(thrown, shape.name)) return [`threw ${thrown.stack}`];
      if (thrown.message.includes("the result of")) return [];
      return this.slots.flatMap(({ argument }, i) => (changed(i).length > 0 ? `wrote ${argument.name} and threw` : []));
    }
    const status = this.#status();
    const isDocumented =
      [0, -999, "NE_ALLOC_FAIL"].includes(status) || shape.errors.some((error) => hasStatus(error, status));
    const faults = isDocumented ? [] : [`gave the code ${status}`];
    if (refused && status === 0) faults.push("was accepted");
    const types = { undefined: ["undefined"], string: ["string", "object"] }[shape.returns] ?? ["number"];
    if (!types.includes(typeof this.returned)) faults.push(`returned ${String(this.returned)}`);
    this.status = status;
    this.results = refused ? undefined : readOutputs({ shape, args: this.args }, this.returned);
    this.nans = Number.isNaN(this.returned) ? ["its result"] : [];
    for (const [i, slot] of this.slots.entries()) {
      const { name, key, intent } = slot.argument;
      const start = isNumbers(this.get(slot)) ? GUARD : 0;
      if (changed(i).some((at) => at < start || !(at < start + extents[i])))
        faults.push(`wrote outside its outputs, in ${name}`);
      const usual = numbersIn(this.start.usual.values[key]);
      const isNew = (value, at) => Number.isNaN(value) && !Number.isNaN(usual[at]);
      if (intent.endsWith("out") && numbersIn(this.get(slot)).some(isNew)) this.nans.push(name);
    }
    return finite && status === 0 ? [...faults, ...this.nans.map((name) => `gave NaN in ${name}`)] : faults;
  }
}

export class ToolboxTrial extends Trial {
  static slotsOf(shape) {
    const { inputs, scalars } = descriptionOf(shape.family).toolbox;
    const options = scalars
      .filter(({ option }) => option)
      .map(({ key }) => shape.leaves.find((leaf) => leaf.key === key));
    return [
      ...inputs.map((argument, at) => ({ argument, at })),
      ...options.map((argument, i) => ({ argument, at: inputs.length + 2 * i + 1 })),
    ].map(({ argument, at }) => ({ argument: { ...argument, intent: "in", isToolbox: true }, at }));
  }

  constructor(start, forms = toolbox) {
    super();
    const { form, inputs, options } = toolboxArguments(start.call);
    Object.assign(this, {
      start,
      form,
      forms,
      args: [...inputs, ...options],
      slots: ToolboxTrial.slotsOf(start.shape),
    });
  }

  conduct({ refused, finite }, changed) {
    const { name, outputs } = this.form;
    const faults = [];
    try {
      const results = Reflect.get(this.forms, name)(...this.args);
      this.status = /^(ifail|info)$/.test(outputs.at(-1)) ? results.at(-1) : 0;
      this.results = results;
      if (results.length !== outputs.length) faults.push(`returned ${results.length} outputs`);
      if (refused && this.status === 0) faults.push("was accepted");
      const wasFinite = (key) => !numbersIn(this.start.usual.values[key]).some(Number.isNaN);
      this.nans = outputs.filter((key, i) => wasFinite(key) && numbersIn(results[i]).some(Number.isNaN));
      if (finite && this.status === 0) faults.push(...this.nans.map((key) => `gave NaN in ${key}`));
    } catch (thrown) {
      this.thrown = thrown;
      const isReported = thrown instanceof toolbox.NagToolboxError || thrown instanceof CallbackError;
      if (!isReported && !isClear(thrown, name)) faults.push(`threw ${thrown.stack}`);
    }
    return [
      ...faults,
      ...this.slots.flatMap(({ argument }, i) => (changed(i).length > 0 ? `changed ${argument.name}` : [])),
    ];
  }
}
