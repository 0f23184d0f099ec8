/** From arguments as a person writes them to a call. */
import { type Argument, memberName } from "../../../compat/description/index.js";
import { type Callback, onlyWatches } from "./callbacks.js";
import { declaredLength, extentOf, isInput, type Shape, scalarErrors, shapeOf } from "./shape.js";
import { type Call, isNumbers, type Value } from "./types.js";

/** An object is a structure, such as a `Nag_Spline`, or a cell. */
export type Input = number | boolean | string | ArrayLike<number> | readonly string[] | Callback | object | null;

/** By name: the form's own (`weights`, `spline`) or the Fortran one (`w`, `ncap7`). */
export type Inputs = Readonly<Record<string, Input | undefined>>;

function converted(shape: Shape, { name, type, extent }: Argument, input: Input): Value {
  const isList = typeof input === "object" && input !== null && "length" in input;
  function refuse(kind: string): never {
    throw new TypeError(`${shape.name}: ${name} must be ${kind}`);
  }
  if (type === "string" && extent !== undefined)
    return Array.isArray(input) ? input.map(String) : refuse("an array of strings");
  if (type === "character" && Array.isArray(input)) return input.map((word) => String(word)[0] ?? " ").join("");
  if (type === "character" || type === "string") return typeof input === "string" ? input : refuse("a string");
  if (extent === undefined) {
    const scalar = typeof input === "object" && input !== null && "value" in input ? input.value : input;
    return typeof scalar === "number" || typeof scalar === "boolean" ? Number(scalar) : refuse("a number");
  }
  const items = isList ? Array.from(input as ArrayLike<number>) : undefined;
  if (type === "real")
    return items?.every((item) => typeof item === "number") ? Float64Array.from(items) : refuse("an array of numbers");
  return items?.every((item) => item === (item | 0)) ? Int32Array.from(items) : refuse("an array of integers");
}

/** A library may look at all that NAG declares, so an array that stops at its extent is lengthened. */
function lengthen(shape: Shape, values: Record<string, Value>): void {
  for (const leaf of shape.leaves) {
    const [array, length] = [values[leaf.key], declaredLength(shape, values, leaf)];
    if (!isNumbers(array) || !(array.length < length) || array.length < extentOf(shape, values, leaf)) continue;
    const longer = array instanceof Float64Array ? new Float64Array(length).fill(Number.NaN) : new Int32Array(length);
    longer.set(array);
    values[leaf.key] = longer;
  }
}

/** A member may come in its structure, or by itself as `spline.n` or `ncap7`. */
function inputFor(inputs: Inputs, leaf: Argument): Input | undefined {
  const structure = leaf.name.includes(".") ? (inputs[leaf.name.split(".")[0]] as Inputs | undefined) : undefined;
  return structure?.[memberName(leaf)] ?? inputs[leaf.name] ?? inputs[leaf.key] ?? undefined;
}

/**
 * Takes the inputs that the routine has, and ignores those that only its twin has. A callback given as a function is
 * no data, and is left out.
 */
export function describeCall(routine: string, inputs: Inputs): Call {
  const shape = shapeOf(routine);
  const values: Record<string, Value> = {};
  const missing = ({ name }: Argument): TypeError => new TypeError(`${shape.name}: the input ${name} is missing`);
  for (const leaf of shape.leaves.filter((one) => isInput(one) || one.intent === "state")) {
    const input = inputFor(inputs, leaf);
    if (input !== undefined) values[leaf.key] = converted(shape, leaf, input);
    else if (leaf.intent !== "state" && !leaf.nullable && !leaf.allocated) throw missing(leaf);
  }
  for (const callback of shape.callbacks) {
    const input = inputFor(inputs, callback);
    if (typeof input === "string") values[callback.key] = input;
    else if (inputs[callback.name] === null) values[callback.key] = "null";
    else if (typeof input !== "function" && !onlyWatches(callback)) throw missing(callback);
  }
  if (scalarErrors(shape, values).length === 0) lengthen(shape, values);
  return { routine: shape.name, values };
}

/** The callbacks that the inputs give as functions, by key. */
export function functionsIn(shape: Shape, inputs: Inputs): Record<string, Callback> {
  const entries = shape.callbacks.map((callback) => [callback.key, inputFor(inputs, callback)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, Callback] => typeof entry[1] === "function"));
}
