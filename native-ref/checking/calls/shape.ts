/** What the description says about a call: the extents of its arrays, the elements that count, the checks that it fails. */

import {
  type Argument,
  evaluate,
  FAMILIES,
  type FamilyDescription,
  findRoutine,
  leafArguments,
  type Routine,
  type RoutineError,
  type ScalarConstraint,
  type Scalars,
  usesElement,
} from "../../../compat/description/index.js";
import { letterCode } from "../../../compat/runtime/wrapping.js";
import { isStatus } from "../../described.js";
import { isNumbers, type Status, type Values } from "./types.js";

/** A routine's description, with the look-ups that every call needs. */
export interface Shape extends Routine {
  /** The arguments that carry numbers or text, a structure replaced by its members. */
  readonly leaves: readonly Argument[];
  /** The leaves that hold results: those that the routine may write, but for state and workspaces. */
  readonly outputs: readonly Argument[];
  readonly callbacks: readonly Argument[];
  /** `ifail`, `info` or `fail`, if it has one. */
  readonly statusArgument?: Argument;
  readonly keyByName: ReadonlyMap<string, string>;
}

/** A call of a routine or of a callback, with its description at hand. */
export interface ShapedCall {
  readonly shape: Shape;
  readonly values: Values;
}

const BY_FAMILY = new Map(FAMILIES.map((family) => [family.name, family]));
const shapes = new Map<string, Shape>();

/** @param name a short or long name, in lower case */
export function shapeOf(name: string): Shape {
  const known = shapes.get(name);
  if (known !== undefined) return known;
  const routine = findRoutine(name);
  if (routine === undefined) throw new RangeError(`there is no routine named ${JSON.stringify(name)}`);
  const leaves = leafArguments(routine).filter(
    (leaf) => !isStatus(leaf) && leaf.type !== "callback" && leaf.type !== "opaque",
  );
  const shape = {
    ...routine,
    leaves,
    outputs: leaves.filter(({ intent }) => intent === "out" || intent === "inout"),
    callbacks: routine.arguments.filter(({ type }) => type === "callback"),
    statusArgument: routine.arguments.find(isStatus),
    keyByName: new Map(leaves.map(({ name, key }) => [name, key])),
  };
  shapes.set(name, shape);
  return shape;
}

/** The forms of the routine's family, itself included. */
export function twinsOf({ family }: Routine): readonly Routine[] {
  return descriptionOf(family).routines;
}

export function descriptionOf(family: string): FamilyDescription {
  return BY_FAMILY.get(family) as FamilyDescription;
}

/** The form in whose terms the family's problems are written: the FL one if it has one. */
export function firstForm(routine: Routine): Shape {
  return shapeOf(twinsOf(routine)[0].name);
}

export function isInput({ intent }: Argument): boolean {
  return intent === "in" || intent === "inout";
}

/** The values as expressions see them. One that is missing is NaN. */
export function scalarsOf(shape: Shape, values: Values): Scalars {
  return (name, index = 0) => {
    const value = values[shape.keyByName.get(name) ?? name];
    if (typeof value === "number") return value;
    return isNumbers(value) ? (value[index] ?? Number.NaN) : letterCode(value);
  };
}

/**
 * The elements up to the last one addressed; 1 for a scalar.
 * @param outputs the values on exit, on which the length of an array that the routine allocates may depend
 */
export function extentOf(shape: Shape, values: Values, { extent, allocated }: Argument, outputs?: Values): number {
  if (extent === undefined) return 1;
  return Math.max(0, evaluate(extent, scalarsOf(shape, allocated && outputs ? { ...values, ...outputs } : values)));
}

/** The length that NAG declares, which may be more than the extent. */
export function declaredLength(shape: Shape, values: Values, argument: Argument): number {
  const declared = argument.declared === undefined ? 0 : evaluate(argument.declared, scalarsOf(shape, values));
  return Math.max(declared, extentOf(shape, values, argument));
}

function indicesBelow(extent: number, leaf: Argument, use: "reads" | "writes", scalars: Scalars): number[] {
  // Several times faster than Array.from.
  const all: number[] = [];
  for (let i = 0; i < extent; i++) all.push(i);
  if (leaf.matrix === undefined && leaf[use] === undefined) return all;
  return all.filter((i) => usesElement(leaf, use, leaf.complex ? i >> 1 : i, scalars));
}

/** The positions of the elements that count on entry, or that are results. The rest of the extent is padding. */
export function usedIndices(shape: Shape, values: Values, leaf: Argument, use: "reads" | "writes"): number[] {
  return indicesBelow(extentOf(shape, values, leaf), leaf, use, scalarsOf(shape, values));
}

/** The positions of an output's results, which may depend on other outputs. */
export function resultIndices(shape: Shape, inputs: Values, leaf: Argument, outputs: Values): number[] {
  const scalars = scalarsOf(shape, leaf.writes === undefined ? inputs : { ...inputs, ...outputs });
  return indicesBelow(extentOf(shape, inputs, leaf, outputs), leaf, "writes", scalars);
}

/** The checks on scalars that the call fails, in our order. */
export function scalarErrors(shape: Shape, values: Values): RoutineError[] {
  const scalars = scalarsOf(shape, values);
  return shape.errors.filter(({ violated }) => violated !== undefined && evaluate(violated, scalars) !== 0);
}

/** The first, which may be one that has no code. */
export function violatedConstraint(shape: Shape, values: Values): ScalarConstraint | undefined {
  const scalars = scalarsOf(shape, values);
  return shape.constraints.find(({ guard = "1", require }) => evaluate(guard, scalars) && !evaluate(require, scalars));
}

/** The name that this form gives to the argument with that key. */
export function nameOf(shape: Shape, key: string): string {
  return shape.leaves.find((leaf) => leaf.key === key)?.name ?? key;
}

/** Whether it computes each element of its results from those of its inputs, and gives each a code. */
export function isVectorised({ outputs }: Shape): boolean {
  return outputs.some(({ key }) => key === "ivalid");
}

/** Whether the status is that error's. One that varies, as LAPACK's `info` does, stands for any of its sign. */
export function hasStatus(error: RoutineError, status: Status | undefined): boolean {
  return error.status === status || (error.varies === true && Number(error.status) * Number(status) > 0);
}
