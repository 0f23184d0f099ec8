/** Compares what a port passes or answers, one argument at a time, with the original's. */

import type { Argument } from "../../../compat/description/index.js";
import { enumName } from "../../../compat/runtime/enumerations.js";
import type { Slip } from "../../report/types.js";
import type { ShapedCall } from "../calls/shape.js";
import { causeOf, type Mismatch } from "./causes.js";
import { matrixLayout, placeIn } from "./twins.js";

/** An element is hidden if it misses the tolerance by this factor when it is judged by its own size. */
const HIDDEN = 1000;
const ROWS_SHOWN = 7;

/** Thrown at the first difference. */
export class Slipped extends Error {
  constructor(readonly slip: Slip) {
    super(slip.text);
  }
}

/** The elements of one argument that count. A scalar has one. */
export interface Elements {
  readonly port: ShapedCall;
  readonly leaf: Argument;
  readonly array: ArrayLike<number>;
  readonly indices: readonly number[];
  wanted(index: number): number;
  /** For each of `indices`, a size that its rounding error may be in proportion to, if that is more than its own. */
  floors?(): readonly number[];
  /** See `causeOf`. */
  others?(): Iterable<readonly [ArrayLike<number>, string]>;
}

export function show(value: unknown, leaf?: Argument): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (leaf?.type === "logical") return String(value !== 0);
  return (leaf?.type === "enum" ? enumName(value as number) : undefined) ?? String(value);
}

/** In both index bases. */
export function elementName(port: ShapedCall, leaf: Argument, index: number): string {
  const { name, extent, complex } = leaf;
  if (extent === undefined) return name;
  const layout = matrixLayout(port, leaf);
  const at = complex ? index >> 1 : index;
  const subscripts = (layout ? placeIn(layout, at) : [at]).map((subscript) => subscript + 1).join(",");
  const part = complex ? `the ${index % 2 ? "imaginary" : "real"} part of ` : "";
  return `${name}[${index}], or ${part}${name}(${subscripts}) counting from 1,`;
}

export function valueSlip(element: string, port: string, original: string, more: Partial<Slip> = {}): Slipped {
  const text = `${element} is ${port} in the port and ${original} in the original`;
  return new Slipped({ kind: "value", text, port, original, ...more });
}

function largestFinite(values: readonly number[]): number {
  return values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
}

function pairAt({ port, leaf, array, indices, wanted }: Elements, k: number): [string, string, string] {
  const index = indices[k];
  return [elementName(port, leaf, index), show(array[index], leaf), show(wanted(index), leaf)];
}

function slipAmong(elements: Elements, scale: number, isClose: Mismatch["isClose"]): Slipped {
  const { port, leaf, array, indices } = elements;
  const [got, wanted] = [indices.map((index) => array[index]), indices.map((index) => elements.wanted(index))];
  const differing = [...got.keys()].filter((k) => !isClose(got[k], wanted[k]));
  const [first] = differing;
  const start = Math.max(0, Math.min(first - 2, got.length - ROWS_SHOWN));
  const rows = indices.slice(start, start + ROWS_SHOWN).map((index, i) => {
    const [, ours, library] = pairAt(elements, start + i);
    return { name: `${leaf.name}[${index}]`, ours, library, differs: !isClose(got[start + i], wanted[start + i]) };
  });
  const [isReal, layout] = [leaf.type === "real", matrixLayout(port, leaf)];
  const mismatch = { array, indices, layout, got, wanted, differing, isReal, scale, isClose };
  const cause = ["logical", "boolean"].includes(leaf.type) ? undefined : causeOf(mismatch, elements.others?.() ?? []);
  const ofArray = leaf.extent !== undefined && {
    index: indices[first],
    differing: differing.length,
    compared: got.length,
    rows,
  };
  return valueSlip(...pairAt(elements, first), { argument: leaf.name, ...ofArray, cause });
}

/** One serves one call, with its callbacks. */
export class Comparer {
  /** The largest difference so far, as a share of the largest element of its argument. */
  worst = 0;
  /** The first difference that passed only because its element is small beside another. */
  hidden: string | undefined;
  /** Whether the routine reads state that the trace has nothing to compare with. */
  hasUncomparedState = false;

  constructor(readonly tolerance: number) {}

  numbers(elements: Elements): void {
    const { leaf, array, indices } = elements;
    const wanted = indices.map((index) => elements.wanted(index));
    if (indices.every((index, k) => array[index] === wanted[k] && wanted[k] !== undefined)) return;
    const floors = elements.floors?.() ?? [];
    // The original alone sets the scale, so that a wild value in the port cannot widen its own tolerance.
    const scale = Math.max(largestFinite(wanted), largestFinite(floors));
    const limit = leaf.type === "real" ? this.tolerance * scale : 0;
    const isClose = (mine: number, theirs: number): boolean =>
      typeof mine === "number" && (Math.abs(mine - theirs) <= limit || Object.is(mine, theirs));
    for (let k = 0; k < indices.length; k++) {
      if (!isClose(array[indices[k]], wanted[k])) throw slipAmong(elements, scale, isClose);
      const gap = Math.abs(array[indices[k]] - wanted[k]);
      if (!(gap > 0)) continue;
      this.worst = Math.max(this.worst, gap / scale);
      if (gap > HIDDEN * this.tolerance * Math.max(Math.abs(wanted[k]), floors[k] || 0))
        this.hidden ??= `${valueSlip(...pairAt(elements, k)).message}, which passes only beside a size of ${scale.toPrecision(3)}`;
    }
  }
}
