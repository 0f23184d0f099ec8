/**
 * One partial derivative of a bicubic spline (orders 0 and 0 give its value), a panel at a time.
 *
 * Method: the panel's 4 by 4 coefficients are differenced along each axis as often as the order says, and then averaged
 * with B-splines of the remaining degree, along x first. The three steps are separate so that a grid can share them.
 * Where one could overflow or underflow, the point is computed in wide arithmetic.
 */

import { narrow, type Wide } from "../base/wide.js";
import { basisOfDegree } from "./basis.js";
import { ORDER } from "./knots.js";
import { CLEAR_OF_UNDERFLOW } from "./piece.js";
import { blossom, differentiate, narrowMean, widePiece } from "./wide-piece.js";

/** The knot arrays have their exact lengths. The coefficients have y varying fastest. */
export interface SurfaceParts {
  readonly xKnots: Float64Array;
  readonly yKnots: Float64Array;
  readonly coefficients: Float64Array;
}

/**
 * Sixteen differenced coefficients, and then the four of the section at some x. All patches share it, since a typed
 * array takes longer to create than a point takes to compute; so one patch must finish before the next starts.
 */
const cells = /* @__PURE__ */ new Float64Array(20);

export class Patch {
  readonly #surface: SurfaceParts;
  readonly #xOrder: number;
  readonly #yOrder: number;
  #xInterval = -1;
  #yInterval = -1;
  #isClearOfUnderflow = true;
  /** The section in wide arithmetic, once a point has needed it. */
  #wideSection: Wide[] | undefined;

  constructor(surface: SurfaceParts, xOrder: number, yOrder: number) {
    this.#surface = surface;
    this.#xOrder = xOrder;
    this.#yOrder = yOrder;
  }

  xWeights(interval: number, x: number, out: Float64Array, offset: number): void {
    basisOfDegree(3 - this.#xOrder, this.#surface.xKnots, interval, x, out, offset);
  }

  yWeights(interval: number, y: number, out: Float64Array, offset: number): void {
    basisOfDegree(3 - this.#yOrder, this.#surface.yKnots, interval, y, out, offset);
  }

  /** Step 1: moves to a panel. */
  select(xInterval: number, yInterval: number): void {
    this.#xInterval = xInterval;
    this.#yInterval = yInterval;
    const { coefficients } = this.#surface;
    for (let row = 0; row < ORDER; row++) {
      const start = this.#rowStart(row);
      for (let j = 0; j < ORDER; j++) cells[ORDER * row + j] = coefficients[start + j];
    }
    if (this.#xOrder + this.#yOrder > 0) this.#takeDifferences();
  }

  /** Step 2: cuts the panel at the x of these weights. */
  cut(weights: Float64Array, offset: number): void {
    this.#wideSection = undefined;
    const w0 = weights[offset];
    const w1 = weights[offset + 1];
    const w2 = weights[offset + 2];
    const w3 = weights[offset + 3];
    for (let j = 0; j < ORDER; j++) {
      cells[16 + j] = w0 * cells[j] + w1 * cells[4 + j] + (w2 * cells[8 + j] + w3 * cells[12 + j]);
    }
  }

  /** Step 3: the result at (x, y), given the weights of y. */
  result(x: number, y: number, weights: Float64Array, offset: number): number {
    const lower = weights[offset] * cells[16] + weights[offset + 1] * cells[17];
    const result = lower + (weights[offset + 2] * cells[18] + weights[offset + 3] * cells[19]);
    return Number.isFinite(result) && this.#isClearOfUnderflow ? result : this.#wideResult(x, y);
  }

  #rowStart(row: number): number {
    return (this.#xInterval - 3 + row) * (this.#surface.yKnots.length - ORDER) + this.#yInterval - 3;
  }

  #takeDifferences(): void {
    const { xKnots, yKnots } = this.#surface;
    let size = 0;
    for (let k = 0; k < 16; k++) size += Math.abs(cells[k]);
    const xShrinkage = difference(ORDER, 1, xKnots, this.#xInterval, this.#xOrder);
    const yShrinkage = difference(1, ORDER, yKnots, this.#yInterval, this.#yOrder);
    this.#isClearOfUnderflow = size === 0 || size > CLEAR_OF_UNDERFLOW * xShrinkage * yShrinkage;
  }

  #wideResult(x: number, y: number): number {
    this.#wideSection ??= this.#cutWide(x);
    const result = blossom(this.#surface.yKnots, this.#yInterval, this.#wideSection, [y, y, y]);
    return this.#xOrder + this.#yOrder === 0 ? narrowMean(result) : narrow(result);
  }

  #cutWide(x: number): Wide[] {
    const { xKnots, yKnots, coefficients } = this.#surface;
    const rows = [0, 1, 2, 3].map((row) =>
      differentiate(yKnots, this.#yInterval, widePiece(coefficients, this.#rowStart(row)), this.#yOrder),
    );
    return rows[0].map((_, j) => {
      const column = rows.map((row) => row[j]);
      return blossom(xKnots, this.#xInterval, differentiate(xKnots, this.#xInterval, column, this.#xOrder), [x, x, x]);
    });
  }
}

/**
 * Differentiates four pieces in place; a piece's elements are `along` apart, and the pieces `across` apart.
 * Returns a bound on the factor by which this shrinks them.
 */
function difference(along: number, across: number, knots: Float64Array, interval: number, order: number): number {
  let shrinkage = 1;
  for (let degree = 3; degree > 3 - order; degree--) {
    for (let j = 0; j < degree; j++) {
      const width = knots[interval + 1 + j] - knots[interval + 1 + j - degree];
      for (let piece = 0, k = j * along; piece < ORDER; piece++, k += across) {
        cells[k] = degree * ((cells[k + along] - cells[k]) / width);
      }
    }
    shrinkage *= 1 + (knots[interval + 3] - knots[interval - 2]);
  }
  return shrinkage;
}
