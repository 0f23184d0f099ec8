/** What the table says about a call: its routine, the extents of its arrays, and the scalar checks that it fails. */
import {
  type Argument,
  evaluate,
  findRoutine,
  leafArguments,
  type Routine,
} from "../../../compat/description/index.js";
import type { RoutineError } from "../../../compat/description/types.js";
import type { Values } from "./types.js";

/** A routine's entry, with the look-ups that every call needs. */
export interface Shape extends Routine {
  /** The arguments that carry data, a structure replaced by its members. */
  readonly leaves: readonly Argument[];
  /** The leaves that the routine may write, workspaces apart. */
  readonly outputs: readonly Argument[];
  readonly keyByName: ReadonlyMap<string, string>;
}

const NO_DATA: readonly string[] = ["ifail", "fail", "callback"];
const shapes = new Map<string, Shape>();

/** @param name a short or long name, in lower case */
export function shapeOf(name: string): Shape {
  const known = shapes.get(name);
  if (known !== undefined) return known;
  const routine = findRoutine(name);
  if (routine === undefined) throw new RangeError(`there is no routine named ${JSON.stringify(name)}`);
  const leaves = leafArguments(routine).filter(({ type }) => !NO_DATA.includes(type));
  const outputs = leaves.filter(({ intent }) => intent === "out" || intent === "inout");
  const shape = { ...routine, leaves, outputs, keyByName: new Map(leaves.map(({ name, key }) => [name, key])) };
  shapes.set(name, shape);
  return shape;
}

function valueIn(shape: Shape, values: Values, expression: string): number {
  return evaluate(expression, (name) => Number(values[shape.keyByName.get(name) ?? name]));
}

/** The elements up to the last one addressed; 1 for a scalar. */
export function extentOf(shape: Shape, values: Values, { extent }: Argument): number {
  return extent === undefined ? 1 : Math.max(0, valueIn(shape, values, extent));
}

/** The length that NAG declares, which may be more than the extent. */
export function declaredLength(shape: Shape, values: Values, argument: Argument): number {
  const declared = argument.declared === undefined ? 0 : valueIn(shape, values, argument.declared);
  return Math.max(declared, extentOf(shape, values, argument));
}

/** The checks on scalars that the call fails, in our order. */
export function scalarErrors(shape: Shape, values: Values): RoutineError[] {
  return shape.errors.filter(({ violated }) => violated !== undefined && valueIn(shape, values, violated) !== 0);
}

/** The name that this form gives to the argument with that key. */
export function nameOf(shape: Shape, key: string): string {
  return shape.leaves.find((leaf) => leaf.key === key)?.name ?? key;
}
