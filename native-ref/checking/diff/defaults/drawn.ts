/** Problems with new sizes and values, drawn within the constraints and in the image of the published ones. */
import { type Argument, namesIn } from "../../../../compat/description/index.js";
import type { Input, Inputs } from "../../calls/describe.js";
import { layoutOf, type MatrixLayout } from "../../calls/layout.js";
import {
  extentOf,
  isInput,
  isVectorised,
  type Shape,
  scalarErrors,
  scalarsOf,
  usedIndices,
} from "../../calls/shape.js";
import type { Value, Values } from "../../calls/types.js";
import { largest } from "../../compare/tolerance.js";
import { SENTINEL } from "../../families/types.js";
import { type Draw, times } from "../draw.js";
import { isSize, isWholeScalar, matrixLedBy, meetConstraints } from "./sizes.js";
import { drawOption, hasFreeOptions } from "./varied.js";

/** NAG's older transforms refuse a prime factor above 19. */
const LONGEST_VECTOR = 18;
const LARGEST_ORDER = 7;
/** Before the constraints raise it, since a body may ask for more than they do. */
const WORKSPACE = 100;
/** How far a wide draw may take a published number, as a factor. */
const WIDENING = 30;

/** Integer arrays hold permutations and pivots, which routines take on trust. */
export function canDraw(shape: Shape): boolean {
  const isTrusted = (leaf: Argument): boolean =>
    isInput(leaf) && leaf.extent !== undefined && leaf.type !== "real" && !isVectorised(shape);
  return shape.callbacks.length === 0 && !shape.leaves.some(isTrusted);
}

function numbersIn(input: Input | undefined): number[] {
  const numbers = typeof input === "number" ? [input] : Array.from((input ?? []) as ArrayLike<number>);
  return numbers.filter(Number.isFinite);
}

class Drawing {
  readonly values: Record<string, Value | undefined> = {};
  readonly #model: Inputs;

  constructor(
    readonly shape: Shape,
    readonly models: readonly Inputs[],
    readonly draw: Draw,
    readonly isWide: boolean,
  ) {
    this.#model = draw.pick(models) ?? {};
  }

  /** Draws numbers in the range of the published ones, or if wide, at up to `WIDENING` times their size. */
  #source({ key, type }: Argument): () => number {
    const { draw, isWide } = this;
    const seen = this.models.flatMap((model) => numbersIn(model[key]));
    const [low, high] = [Math.min(...seen), Math.max(...seen)];
    if (type !== "real") {
      const [least, most] = seen.length > 0 ? [low, high] : [0, 3];
      return () => draw.integer(Math.min(least, 1), isWide ? 3 * Math.abs(most) + 3 : Math.max(most, 1));
    }
    if (seen.length === 0) return () => (isWide ? draw.scale(1 / WIDENING, WIDENING) * draw.normal() : draw.real(0, 1));
    if (isWide) return () => (draw.pick(seen) || 1) * draw.scale(1 / WIDENING, WIDENING);
    return low < high ? () => draw.real(low, high) : () => (low || 1) * draw.scale(0.5, 2);
  }

  scalar(leaf: Argument): Value {
    const { shape, draw } = this;
    const published = this.#model[leaf.key] as Value | undefined;
    if (leaf.choices !== undefined)
      return hasFreeOptions(shape) ? drawOption(draw, leaf) : (published ?? Object.keys(leaf.choices)[0]);
    if (leaf.type === "character" || leaf.type === "string") return published ?? "Text";
    if (leaf.type === "logical" || leaf.type === "boolean") return draw.integer(0, 1);
    if (leaf.type === "real") return this.#source(leaf)() * (this.isWide && draw.chance(0.25) ? -1 : 1);
    if (matrixLedBy(shape, leaf)) return 1;
    if (leaf.sizeOnly) return Math.max(WORKSPACE, Number(published ?? 0));
    if (!isSize(shape, leaf)) return this.#source(leaf)();
    const isOrder = shape.leaves.some(({ matrix, extent }) => matrix || namesIn(extent ?? "0").length > 1);
    return draw.size(1, isOrder ? LARGEST_ORDER : LONGEST_VECTOR);
  }

  /** A square matrix is symmetric if the published one is, and then mostly positive definite too. */
  #shapeMatrix({ key, matrix }: Argument, array: Float64Array): void {
    if (matrix === undefined || this.#model[key] === undefined) return;
    const [was, is] = [this.#model, this.values].map((values) =>
      layoutOf(matrix, scalarsOf(this.shape, values as Values)),
    );
    const model = this.#model[key] as ArrayLike<number>;
    const pairs = ({ rows }: MatrixLayout): number[][] => times(rows, (i) => times(i, (j) => [i, j])).flat();
    const at = ({ rowStride, columnStride }: MatrixLayout, i: number, j: number): number =>
      i * rowStride + j * columnStride;
    const mirrors = ([i, j]: number[]): boolean => {
      const [below, above] = [model[at(was, i, j)], model[at(was, j, i)]];
      return below === above || !below || !above;
    };
    if (was.rows !== was.columns || is.rows !== is.columns || !pairs(was).every(mirrors)) return;
    for (const [i, j] of pairs(is)) array[at(is, j, i)] = array[at(is, i, j)];
    const shift = this.draw.chance(0.75) ? is.rows * largest(array) : 0;
    for (let i = 0; i < is.rows; i++) array[at(is, i, i)] += shift;
  }

  array(leaf: Argument): Value {
    const { shape, values, draw } = this;
    const length = extentOf(shape, values, leaf);
    if (leaf.choices !== undefined) return times(length, () => drawOption(draw, leaf)).join("");
    if (leaf.type !== "real") return Int32Array.from(times(length, this.#source(leaf)));
    const array = Float64Array.from(times(length, this.#source(leaf)));
    const model = numbersIn(this.#model[leaf.key]);
    if (model.length > 2 && model.every((value, i) => i === 0 || value >= model[i - 1])) array.sort();
    this.#shapeMatrix(leaf, array);
    const read = new Set(usedIndices(shape, values, leaf, "reads"));
    return array.map((value, i) => (read.has(i) ? value : SENTINEL));
  }
}

/** Absent if the scalars that were drawn break a constraint. @param models the published problems, if any */
export function drawn(shape: Shape, models: readonly Inputs[], draw: Draw, isWide: boolean): Inputs | undefined {
  const drawing = new Drawing(shape, models, draw, isWide);
  const { values } = drawing;
  const inputs = shape.leaves.filter(isInput);
  for (const leaf of inputs) if (leaf.extent === undefined) values[leaf.key] = drawing.scalar(leaf);
  meetConstraints(shape, values, inputs.filter(isWholeScalar));
  for (const { key } of inputs.filter((leaf) => matrixLedBy(shape, leaf)))
    values[key] = Number(values[key]) + draw.integer(0, 2);
  if (scalarErrors(shape, values).length > 0) return undefined;
  for (const leaf of inputs) if (leaf.extent !== undefined) values[leaf.key] = drawing.array(leaf);
  return values;
}
