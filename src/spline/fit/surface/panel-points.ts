/** The points of a surface fit, scaled and in panel order. */

import { hypotenuse } from "../../../base/hypotenuse.js";
import { newIntegers, newReals } from "../../../base/memory.js";
import type { Observations, Scaling } from "../scaling.js";
import { Tie } from "../ties.js";
import { type Mesh, panelCount, type Sites } from "./panels.js";

export interface SurfaceData extends Sites, Observations {}

/** A point is four numbers in a row: x, and then these. */
export const Y = 1;
export const Z = 2;
export const WEIGHT = 3;
export const FIELDS = 4;

export interface PanelPoints {
  readonly fields: Float64Array;
  /** Panel p runs from `fields[starts[p]]` up to `fields[starts[p + 1]]`. */
  readonly starts: Int32Array;
}

/** A stable counting sort. It moves the data, since gathering them by index would miss the cache four times a point. */
export function sortByPanel(data: SurfaceData, mesh: Mesh, panels: Int32Array, scaling: Scaling): PanelPoints {
  const { count, x, y, values, weights } = data;
  const { weightFactor, valueFactor } = scaling;
  const fields = newReals(FIELDS * count);
  const starts = newIntegers(panelCount(mesh) + 1);
  for (let i = 0; i < count; i++) starts[panels[i]] += FIELDS;
  for (let p = 1; p < starts.length; p++) starts[p] += starts[p - 1];
  for (let i = count - 1; i >= 0; i--) {
    const at = starts[panels[i]] - FIELDS;
    starts[panels[i]] = at;
    // Adding zero turns -0 into 0, so that equal sites have equal bits.
    fields[at] = x[i] + 0;
    fields[at + Y] = y[i] + 0;
    fields[at + Z] = values[i] * valueFactor;
    fields[at + WEIGHT] = weights === undefined ? weightFactor : Math.abs(weights[i]) * weightFactor;
  }
  return { fields, starts };
}

/** Of the four 32-bit words of a site. Its high bits are the well-mixed ones. */
function hashOf(words: Int32Array, point: number): number {
  let hash = 0;
  for (let k = 0; k < 4; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[2 * point + k], 0x9e37_79b1);
  return hash;
}

/** The bits of an index into a hash table that `count` points fill at most half. */
function tableBits(count: number): number {
  return 33 - Math.clz32(count);
}

/**
 * Joins the points at each site into the first of them, and leaves the others without weight.
 * @returns the norm of the residuals that this leaves
 */
export function joinTies({ fields, starts }: PanelPoints): number {
  const words = new Int32Array(fields.buffer);
  const fullest = starts.reduce((most, start, p) => (p > 0 ? Math.max(most, start - starts[p - 1]) : 0), 0);
  const table = newIntegers(1 << tableBits(fullest / FIELDS));
  const tie = new Tie();
  let spread = 0;

  /** The first point of the panel at this one's site, by linear probing. */
  function firstAtSite(point: number, bits: number): number {
    for (let slot = hashOf(words, point) >>> (32 - bits); ; slot = (slot + 1) & ((1 << bits) - 1)) {
      if (table[slot] < 0) table[slot] = point;
      const other = table[slot];
      if (fields[other] === fields[point] && fields[other + Y] === fields[point + Y]) return other;
    }
  }

  for (let p = 0; p + 1 < starts.length; p++) {
    const bits = tableBits((starts[p + 1] - starts[p]) / FIELDS);
    table.fill(-1, 0, 1 << bits);
    for (let point = starts[p]; point < starts[p + 1]; point += FIELDS) {
      const first = firstAtSite(point, bits);
      if (first === point) continue;
      tie.start(fields[first + WEIGHT], fields[first + Z]);
      tie.add(fields[point + WEIGHT], fields[point + Z]);
      fields[first + WEIGHT] = tie.weight;
      fields[first + Z] = tie.value;
      fields[point + WEIGHT] = 0;
      spread = hypotenuse(spread, tie.spread);
    }
  }
  return spread;
}
