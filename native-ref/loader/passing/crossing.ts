/** The state of one call into a library, which the code that passes each kind of argument shares. */
import type { TypeObject } from "koffi";
import { type Argument, evaluate, type Routine, type RoutineError } from "../../../compat/description/index.js";
import type { NagError } from "../../../compat/runtime/nag-error.js";
import { koffi } from "../koffi.js";
import type { Numbering } from "../numbering.js";
import type { IntegerWidth, Violation } from "../types.js";
import { Block } from "./block.js";
import { type ElementFormat, formatOf } from "./elements.js";
import { CallScalars } from "./scalars.js";

/** What differs from one library to another. */
export interface Abi {
  readonly integer: IntegerWidth;
  readonly enums: Numbering;
  /** The name of the code that the library put in `fail`. */
  codeName(fail: NagError): string | undefined;
  /** The address of the library's own routine that `given` stands for, if it stands for one. */
  routineFor(caller: string, callback: Argument, given: unknown): bigint | undefined;
  /** The library's version of a structure whose layout is unknown, by the caller's object. */
  readonly hiddenStructures: WeakMap<object, Block>;
  /** Gives back memory that the library allocated. */
  release(address: bigint): void;
}

/** After a warning the outputs are usable. */
export type CallEnding = "success" | "warning" | "error";

/** An argument on its way to the library. */
export interface Passed {
  readonly native: unknown;
  /** Of one element of a Fortran character argument. */
  readonly hiddenLength?: number;
  /** After the call: looks for violations and copies results to the caller. */
  collect?(ending: CallEnding): void;
}

/** What the caller gets back: all that the library changed, or only what compat would have written. */
export type Returning = "changes" | "results";

export class Crossing {
  readonly routine: Routine;
  readonly abi: Abi;
  readonly returning: Returning;
  readonly scalars: CallScalars;
  readonly violations: Violation[] = [];
  /** The first check on scalars that fails. The library is then expected to refuse the call. */
  readonly refusal: RoutineError | undefined;
  /** The address of each written array's copy, by the argument's name. */
  readonly copies: Map<string, bigint> = new Map();
  readonly #blocks: Block[] = [];
  readonly #callbacks: bigint[] = [];
  readonly #thrown: unknown[] = [];

  constructor(routine: Routine, abi: Abi, args: readonly unknown[], returning: Returning) {
    this.routine = routine;
    this.abi = abi;
    this.returning = returning;
    this.scalars = new CallScalars(routine, abi.integer, args);
    const broken = routine.constraints.find(({ require, guard = "1" }) => this.holds(guard) && !this.holds(require));
    this.refusal = broken && routine.errors.find(({ key }) => key === broken.key);
    if (broken !== undefined && this.refusal === undefined) {
      throw new RangeError(
        `${routine.name}: ${this.scalars.describe(broken.require)}, but ${broken.require} must hold`,
      );
    }
  }

  holds(condition: string): boolean {
    return evaluate(condition, this.scalars.onEntry) !== 0;
  }

  /** The value of an extent, which is never negative or NaN. */
  count(extent = "0", when: "onEntry" | "onExit" = "onEntry"): number {
    return Math.max(0, Math.ceil(evaluate(extent, this.scalars[when])) || 0);
  }

  format({ type }: Argument): ElementFormat {
    return formatOf(type, this.abi.integer);
  }

  /** Memory that lasts until the call ends. */
  allocate(bytes: number): Block {
    const block = new Block(bytes);
    this.#blocks.push(block);
    return block;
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
    const what = `wrote ${name}[${index}], outside its ${count} element${count === 1 ? "" : "s"}`;
    this.note("outOfBounds", name, index, what);
  }

  /** @param bytes of one element */
  checkUnchanged({ name, extent }: Argument, block: Block, bytes: number): void {
    const offset = block.firstChange();
    if (offset === undefined) return;
    const index = Math.floor(offset / bytes);
    this.note("inputChanged", name, index, `changed the input ${name}${extent ? `[${index}]` : ""}`);
  }

  /** A native pointer to `run`. A throw cannot cross native code, so it is kept, and `standIn` answers from then on. */
  register<Args extends unknown[]>(
    type: TypeObject,
    run: (...args: Args) => unknown,
    standIn: (...args: Args) => unknown,
  ): bigint {
    const pointer = koffi().register((...args: Args) => {
      try {
        if (this.#thrown.length === 0) return run(...args);
      } catch (thrown) {
        this.#thrown.push(thrown);
      }
      return standIn(...args);
    }, type);
    this.#callbacks.push(pointer);
    return pointer;
  }

  rethrow(): void {
    if (this.#thrown.length > 0) throw this.#thrown[0];
  }

  close(): void {
    for (const pointer of this.#callbacks) koffi().unregister(pointer);
    this.#blocks.length = 0;
  }
}
