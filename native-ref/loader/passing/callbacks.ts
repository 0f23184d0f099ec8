/** Lets a library call a JavaScript function, with the arguments that compat would give it. */
import type { TypeObject } from "koffi";
import { type Argument, evaluate } from "../../../compat/description/index.js";
import { logicalAsNumber, needFunction, needReal, wrongType } from "../../../compat/runtime/misuse.js";
import { koffi } from "../koffi.js";
import type { Crossing, Passed } from "./crossing.js";
import { isLogical, readForeign, readForeignBytes, toInt64, writeForeignBytes } from "./elements.js";
import { isByValue, nativeType } from "./signature.js";

/** The integers that NAG's callbacks set negative to stop their routine. */
const STOP_FLAGS = ["iflag", "mode"];

/** An address, or a CL scalar's value. */
type NativeValue = bigint | number;

/** koffi never frees a type, so each is made once. */
const pointerTypes = new Map<string, TypeObject>();

/** The type of a pointer to a function. */
export function callbackType(result: string, parameters: string[]): TypeObject {
  const key = [result, ...parameters].join();
  if (!pointerTypes.has(key)) pointerTypes.set(key, koffi().pointer(koffi().proto(result, parameters)));
  return pointerTypes.get(key) as TypeObject;
}

/** One call from the library. Arrays are copies, which the callback may keep. */
class CallbackCall {
  readonly #crossing: Crossing;
  readonly #parameters: readonly Argument[];
  readonly #natives: readonly NativeValue[];

  constructor(crossing: Crossing, { parameters = [] }: Argument, natives: readonly NativeValue[]) {
    this.#crossing = crossing;
    this.#parameters = parameters;
    this.#natives = natives;
  }

  #scalar(i: number): number {
    if (isByValue(this.#crossing.routine, this.#parameters[i])) return Number(this.#natives[i]);
    const { bytes, read } = this.#crossing.format(this.#parameters[i]);
    return read(readForeignBytes(this.#natives[i] as bigint, bytes), 0);
  }

  /** An extent may mention the routine's scalars as well as the callback's. */
  #count({ extent = "1" }: Argument): number {
    const count = evaluate(extent, (name, index) => {
      const own = this.#parameters.findIndex((parameter) => parameter.name === name);
      return own < 0 || index !== undefined ? this.#crossing.scalars.onEntry(name, index) : this.#scalar(own);
    });
    return Math.max(0, Math.ceil(count) || 0);
  }

  read(): unknown[] {
    return this.#parameters.map((parameter, i) => {
      const { name, type, intent, extent } = parameter;
      if (type === "opaque") return this.#crossing.scalars.given.get(name);
      if (extent !== undefined) {
        const values = readForeign(
          this.#natives[i] as bigint,
          this.#crossing.format(parameter),
          this.#count(parameter),
        );
        return isLogical(type) ? Array.from(values, Boolean) : values;
      }
      const value = isLogical(type) ? this.#scalar(i) !== 0 : this.#scalar(i);
      return intent === "in" ? value : { value };
    });
  }

  /** @param element gives an element of each parameter that the callback may set, or undefined to leave it */
  write(element: (parameter: Argument, position: number, index: number) => number | undefined): void {
    const counts = this.#parameters.map((parameter) => this.#count(parameter));
    for (const [position, parameter] of this.#parameters.entries()) {
      if (parameter.intent === "in" || parameter.type === "opaque" || parameter.handedOn) continue;
      const { bytes, write } = this.#crossing.format(parameter);
      const address = this.#natives[position] as bigint;
      const memory = readForeignBytes(address, counts[position] * bytes);
      for (let i = 0; i < counts[position]; i++) {
        const value = element(parameter, position, i);
        if (value !== undefined) write(memory, i * bytes, value);
      }
      writeForeignBytes(address, memory);
    }
  }
}

/** @param name as a message calls the value */
function checked(crossing: Crossing, argument: Argument, name: string, value: unknown): number {
  if (isLogical(argument.type)) return logicalAsNumber(crossing.routine.name, name, value);
  if (argument.type === "real") needReal(crossing.routine.name, name, value);
  else crossing.scalars.needFit(argument, name, value);
  return value as number;
}

function run(crossing: Crossing, callback: Argument, given: unknown, call: CallbackCall): NativeValue | undefined {
  const args = call.read();
  const returned = (given as (...args: unknown[]) => unknown)(...args);
  call.write((parameter, position, index) => {
    const value = parameter.extent
      ? (args[position] as unknown[])[index]
      : (args[position] as { value: unknown }).value;
    return checked(crossing, parameter, parameter.name, value);
  });
  if (callback.returns === undefined) return undefined;
  const result = checked(crossing, { ...callback, type: callback.returns }, `the result of ${callback.name}`, returned);
  return callback.returns === "integer" ? toInt64(result) : result;
}

/**
 * After a throw, the answers that end a method soonest: the stop flag if there is one, zeros for values, and NaN for
 * a point that the callback is to move, such as that of the next output.
 */
function answerToStop(call: CallbackCall): number {
  call.write(({ name, type, intent, extent }) => {
    if (type !== "real") return STOP_FLAGS.includes(name) ? -1 : undefined;
    return extent === undefined && intent === "inout" ? Number.NaN : 0;
  });
  return 0;
}

/** Sets the members of `Nag_Comm` in which NAG counts a callback's calls, from 1. Their place in memory is not published. */
export function countCall(comm: unknown, nf: number): void {
  const isStructure = Object.prototype.toString.call(comm) === "[object Object]" && Object.isExtensible(comm);
  if (isStructure) Object.assign(comm as object, { first: nf === 1, nf });
}

export function passCallback(crossing: Crossing, callback: Argument, given: unknown): Passed {
  const { routine, abi, refusal } = crossing;
  const { name, parameters, returns, dummies } = callback;
  if (given === null && dummies !== undefined && routine.form === "cl") return { native: null };
  const address = abi.routineFor(routine.name, callback, given);
  if (address !== undefined) return { native: address };
  if (refusal === undefined) {
    if (parameters === undefined) throw wrongType(routine.name, name, `one of ${dummies?.join(", ")}`, given);
    needFunction(routine.name, name, given);
  }
  const type = callbackType(
    returns === undefined ? "void" : crossing.format({ ...callback, type: returns }).native,
    (parameters ?? []).map((parameter) => nativeType(routine, parameter, abi.integer)),
  );
  const comm = routine.arguments.find(({ shared }) => shared);
  let calls = 0;
  const native = crossing.register(
    type,
    (...natives: NativeValue[]) => {
      if (comm) countCall(crossing.scalars.given.get(comm.name), ++calls);
      return run(crossing, callback, given, new CallbackCall(crossing, callback, natives));
    },
    (...natives: NativeValue[]) => answerToStop(new CallbackCall(crossing, callback, natives)),
  );
  return { native };
}
