/** The arguments that a port passes: read, checked as compat checks them, and written. */

import { type Argument, evaluate, memberName } from "../../../compat/description/index.js";
import { readCell, writeCell } from "../../../compat/runtime/cells.js";
import * as misuse from "../../../compat/runtime/misuse.js";
import { enterCl, type NagError } from "../../../compat/runtime/nag-error.js";
import type { IntegerCell } from "../../../compat/runtime/types.js";
import { isText } from "../../described.js";
import { needCell } from "../../loader/passing/scalars.js";
import type { Callable } from "../../loader/relay.js";
import { extentOf, newNumbers, type Shape, scalarsOf, type Value } from "../calls/index.js";
import { declaredLength, isInput } from "../calls/shape.js";

type Members = Record<string, unknown>;

/** Its constructor and `check` throw what compat would for misuse. */
export class PortCall {
  /** The scalars on entry, and the integer arrays, whose sums may be extents. */
  readonly values: Record<string, Value> = {};
  /** By key, each argument or member as it was passed. */
  readonly given: Record<string, unknown> = {};
  readonly #structures = new Map<string, Members>();

  constructor(
    readonly shape: Shape,
    readonly args: readonly unknown[],
  ) {
    for (const [i, argument] of shape.arguments.entries()) {
      const { key, name, type, members = [] } = argument;
      this.given[key] = args[i];
      if (type === "fail") enterCl(shape.name, args[i] as NagError);
      else if (argument === shape.statusArgument) misuse.needIntegerCell(shape.name, name, args[i]);
      else if (members.length > 0) misuse.needStructure(shape.name, name, args[i]);
      for (const member of members) {
        this.#structures.set(member.key, args[i] as Members);
        this.given[member.key] = (args[i] as Members)[memberName(member)];
      }
    }
    for (const leaf of shape.leaves) {
      const [{ key, type, extent }, given] = [leaf, this.given[leaf.key]];
      if (!isInput(leaf) || this.isNull(leaf)) continue;
      if (extent === undefined) this.values[key] = this.#scalar(leaf);
      else if (type === "integer")
        this.values[key] = Array.isArray(given) ? Float64Array.from(given) : (given as Value);
    }
  }

  isNull({ key, nullable }: Argument): boolean {
    return nullable === true && (this.given[key] ?? null) === null;
  }

  #scalar(leaf: Argument): Value {
    const [{ key, name, type, intent }, routine] = [leaf, this.shape.name];
    let value = this.given[key];
    if (isText(leaf)) {
      misuse.needString(routine, name, value);
      return value;
    }
    if (type === "logical") return misuse.logicalAsNumber(routine, name, value);
    if (intent === "inout" && !this.#structures.has(key)) {
      needCell(routine, leaf, value);
      value = readCell(value as IntegerCell);
    }
    if (type === "boolean" && typeof value === "boolean") return Number(value);
    // What is not read may be anything, such as a member that a cold start sets.
    if (leaf.reads !== undefined && typeof value !== "number") return Number.NaN;
    misuse.needReal(routine, name, value);
    return value;
  }

  #isAllocated({ key, allocated, allocatedWhen = "0" }: Argument): boolean {
    if (allocated === "if missing") return (this.given[key] ?? null) === null;
    return allocated === "always" || evaluate(allocatedWhen, scalarsOf(this.shape, this.values)) !== 0;
  }

  /** For a call whose scalars meet their constraints. */
  check(): void {
    const routine = this.shape.name;
    for (const leaf of this.shape.leaves) {
      const { key, name, type, intent, extent } = leaf;
      if (this.isNull(leaf) || this.#isAllocated(leaf)) continue;
      if (intent === "work") misuse.needWorkspace(routine, name, this.given[key]);
      else if (extent !== undefined) {
        const need: (...args: [string, string, unknown, number]) => void =
          type === "real" ? misuse.needRealArray : isText(leaf) ? misuse.needCharacters : misuse.needIntegerArray;
        need(routine, name, this.given[key], extentOf(this.shape, this.values, leaf));
      } else if (intent === "out" && !this.#structures.has(key)) needCell(routine, leaf, this.given[key]);
      else if (leaf.reads === undefined && type !== "real" && typeof this.values[key] === "number") {
        misuse.needInteger(routine, name, this.values[key]);
      }
    }
  }

  /** The name of the dummy routine that stands for the callback, "null", or undefined for the port's own function. */
  dummyFor({ key, name, dummies = [] }: Argument, own: Readonly<Record<string, Callable>>): string | undefined {
    const given = this.given[key];
    if (given === null && this.shape.form === "cl" && dummies.length > 0) return "null";
    misuse.needFunction(this.shape.name, name, given);
    return dummies.find((dummy) => own[dummy] === given);
  }

  setScalar(leaf: Argument, number: number): void {
    const value = leaf.type === "logical" ? number !== 0 : number;
    const structure = this.#structures.get(leaf.key);
    if (structure !== undefined) structure[memberName(leaf)] = value;
    else writeCell(this.given[leaf.key] as IntegerCell, value as number);
  }

  /** The array that receives an output: a new one, where the routine allocates it. */
  arrayFor(leaf: Argument, outputs: PortCall["values"]): Record<number, number> {
    if (!this.#isAllocated(leaf)) return this.given[leaf.key] as number[];
    const length = declaredLength(this.shape, { ...this.values, ...outputs }, leaf);
    const array = newNumbers(leaf, length);
    (this.#structures.get(leaf.key) as Members)[memberName(leaf)] = array;
    return array;
  }
}
