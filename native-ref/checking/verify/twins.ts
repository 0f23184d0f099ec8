/** The original's values in the port's terms, which may be those of the other form, or of another layout. */
import { type Argument, evaluate } from "../../../compat/description/index.js";
import { enumValue } from "../../../compat/runtime/enumerations.js";
import { isNumbers, type Numbers, type Shape, scalarsOf, type Value, type Values } from "../calls/index.js";
import { layoutOf, type MatrixLayout } from "../calls/layout.js";
import { twinsOf } from "../calls/shape.js";
import { member } from "../calls/twin.js";

/** A call of a routine or of a callback, as the port or the original has it. */
export interface Side {
  readonly shape: Shape;
  readonly values: Values;
}

export function listOf(value: Value | undefined): Numbers {
  return isNumbers(value) ? value : Float64Array.of(value as number);
}

export function leafOf({ shape }: Side, key: string): Argument | undefined {
  return shape.leaves.find((leaf) => leaf.key === key);
}

export function matrixLayout({ shape, values }: Side, leaf: Argument | undefined): MatrixLayout | undefined {
  return leaf?.matrix && layoutOf(leaf.matrix, scalarsOf(shape, values));
}

/** The row and the column of an element, from 0. */
export function placeIn({ rows, rowStride, columnStride }: MatrixLayout, index: number): [number, number] {
  if (columnStride === 1) return rows === 1 ? [0, index] : [Math.floor(index / rowStride), index % rowStride];
  return [index % columnStride, Math.floor(index / columnStride)];
}

/** From a position in the port's array to the original's element for it. */
export function elementsFor(port: Side, original: Side, leaf: Argument, array: Value): (index: number) => number {
  const [twin, numbers] = [leafOf(original, leaf.key), array as Numbers];
  const [to, from] = [matrixLayout(port, leaf), matrixLayout(original, twin)];
  if (to && from && (to.rowStride !== from.rowStride || to.columnStride !== from.columnStride)) {
    return (index) => {
      const [row, column] = placeIn(to, index);
      return numbers[row * from.rowStride + column * from.columnStride];
    };
  }
  // An array of size_t holds ranks, which count from 0.
  const shift = twin === undefined ? 0 : Number(twin.type === "size") - Number(leaf.type === "size");
  return shift === 0 ? (index) => numbers[index] : (index) => numbers[index] + shift;
}

/** A scalar that the form has, or implies. */
export function scalarIn({ shape, values }: Side, leaf: Argument): Value | undefined {
  const implied = shape.form === "fl" ? leaf.fromFl : shape.derived?.[leaf.key];
  if (values[leaf.key] !== undefined || implied === undefined) return values[leaf.key];
  const value = evaluate(implied, scalarsOf(shape, values));
  return implied.startsWith("'") ? String.fromCharCode(value) : value;
}

/** What two options or letters must share: the first letter, or between forms the member that they stand for. */
export function meaningOf(mine: Argument, theirs: Argument, isTwin: boolean): (side: Side, value: unknown) => unknown {
  const choices = { ...mine.choices, ...theirs.choices };
  const option = [mine, theirs].find(({ type }) => type === "enum");
  if (!isTwin || option === undefined) {
    if (mine.type === "string") return (_, text) => (text as string | undefined)?.trimEnd();
    return (_, value) => (typeof value === "string" ? (value[0] ?? " ").toUpperCase() : value);
  }
  const members: unknown[] = Object.values(choices).map(enumValue);
  return ({ shape }, value) => {
    const number = shape.form === "cl" ? value : member({ ...option, choices }, value as string | number);
    if (members.includes(number)) return number;
    // An integer option that no constraint limits, as `left`, takes any other value for 0.
    const isFree = shape.form === "fl" && !shape.constraints.some(({ choice }) => choice === mine.key);
    return isFree && typeof value === "number" ? enumValue(choices[0] ?? "") : undefined;
  };
}

/** The adaptive integrators' lists of subintervals, in the order in which an FL routine packs them into `w`. */
const LISTS = ["starts", "ends", "errors", "values"];
export const SUBINTERVAL_SIZES: readonly string[] = ["lw", "liw", "max_num_subint"];

/** Undefined unless it is an adaptive integrator. */
export function mostSubintervals(side: Side): number | undefined {
  if (side.shape.family.slice(0, 3) !== "d01") return undefined;
  const limit = twinsOf(side.shape)
    .flatMap((routine) => routine.arguments)
    .find(({ key }) => key === "max_num_subint");
  return limit && (scalarIn(side, limit) as number);
}

/** An adaptive integrator's outputs in the terms of both its forms. */
export function withSubintervals(outputs: Values, evaluations: number): Values {
  const { w, iw, count } = outputs as Record<string, Numbers | undefined>;
  if (w && iw) {
    const lists = LISTS.map((key, k) => [key, w.subarray(k * iw[0], (k + 1) * iw[0])]);
    return { ...outputs, count: iw[0], evaluations, ...Object.fromEntries(lists) };
  }
  if (!LISTS.every((key) => outputs[key])) return outputs;
  const packed = Float64Array.from(LISTS.flatMap((key) => [...(outputs[key] as Numbers)]));
  return { ...outputs, w: packed, iw: Int32Array.of(Number(count)) };
}
