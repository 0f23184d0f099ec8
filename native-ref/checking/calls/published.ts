/** NAG's published calls, in the form that golden/calls/README.md describes. */
import type { Argument } from "../../../compat/description/index.js";
import type { Input, Inputs } from "./describe.js";
import { shapeOf } from "./shape.js";
import type { Values } from "./types.js";

export interface PublishedReference {
  readonly reals?: number;
  readonly integers?: number;
  readonly cell?: number;
  readonly from?: string;
  readonly valueOf?: unknown;
  readonly function?: string;
  readonly routine?: string;
}

export type PublishedArgument = number | boolean | string | readonly number[] | readonly string[] | PublishedReference;

export interface PublishedCall {
  readonly routine: string;
  /** In the FL form's order. */
  readonly args: Readonly<Record<string, PublishedArgument>>;
}

/** By NAG's name, what the arguments of the earlier calls of a file hold. */
export type Earlier = Map<string, Input | undefined>;

/** The name of the earlier argument that this one takes over, if it does. */
export function sourceOf(argument: PublishedArgument): string | undefined {
  if (typeof argument !== "object" || Array.isArray(argument)) return undefined;
  const { from, valueOf: cell } = argument as PublishedReference;
  return from ?? (typeof cell === "string" ? cell : undefined);
}

function inputOf(argument: PublishedArgument, earlier: Earlier): Input | undefined {
  if (typeof argument !== "object" || Array.isArray(argument)) return argument;
  const source = sourceOf(argument);
  if (source !== undefined) return earlier.get(source);
  const { reals, integers, cell, function: callback, routine } = argument as PublishedReference;
  if (reals !== undefined) return new Float64Array(reals);
  return integers === undefined ? (cell ?? callback ?? routine) : new Int32Array(integers);
}

/** Each published name with the description of its argument. */
export function publishedArguments({ routine, args }: PublishedCall): [name: string, argument: Argument][] {
  const [names, described] = [Object.keys(args), shapeOf(routine).arguments];
  if (names.length === described.length) return names.map((name, i) => [name, described[i]]);
  throw new RangeError(`${routine} takes ${described.length} arguments, but its published call has ${names.length}`);
}

export function publishedProblem(call: PublishedCall, earlier: Earlier): Inputs {
  return Object.fromEntries(
    publishedArguments(call).map(([name, { key }]) => [key, inputOf(call.args[name], earlier)]),
  );
}

/** @param outputs in the FL form's terms */
export function remember(call: PublishedCall, problem: Inputs, outputs: Values, earlier: Earlier): void {
  for (const [name, { key }] of publishedArguments(call)) earlier.set(name, outputs[key] ?? problem[key]);
}
