/** The original's values in the port's terms, which may be those of the other form, or of another layout. */
import { type Argument, evaluate } from "../../../compat/description/index.js";
import { enumValue } from "../../../compat/runtime/enumerations.js";
import { type Numbers, scalarsOf, type Value } from "../calls/index.js";
import { layoutOf, type MatrixLayout } from "../calls/layout.js";
import type { ShapedCall } from "../calls/shape.js";
import { enumMember } from "../calls/twin.js";

export function leafOf({ shape }: ShapedCall, key: string): Argument | undefined {
  return shape.leaves.find((leaf) => leaf.key === key);
}

export function matrixLayout({ shape, values }: ShapedCall, leaf: Argument | undefined): MatrixLayout | undefined {
  return leaf?.matrix && layoutOf(leaf.matrix, scalarsOf(shape, values));
}

/** The row and the column of an element, from 0. */
export function placeIn({ rows, rowStride, columnStride }: MatrixLayout, index: number): [number, number] {
  if (columnStride === 1) return rows === 1 ? [0, index] : [Math.floor(index / rowStride), index % rowStride];
  return [index % columnStride, Math.floor(index / columnStride)];
}

/** From a position in the port's array to the original's element for it. */
export function elementsFor(
  port: ShapedCall,
  original: ShapedCall,
  leaf: Argument,
  array: Value,
): (index: number) => number {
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
export function scalarIn({ shape, values }: ShapedCall, leaf: Argument): Value | undefined {
  const implied = shape.form === "fl" ? leaf.fromFl : shape.derived?.[leaf.key];
  if (values[leaf.key] !== undefined || implied === undefined) return values[leaf.key];
  const value = evaluate(implied, scalarsOf(shape, values));
  return implied.startsWith("'") ? String.fromCharCode(value) : value;
}

/** What two options or letters must share: the first letter, or between forms the member that they stand for. */
export function meaningOf(
  mine: Argument,
  theirs: Argument,
  isTwin: boolean,
): (side: ShapedCall, value: unknown) => unknown {
  const choices = { ...mine.choices, ...theirs.choices };
  const option = [mine, theirs].find(({ type }) => type === "enum");
  if (!isTwin || option === undefined) {
    if (mine.type === "string") return (_, text) => (text as string | undefined)?.trimEnd();
    return (_, value) => (typeof value === "string" ? (value[0] ?? " ").toUpperCase() : value);
  }
  const members: unknown[] = Object.values(choices).map(enumValue);
  return ({ shape }, value) => {
    const number = shape.form === "cl" ? value : enumMember({ ...option, choices }, value as string | number);
    if (members.includes(number)) return number;
    // An integer option that no constraint limits, as `left`, takes any other value for 0.
    const isFree = shape.form === "fl" && !shape.constraints.some(({ choice }) => choice === mine.key);
    return isFree && typeof value === "number" ? enumValue(choices[0] ?? "") : undefined;
  };
}
