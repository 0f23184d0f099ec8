/** An open library: its bindings, its numbers, and calls that leave error handling to it. */
import type { LibraryHandle } from "koffi";
import { type Argument, findRoutine, type Routine } from "../../compat/description/index.js";
import { enumName, enumValue } from "../../compat/runtime/enumerations.js";
import { errorCode, errorName } from "../../compat/runtime/error-names.js";
import type { NagError } from "../../compat/runtime/nag-error.js";
import { ENUM_MEMBERS, ERROR_CODES } from "../../compat/runtime/numbers.generated.js";
import { SetupError } from "../setup-error.js";
import { Numbering } from "./numbering.js";
import type { Block } from "./passing/block.js";
import { callNative, type NativeAnswer } from "./passing/call.js";
import type { Abi, Returning } from "./passing/crossing.js";
import { bindRoutine } from "./passing/signature.js";
import { bind, findSymbol, type NativeFunction, open } from "./symbols.js";
import type { IntegerWidth } from "./types.js";

export class Connection implements Abi {
  readonly path: string;
  readonly integer: IntegerWidth;
  readonly enums: Numbering;
  readonly errors: Numbering;
  readonly hiddenStructures: WeakMap<object, Block> = new WeakMap();
  readonly #handle: LibraryHandle;
  readonly #dummies: Readonly<Record<string, unknown>>;
  readonly #declaredDummies = new Map<unknown, string>();
  readonly #natives = new Map<Routine, NativeFunction | undefined>();
  readonly #free: NativeFunction | undefined;
  readonly #nameOfCode: NativeFunction | undefined;

  /** @param dummies holds compat's dummy routines by name, which stand for the library's */
  constructor(path: string, integer: IntegerWidth, dummies: Readonly<Record<string, unknown>>) {
    this.path = path;
    this.integer = integer;
    this.#handle = open(path);
    this.#dummies = dummies;
    this.#free = bind(this.#handle, { name: "nag_shim_free", form: "cl" }, "void", ["void *"]);
    this.#nameOfCode = this.#native(findRoutine("x04ndc") as Routine);
    const asker = (name: string) =>
      bind(this.#handle, findRoutine(name) as Routine, "int", ["str"]) as ((name: string) => number) | undefined;
    this.enums = new Numbering(Object.keys(ENUM_MEMBERS), { numberOf: enumValue, nameOf: enumName }, asker("x04nac"));
    this.errors = new Numbering(Object.keys(ERROR_CODES), { numberOf: errorCode, nameOf: errorName }, asker("x04ncc"));
  }

  #native(routine: Routine): NativeFunction | undefined {
    if (!this.#natives.has(routine)) this.#natives.set(routine, bindRoutine(this.#handle, routine, this.integer));
    return this.#natives.get(routine);
  }

  has(routine: Routine): boolean {
    return this.#native(routine) !== undefined;
  }

  /** NAG says that its memory must not go to `free`, and a binding cannot use its macro. A leak is the lesser harm. */
  release(address: bigint): void {
    this.#free?.(address);
  }

  codeName({ code, message }: NagError): string | undefined {
    if (code === ERROR_CODES.NE_NOERROR) return "NE_NOERROR";
    return (this.#nameOfCode?.(code) as string | null | undefined) ?? /^\s*(N[EW]_\w+)/.exec(message)?.[1];
  }

  /** From now on `standIn`, given for a callback, stands for the library's own routine. */
  addDummy(standIn: unknown, name: string): void {
    this.#declaredDummies.set(standIn, name);
  }

  routineFor(caller: string, { name, dummies }: Argument, given: unknown): bigint | undefined {
    const wanted = dummies?.find((dummy) => this.#dummies[dummy] === given) ?? this.#declaredDummies.get(given);
    if (wanted === undefined) return undefined;
    const symbol = findSymbol(this.#handle, { name: wanted, form: "fl" });
    if (symbol === undefined) throw new SetupError(`${this.path} has no routine ${wanted}, the ${name} of ${caller}`);
    return this.#handle.symbol(symbol);
  }

  call(routine: Routine, args: readonly unknown[], returning: Returning): NativeAnswer {
    const native = this.#native(routine);
    if (native === undefined) throw new SetupError(`${this.path} has no routine ${routine.name}`);
    return callNative(native, routine, this, args, returning);
  }
}
