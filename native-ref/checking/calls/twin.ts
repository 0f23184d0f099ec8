/** Between the values of an FL call and those of its CL twin, as far as the description relates them. */
import { type Argument, evaluate } from "../../../compat/description/index.js";
import { enumValue } from "../../../compat/runtime/enumerations.js";
import type { Inputs } from "./describe.js";
import { copyMatrix, layoutOf } from "./layout.js";
import { declaredLength, type Shape, type ShapedCall, scalarErrors, scalarsOf, shapeOf } from "./shape.js";
import { type Call, isNumbers, type Value, type Values } from "./types.js";

/** For an option's value that has no member. */
const NO_MEMBER = -1;

export function enumMember({ choices = {}, type }: Argument, value: string | number): number {
  const name = choices[typeof value === "string" ? value.charAt(0).toUpperCase() : value];
  return enumValue(name ?? "") ?? (type === "boolean" && typeof value === "number" ? value : NO_MEMBER);
}

function option(leaf: Argument, value: Value): Value {
  if (leaf.extent === undefined) return enumMember(leaf, value as string | number);
  return Int32Array.from(value as ArrayLike<string | number>, (element) => enumMember(leaf, element));
}

/** An option comes as its letter. */
function fromFl({ fromFl = "0", choices = {} }: Argument, { shape, values }: ShapedCall): Value {
  const value = evaluate(fromFl, scalarsOf(shape, values));
  return /^[A-Z]/.test(Object.keys(choices)[0] ?? "") ? String.fromCharCode(value) : value;
}

/** Each value of each option that only this form has, such as the order of storage. */
export function ownOptions({ leaves }: Shape): Inputs[] {
  return leaves.flatMap(({ key, fromFl, choices = {} }) =>
    fromFl === undefined ? [] : Object.values(choices).map((name) => ({ [key]: enumValue(name) })),
  );
}

/** A matrix of one form, laid out for another. Any other value stays as it is. */
function laidOut(key: string, value: Value | undefined, from: ShapedCall, to: ShapedCall): Value | undefined {
  const [source, target] = [from, to].map(({ shape }) => shape.leaves.find((leaf) => leaf.key === key));
  if (!isNumbers(value) || source?.matrix === undefined || target?.matrix === undefined) return value;
  if (scalarErrors(from.shape, from.values).length + scalarErrors(to.shape, to.values).length > 0) return value;
  const length = declaredLength(to.shape, to.values, target);
  return copyMatrix(
    value,
    layoutOf(source.matrix, scalarsOf(from.shape, from.values)),
    value instanceof Float64Array ? new Float64Array(length).fill(Number.NaN) : new Int32Array(length),
    layoutOf(target.matrix, scalarsOf(to.shape, to.values)),
  );
}

/** Where the twin stores a matrix by rows, its stride gets the padding that the FL leading dimension has. */
function strides(fl: ShapedCall, cl: ShapedCall): Record<string, number> {
  const found: Record<string, number> = {};
  for (const { key, matrix } of cl.shape.leaves) {
    const stride = matrix && cl.shape.keyByName.get(matrix.leading);
    const model = fl.shape.leaves.find((leaf) => leaf.key === key)?.matrix;
    if (!matrix?.rowMajor || !stride || !model || [matrix.rows, matrix.columns].includes(matrix.leading)) continue;
    if (!(stride in fl.values) || evaluate(matrix.rowMajor, scalarsOf(cl.shape, cl.values)) === 0) continue;
    const { rows, columns, columnStride } = layoutOf(model, scalarsOf(fl.shape, fl.values));
    found[stride] = Math.max(1, columns) + columnStride - Math.max(1, rows);
  }
  return found;
}

/** @param own values that the description cannot give, which win over its own */
export function twinInputs(shape: Shape, { routine, values }: Call, own: Inputs = {}): Inputs {
  const fl = { shape: shapeOf(routine), values };
  const converted: Record<string, Value | undefined> = { ...values };
  for (const leaf of shape.leaves) {
    const value = leaf.fromFl === undefined ? values[leaf.key] : fromFl(leaf, fl);
    // A letter that only the FL form takes may still name a member.
    const choices = { ...fl.shape.leaves.find(({ key }) => key === leaf.key)?.choices, ...leaf.choices };
    converted[leaf.key] = leaf.choices && value !== undefined ? option({ ...leaf, choices }, value) : value;
  }
  const cl = { shape, values: Object.assign(converted, own) };
  Object.assign(converted, strides(fl, cl), own);
  for (const { key } of shape.leaves) if (!(key in own)) converted[key] = laidOut(key, converted[key], fl, cl);
  // By this form's names, since one of them may be the key of another argument.
  return Object.fromEntries([...shape.leaves, ...shape.callbacks].map(({ name, key }) => [name, converted[key]]));
}

/** The outputs of the twin's call, as the FL call would hold them. */
export function flOutputs(outputs: Values, twin: Call, call: Call): Values {
  const [from, to] = [twin, call].map(({ routine, values }) => ({ shape: shapeOf(routine), values }));
  return Object.fromEntries(Object.entries(outputs).map(([key, value]) => [key, laidOut(key, value, from, to)]));
}
