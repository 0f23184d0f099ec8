/** Compares what a port passes or answers, one argument at a time, with the original's. */
import type { Argument } from "../../../compat/description/index.js";
import { enumName } from "../../../compat/runtime/enumerations.js";
import type { Slip } from "../../report/types.js";
import { causeOf } from "./causes.js";
import { matrixLayout, placeIn, type Side } from "./twins.js";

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
  readonly port: Side;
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
export function elementName(port: Side, leaf: Argument, index: number): string {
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

/** One serves one call, with its callbacks. */
export class Comparer {
  /** The largest difference so far, as a share of the largest element of its argument. */
  worst = 0;
  /** The first difference that passed only because its element is small beside another. */
  hidden: string | undefined;

  constructor(readonly tolerance: number) {}

  numbers(elements: Elements): void {
    const { port, leaf, array, indices } = elements;
    if (indices.every((index) => array[index] === elements.wanted(index) && array[index] !== undefined)) return;
    const [got, wanted] = [indices.map((index) => array[index]), indices.map((index) => elements.wanted(index))];
    const [isReal, floors] = [leaf.type === "real", elements.floors?.() ?? []];
    // The original alone sets the scale, so that a wild value in the port cannot widen its own tolerance.
    const scale = Math.max(largestFinite(wanted), largestFinite(floors));
    const limit = isReal ? this.tolerance * scale : 0;
    const isClose = (mine: number, theirs: number): boolean =>
      typeof mine === "number" && (Math.abs(mine - theirs) <= limit || Object.is(mine, theirs));
    const differing = [...got.keys()].filter((k) => !isClose(got[k], wanted[k]));
    const pair = (k: number): [string, string, string] => [
      elementName(port, leaf, indices[k]),
      show(got[k], leaf),
      show(wanted[k], leaf),
    ];

    if (differing.length > 0) {
      const [first] = differing;
      const evidence = { array, indices, got, wanted, differing, isReal, scale, isClose };
      const start = Math.max(0, Math.min(first - 2, got.length - ROWS_SHOWN));
      const rows = indices.slice(start, start + ROWS_SHOWN).map((index, i) => {
        const [[, mine, theirs], differs] = [pair(start + i), !isClose(got[start + i], wanted[start + i])];
        return { name: `${leaf.name}[${index}]`, ours: mine, library: theirs, differs };
      });
      const ofArray = { index: indices[first], differing: differing.length, compared: got.length, rows };
      const isNumeric = !["enum", "logical", "boolean"].includes(leaf.type);
      const layout = matrixLayout(port, leaf);
      const cause = isNumeric ? causeOf({ ...evidence, layout }, elements.others?.() ?? []) : undefined;
      throw valueSlip(...pair(first), { argument: leaf.name, ...(leaf.extent !== undefined && ofArray), cause });
    }
    for (const [k, value] of wanted.entries()) {
      const gap = Math.abs(got[k] - value);
      if (!(gap > 0)) continue;
      this.worst = Math.max(this.worst, gap / scale);
      if (gap > HIDDEN * this.tolerance * Math.max(Math.abs(value), floors[k] || 0))
        this.hidden ??= `${valueSlip(...pair(k)).message}, which passes only beside an element of ${scale.toPrecision(3)}`;
    }
  }
}
