/**
 * Spoils every argument of every routine in the table, starting from the differential tester's cases.
 * SPOILED_CASES sets how many calls are made in all.
 */
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate, ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { performCall, prepareCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { makeCase } from "../../native-ref/checking/diff/cases.js";
import { RESCALINGS, spoilersFor } from "./spoilers.js";

const CASES = Number(process.env.SPOILED_CASES ?? 20_000);
const GUARD = 4;
const GUARD_VALUE = 123_456;

/** Every place that can be spoiled: each argument, and each member of a structure. */
function slotsOf(routine) {
  return routine.arguments.flatMap((argument, i) => [
    { argument, holder: (args) => args, key: i },
    ...(argument.members ?? []).map((member) => ({
      argument: member,
      holder: (args) => args[i],
      key: member.name.split(".")[1],
    })),
  ]);
}

const ALL_SLOTS = ROUTINES.flatMap(slotsOf).length;
const isNumeric = (value) => value instanceof Float64Array || value instanceof Int32Array;

/** A copy in the middle of a larger buffer. */
function guarded(array) {
  const whole = new array.constructor(array.length + 2 * GUARD).fill(GUARD_VALUE);
  whole.set(array, GUARD);
  return whole.subarray(GUARD, GUARD + array.length);
}

/** What a value holds, with the guards around an array. */
function contents(value) {
  if (isNumeric(value)) return new value.constructor(value.buffer).slice();
  if (Array.isArray(value)) return [...value];
  return typeof value === "object" && value !== null && "value" in value ? [value.value] : [];
}

function differences(now, before) {
  const places = [];
  for (let at = 0; at < now.length; at++) if (!Object.is(now[at], before[at])) places.push(at);
  return places;
}

function numbersIn(value) {
  return typeof value === "number" ? [value] : isNumeric(value) ? value : contents(value);
}

function restoreSettings() {
  compat.x04aaf(1, 6);
  compat.x04abf(1, 6);
  compat.x06aaf(1, compat.ref(0));
}

class Trial {
  constructor(routine, seed) {
    this.routine = routine;
    this.call = makeCase(shapeOf(routine.name), seed).call;
    this.usual = performCall(compat, this.call);
    restoreSettings();
    const frame = prepareCall(this.call);
    this.args = [...frame.args];
    this.slots = slotsOf(routine);
  }

  get(slot) {
    return slot.holder(this.args)?.[slot.key];
  }

  set(slot, value) {
    slot.holder(this.args)[slot.key] = value;
  }

  extent({ argument }) {
    const scalar = (name) => {
      const value = this.get(this.slots.find((slot) => slot.argument.name === name));
      return typeof value === "number" ? value : Number.NaN;
    };
    return argument.extent === undefined ? 1 : evaluate(argument.extent, scalar);
  }

  status() {
    const last = this.args.at(-1);
    const kind = this.routine.arguments.at(-1)?.type;
    if (kind === "ifail") return contents(last)[0];
    return kind === "fail" && last.code !== 0 ? compat.x04ndc(last.code) : 0;
  }

  /** Makes the call, and returns what is wrong with its conduct. */
  faults({ refused = false, finite = false }) {
    for (const slot of this.slots) if (isNumeric(this.get(slot))) this.set(slot, guarded(this.get(slot)));
    const values = this.slots.map((slot) => this.get(slot));
    const before = values.map(contents);
    const changed = (i) => differences(contents(values[i]), before[i]);
    try {
      Reflect.get(compat, this.routine.name)(...this.args);
    } catch (thrown) {
      const isClear =
        (thrown instanceof TypeError || thrown instanceof RangeError) &&
        thrown.message.startsWith(`${this.routine.name}: `);
      const written = this.slots
        .filter((_, i) => changed(i).length > 0)
        .map(({ argument }) => `wrote ${argument.name} and threw`);
      return [...written, ...(isClear ? [] : [`threw ${thrown.stack}`])];
    }
    const status = this.status();
    const documented = [0, -999, "NE_ALLOC_FAIL", ...this.routine.errors.map((error) => error.status)];
    const faults = documented.includes(status) ? [] : [`gave the code ${status}`];
    if (refused && status === 0) faults.push("was accepted");
    for (const [i, slot] of this.slots.entries()) {
      const { name, intent } = slot.argument;
      const [start, length] = [isNumeric(values[i]) ? GUARD : 0, intent === "in" ? 0 : this.extent(slot)];
      if (changed(i).some((at) => at < start || !(at < start + length)))
        faults.push(`wrote outside its outputs, in ${name}`);
      const isResult = status === 0 && finite && (intent === "out" || name === "x") && intent !== "in";
      if (isResult && numbersIn(this.get(slot)).slice(0, length).some(Number.isNaN)) faults.push(`gave NaN in ${name}`);
    }
    return faults;
  }

  /** Also checks that the unspoiled call still gives what it gave. */
  check(label, expectations) {
    const faults = this.faults(expectations);
    restoreSettings();
    if (!isDeepStrictEqual(performCall(compat, this.call), this.usual)) faults.push("broke the next call");
    restoreSettings();
    expect(faults, label).toEqual([]);
  }
}

const seeds = fc.noBias(fc.integer({ min: 1, max: 2 ** 30 }));
const among = (items) => fc.noBias(fc.constantFrom(...items));
const countNotFinite = (value) => numbersIn(value).filter((element) => !Number.isFinite(element)).length;

describe.each(ROUTINES.filter((routine) => routine.arguments.length > 0))("$name", (routine) => {
  // Starting threads is slow, and the count is the only argument.
  const numRuns = Math.min(Math.ceil(CASES / ALL_SLOTS), routine.family === "x06aa" ? 100 : Infinity);

  for (const [i, { argument }] of slotsOf(routine).entries()) {
    // What a routine sets in a structure is ignored on entry.
    if (argument.name.startsWith("spline.") && argument.intent === "out" && argument.allocated !== "if missing")
      continue;

    test(`survives a spoiled ${argument.name}`, () => {
      const property = fc.property(seeds, among(spoilersFor(argument)), seeds, (seed, spoiler, position) => {
        const trial = new Trial(routine, seed);
        const value = trial.get(trial.slots[i]);
        const spoiled = spoiler.apply(value, position);
        trial.set(trial.slots[i], spoiled);
        const mayBeMissing = argument.allocated !== undefined && (spoiled === null || spoiled === undefined);
        // A changed size or form can bring the NaN in a case's padding into play.
        const keepsLayout = argument.type === "real" && spoiler.name !== "reversed";
        const finite = trial.usual.status === 0 && keepsLayout && countNotFinite(spoiled) <= countNotFinite(value);
        trial.check(spoiler.name, {
          refused: spoiler.refused && !mayBeMissing,
          finite: finite && !spoiler.name.match(/NaN|Inf/),
        });
      });
      fc.assert(property, { numRuns, endOnFailure: true });
    });
  }

  const reals = slotsOf(routine).flatMap(({ argument }, i) =>
    argument.type === "real" && /^in/.test(argument.intent) ? [i] : [],
  );
  if (reals.length === 0) return;

  test("survives several arguments scaled to the ends of the range", () => {
    const groups = fc.array(fc.nat(2), { minLength: reals.length, maxLength: reals.length });
    const property = fc.property(seeds, among(RESCALINGS), among(RESCALINGS), groups, (seed, first, second, group) => {
      const trial = new Trial(routine, seed);
      const labels = reals.flatMap((i, at) => {
        const [slot, spoiler] = [trial.slots[i], [undefined, first, second][group[at]]];
        const value = trial.get(slot);
        if (spoiler === undefined) return [];
        trial.set(slot, typeof value === "number" ? spoiler.apply([value], 0)[0] : spoiler.apply(value, 0));
        return `${slot.argument.name} ${spoiler.name}`;
      });
      trial.check(labels.join(", "), { finite: trial.usual.status === 0 });
    });
    fc.assert(property, { numRuns: 4 * numRuns, endOnFailure: true });
  });
});
