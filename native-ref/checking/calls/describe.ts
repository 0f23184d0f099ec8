/** From arguments as a person writes them to a call. */
import type { Argument } from "../../../compat/description/index.js";
import { declaredLength, extentOf, type Shape, scalarErrors, shapeOf } from "./shape.js";
import type { Call, Value } from "./types.js";

export type Input = number | boolean | string | ArrayLike<number> | readonly string[];

/** By name: the form's own (`weights`, `spline.n`) or the Fortran one (`w`, `ncap7`). */
export type Inputs = Readonly<Record<string, Input | undefined>>;

function converted(shape: Shape, { name, type, extent }: Argument, input: Input): Value {
  const isText = type === "character" || type === "string";
  if (isText && typeof input === "string") return input;
  if (type === "character" && Array.isArray(input)) return input.map((word) => String(word)[0] ?? " ").join("");
  if (!isText && extent === undefined && (typeof input === "number" || typeof input === "boolean"))
    return Number(input);
  if (!isText && extent !== undefined && typeof input === "object" && input !== null) {
    const items = Array.from(input as ArrayLike<number>);
    const fits = type === "real" ? (item: number) => typeof item === "number" : (item: number) => item === (item | 0);
    if (items.every(fits)) return type === "real" ? Float64Array.from(items) : Int32Array.from(items);
  }
  const single = extent === undefined ? "a number" : `an array of ${type === "real" ? "numbers" : "integers"}`;
  throw new TypeError(`${shape.name}: ${name} must be ${isText ? "a string" : single}`);
}

/** A library may look at all that NAG declares, so an array that stops at its extent is lengthened. */
function lengthen(shape: Shape, values: Record<string, Value>): void {
  for (const leaf of shape.leaves) {
    const [array, length] = [values[leaf.key], declaredLength(shape, values, leaf)];
    if (typeof array !== "object" || array.length >= length || array.length < extentOf(shape, values, leaf)) continue;
    const longer = array instanceof Float64Array ? new Float64Array(length).fill(Number.NaN) : new Int32Array(length);
    longer.set(array);
    values[leaf.key] = longer;
  }
}

/** Takes the inputs that the routine has, and ignores those that only its twin has. */
export function describeCall(routine: string, inputs: Inputs): Call {
  const shape = shapeOf(routine);
  const values: Record<string, Value> = {};
  for (const leaf of shape.leaves.filter(({ intent }) => intent === "in" || intent === "inout")) {
    const input = inputs[leaf.name] ?? inputs[leaf.key];
    if (input === undefined) throw new TypeError(`${shape.name}: the input ${leaf.name} is missing`);
    values[leaf.key] = converted(shape, leaf, input);
  }
  if (scalarErrors(shape, values).length === 0) lengthen(shape, values);
  return { routine: shape.name, values };
}
