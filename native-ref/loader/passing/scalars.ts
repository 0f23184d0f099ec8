/** A call's scalars, as the numbers that the description's expressions speak of. */

import {
  type Argument,
  evaluate,
  memberName,
  namesIn,
  type Routine,
  type Scalars,
} from "../../../compat/description/index.js";
import { peekCell } from "../../../compat/runtime/cells.js";
import * as misuse from "../../../compat/runtime/misuse.js";
import { letterCode } from "../../../compat/runtime/wrapping.js";
import { isText } from "../../described.js";
import type { IntegerWidth } from "../types.js";
import { formatOf } from "./elements.js";

const NUMERIC = ["integer", "real", "character", "logical", "boolean", "enum", "int", "size"];

/** A scalar that has a value on entry. */
export function isGivenScalar({ type, intent, extent }: Argument): boolean {
  return (
    (intent === "in" || intent === "inout" || intent === "state") && extent === undefined && NUMERIC.includes(type)
  );
}

export function needCell(routine: string, { name, type }: Argument, given: unknown): void {
  if (isText({ type })) {
    if (typeof peekCell(given) !== "string") throw misuse.wrongType(routine, name, '{ value: "..." }', given);
  } else if (type === "logical" || type === "boolean") misuse.needLogicalCell(routine, name, given);
  else (type === "real" ? misuse.needRealCell : misuse.needIntegerCell)(routine, name, given);
}

export class CallScalars {
  /** What the caller gave for each argument, and for each member of a structure, by name. */
  readonly given: Map<string, unknown> = new Map();
  readonly #routine: string;
  readonly #integer: IntegerWidth;
  readonly #onEntry = new Map<string, number>();
  readonly #onExit = new Map<string, number>();

  /** Reads the scalars, and checks those that count on entry. */
  constructor({ name, arguments: all }: Routine, integer: IntegerWidth, args: readonly unknown[]) {
    this.#routine = name;
    this.#integer = integer;
    for (const [i, argument] of all.entries()) {
      this.given.set(argument.name, args[i]);
      if (argument.members !== undefined) misuse.needStructure(name, argument.name, args[i]);
      for (const member of argument.members ?? []) {
        this.given.set(member.name, (args[i] as Record<string, unknown>)[memberName(member)]);
      }
    }
    const scalars = all
      .flatMap((argument) => argument.members ?? [argument])
      .filter((leaf) => isGivenScalar(leaf) && !this.isNull(leaf));
    for (const leaf of scalars) this.#onEntry.set(leaf.name, this.#read(leaf, all.includes(leaf)));
    for (const leaf of scalars) {
      if (leaf.type === "character" || (leaf.reads !== undefined && !evaluate(leaf.reads, this.onEntry))) continue;
      if (leaf.type === "real") misuse.needReal(name, leaf.name, this.onEntry(leaf.name));
      else this.needFit(leaf, leaf.name, this.onEntry(leaf.name));
    }
  }

  #read(leaf: Argument, isArgument: boolean): number {
    const { name, type, intent } = leaf;
    const given = this.given.get(name);
    const isCell = isArgument && intent !== "in";
    if (isCell) needCell(this.#routine, leaf, given);
    const value = isCell ? peekCell(given) : given;
    if (type === "logical") return misuse.logicalAsNumber(this.#routine, name, value);
    if (type !== "character") return type === "boolean" ? misuse.booleanAsNumber(value as number) : (value as number);
    misuse.needString(this.#routine, name, value);
    return letterCode(value);
  }

  isNull({ name, nullable }: Argument): boolean {
    return nullable === true && this.given.get(name) === null;
  }

  needFit({ type }: Argument, name: string, value: unknown): void {
    misuse.needInteger(this.#routine, name, value);
    const { fits, bytes } = formatOf(type, this.#integer);
    if (fits(value) && (type !== "size" || value >= 0)) return;
    const requirement = type === "size" && value < 0 ? "not be negative" : `fit ${8 * bytes} bits`;
    throw new RangeError(`${this.#routine}: ${name} must ${requirement}, but is ${value}`);
  }

  readonly onEntry: Scalars = (name, index) => {
    if (index === undefined) return this.#onEntry.get(name) as number;
    return Number((this.given.get(name) as ArrayLike<unknown> | null | undefined)?.[index]);
  };

  /** With the outputs that have been collected so far. */
  readonly onExit: Scalars = (name, index) => this.#onExit.get(name) ?? this.onEntry(name, index);

  /** The values that an expression mentions, as in "n is 0 and lda is 2". */
  describe(expression: string): string {
    const shown = (name: string): unknown =>
      typeof this.given.get(name) === "string" ? this.given.get(name) : this.onEntry(name);
    return namesIn(expression)
      .map((name) => `${name} is ${shown(name)}`)
      .join(" and ");
  }

  setOnExit(name: string, value: number): void {
    this.#onExit.set(name, value);
  }
}
