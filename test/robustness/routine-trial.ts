import { evaluate } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { letterCode } from "../../compat/runtime/wrapping.js";
import { prepareCall } from "../../native-ref/checking/calls/index.js";
import { readOutputs } from "../../native-ref/checking/calls/prepare.js";
import { hasStatus } from "../../native-ref/checking/calls/shape.js";

import { CallbackError, contents, GUARD, isClear, isNumbers, numbersIn, Trial } from "./trial.js";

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
