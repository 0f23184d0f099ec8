/** The state of one native call, which the code that passes each kind of argument shares. */
import type { TypeObject } from "koffi";
import {
  type Argument,
  evaluate,
  memberName,
  type Routine,
  type RoutineError,
} from "../../compat/description/index.js";
import { booleanAsNumber, needInteger, needReal, needStructure } from "../../compat/runtime/misuse.js";
import type { Block } from "./block.js";
import { type Element, elementOf } from "./elements.js";
import { koffi } from "./koffi.js";
import type { Numbering } from "./numbering.js";
import type { IntegerWidth, Violation } from "./types.js";

/** What differs from one library to another. */
export interface Abi {
  readonly integer: IntegerWidth;
  readonly enums: Numbering;
  /** Gives back memory that the library allocated. */
  release(address: bigint): void;
}

/** An argument on its way to the library. */
export interface Passed {
  readonly native: unknown;
  /** After the call: looks for violations and copies results to the caller. */
  collect?(succeeded: boolean): void;
}

export function isInputScalar({ type, intent, extent }: Argument): boolean {
  return intent === "in" && extent === undefined && ["integer", "real", "boolean", "enum", "int"].includes(type);
}

export class Frame {
  readonly routine: Routine;
  readonly abi: Abi;
  readonly violations: Violation[] = [];
  /** The first check on scalars that fails. The library is then expected to refuse the call. */
  readonly refusal: RoutineError | undefined;
  readonly #scalars = new Map<string, number>();
  readonly #callbacks: bigint[] = [];
  readonly #thrown: unknown[] = [];

  /** Reads and checks the input scalars. */
  constructor(routine: Routine, abi: Abi, args: readonly unknown[]) {
    this.routine = routine;
    this.abi = abi;
    for (const [i, argument] of routine.arguments.entries()) {
      if (isInputScalar(argument)) this.#readScalar(argument, args[i]);
      if (argument.members === undefined) continue;
      needStructure(routine.name, argument.name, args[i]);
      for (const member of argument.members.filter(isInputScalar)) {
        this.#readScalar(member, (args[i] as Record<string, unknown>)[memberName(member)]);
      }
    }
    this.refusal = routine.errors.find(({ violated }) => violated !== undefined && this.evaluate(violated) !== 0);
  }

  #readScalar(argument: Argument, given: unknown): void {
    const value = argument.type === "boolean" ? booleanAsNumber(given as number) : given;
    if (argument.type === "real") needReal(this.routine.name, argument.name, value);
    else this.needFit(argument, argument.name, value);
    this.#scalars.set(argument.name, value as number);
  }

  needFit(argument: Argument, name: string, value: unknown): void {
    needInteger(this.routine.name, name, value);
    const { fits, bytes } = this.element(argument);
    if (!fits(value)) throw new RangeError(`${this.routine.name}: ${name} must fit ${8 * bytes} bits, but is ${value}`);
  }

  element({ type }: Argument): Element {
    return elementOf(type, this.abi.integer);
  }

  /** An input scalar, as the caller gave it. */
  scalar(name: string): number {
    return this.#scalars.get(name) as number;
  }

  evaluate(expression: string): number {
    return evaluate(expression, (name) => this.scalar(name));
  }

  /** @param what completes "the routine ...", as in "changed the input x[2]" */
  note(kind: Violation["kind"], argument: string, index: number, what: string): void {
    this.violations.push({ kind, argument, index, message: `${this.routine.name} ${what}` });
  }

  /** @param bytes of one element */
  checkGuards(name: string, block: Block, bytes: number): void {
    const offset = block.firstOverrun();
    if (offset === undefined) return;
    const [index, count] = [Math.floor(offset / bytes), block.payload.length / bytes];
    this.note(
      "outOfBounds",
      name,
      index,
      `wrote ${name}[${index}], outside its ${count} element${count === 1 ? "" : "s"}`,
    );
  }

  /** A native pointer to `run`. A throw cannot cross native code, so it is kept, and later callbacks are skipped. */
  register<Args extends unknown[]>(type: TypeObject, run: (...args: Args) => void): bigint {
    const pointer = koffi().register((...args: Args) => {
      try {
        if (this.#thrown.length === 0) run(...args);
      } catch (thrown) {
        this.#thrown.push(thrown);
      }
    }, type);
    this.#callbacks.push(pointer);
    return pointer;
  }

  rethrow(): void {
    if (this.#thrown.length > 0) throw this.#thrown[0];
  }

  close(): void {
    for (const pointer of this.#callbacks) koffi().unregister(pointer);
  }
}
