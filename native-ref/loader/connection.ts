/** An open library: its bindings, its numbers, and raw calls. */
import type { LibraryHandle } from "koffi";
import { ROUTINES, type Routine } from "../../compat/description/index.js";
import * as members from "../../compat/runtime/enum-members.js";
import { enumName, enumValue } from "../../compat/runtime/enumerations.js";
import * as codes from "../../compat/runtime/error-codes.js";
import { errorCode, errorName } from "../../compat/runtime/error-names.js";
import type { NagError } from "../../compat/runtime/nag-error.js";
import { SetupError } from "../setup-error.js";
import { bindRoutine, callNative, type Outcome } from "./call.js";
import type { Abi } from "./frame.js";
import { Numbering } from "./numbering.js";
import { bind, type NativeFunction } from "./symbols.js";
import type { IntegerWidth, RawOutcome } from "./types.js";

export class Connection implements Abi {
  readonly integer: IntegerWidth;
  readonly enums: Numbering;
  readonly errors: Numbering;
  readonly #path: string;
  readonly #natives: ReadonlyMap<string, NativeFunction | undefined>;
  readonly #free: NativeFunction | undefined;

  constructor(path: string, handle: LibraryHandle, integer: IntegerWidth) {
    this.#path = path;
    this.integer = integer;
    this.#natives = new Map(ROUTINES.map((routine) => [routine.name, bindRoutine(handle, routine, integer)]));
    this.#free = bind(handle, { name: "nag_shim_free", form: "cl" }, "void", ["void *"]);
    const asker = (name: string) => this.#natives.get(name) as ((name: string) => number) | undefined;
    this.enums = new Numbering(Object.keys(members), { numberOf: enumValue, nameOf: enumName }, asker("x04nac"));
    this.errors = new Numbering(Object.keys(codes), { numberOf: errorCode, nameOf: errorName }, asker("x04ncc"));
  }

  has(name: string): boolean {
    return this.#natives.get(name) !== undefined;
  }

  /** NAG says that its memory must not go to `free`, and a binding cannot use its macro. A leak is the lesser harm. */
  release(address: bigint): void {
    this.#free?.(address);
  }

  #codeName({ code, message }: NagError): string | undefined {
    if (code === codes.NE_NOERROR) return "NE_NOERROR";
    const asked = this.#natives.get("x04ndc")?.(code) as string | null | undefined;
    return asked ?? /^\s*(N[EW]_\w+)/.exec(message)?.[1];
  }

  call(routine: Routine, args: readonly unknown[]): Outcome & RawOutcome {
    const native = this.#natives.get(routine.name);
    if (native === undefined) throw new SetupError(`${this.#path} has no routine ${routine.name}`);
    const outcome = callNative(native, routine, this, args);
    const hasNagError = routine.form === "cl" && outcome.code !== undefined;
    const codeName = hasNagError ? this.#codeName(args[routine.arguments.length - 1] as NagError) : undefined;
    return { ...outcome, codeName };
  }
}
