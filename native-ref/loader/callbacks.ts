/** Passes a function that an FL routine calls back, such as `monit`. */
import type { TypeObject } from "koffi";
import { type Argument, evaluate } from "../../compat/description/index.js";
import { needFunction } from "../../compat/runtime/misuse.js";
import { readForeign } from "./elements.js";
import type { Frame, Passed } from "./frame.js";
import { koffi } from "./koffi.js";

/** koffi never frees a type, so each is made once. */
const pointerTypes = new Map<string, TypeObject>();

/** The type of a pointer to a function that returns nothing. */
export function callbackType(parameters: string[]): TypeObject {
  const key = parameters.join();
  if (!pointerTypes.has(key)) pointerTypes.set(key, koffi().pointer(koffi().proto("void", parameters)));
  return pointerTypes.get(key) as TypeObject;
}

/** Scalars become numbers, and arrays become copies that the caller may keep or change. */
function decode(frame: Frame, parameters: readonly Argument[], addresses: bigint[]): (number | Float64Array)[] {
  const read = (i: number, count: number): Float64Array =>
    readForeign(addresses[i], frame.element(parameters[i]), count);
  const scalar = (name: string): number =>
    read(
      parameters.findIndex((parameter) => parameter.name === name),
      1,
    )[0];
  return parameters.map(({ extent }, i) => (extent === undefined ? read(i, 1)[0] : read(i, evaluate(extent, scalar))));
}

export function passCallback(frame: Frame, { name, parameters = [] }: Argument, given: unknown): Passed {
  if (frame.refusal === undefined) needFunction(frame.routine.name, name, given);
  const callback = given as (...args: unknown[]) => void;
  const type = callbackType(parameters.map(() => "void *"));
  return {
    native: frame.register(type, (...addresses: bigint[]) => callback(...decode(frame, parameters, addresses))),
  };
}
