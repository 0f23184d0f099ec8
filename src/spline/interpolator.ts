/**
 * The "not-a-knot" cubic spline through values at given sites: every site is a knot except the second and the second
 * from last. Two or three sites give the line or the parabola, as one cubic piece.
 *
 * Method: with gaps h and slopes D between the sites, the second derivatives M there satisfy
 *
 *     h[i-1]·M[i-1] + 2(h[i-1] + h[i])·M[i] + h[i]·M[i+1] = 6(D[i] - D[i-1]),
 *
 * and at the two sites that are no knots, M is linear between its neighbours. Divided by h[i-1] + h[i], this is a
 * totally positive tridiagonal system that is well conditioned however the sites are spaced, which the equations for
 * the B-spline coefficients themselves are not. Elimination needs no pivoting. Each coefficient then follows from the
 * value and two derivatives at one knot (de Boor and Fix, 1973). Time and memory are linear in the number of sites.
 *
 * Accuracy: the spline meets the data to a few roundings of its largest coefficient. The coefficients are those for
 * slopes that are off by a few roundings, which matters only where three sites crowd together. See test/spline/.
 *
 * Sites and values are scaled by powers of two, so only their ratios matter.
 */
import { newReals } from "../base/memory.js";
import { ORDER } from "./knots.js";
import { CLEAR_OF_UNDERFLOW } from "./piece.js";

const SCALE_STEP = 65536;

/** A power of two within a factor of SCALE_STEP of a positive finite size; else 1. */
function scaleNear(size: number): number {
  let scale = 1;
  if (!(size > 0 && size < Infinity)) return scale;
  while (size / scale >= SCALE_STEP) scale *= SCALE_STEP;
  while (scale / size >= SCALE_STEP) scale /= SCALE_STEP;
  return scale;
}

export class Interpolator {
  readonly knots: Float64Array;
  /** Of the coefficients. */
  readonly count: number;
  readonly #sites: Float64Array;
  readonly #scale: number;
  /** Whether no gap is below 2^-900 of the range. The scaled squares of all gaps then fit in doubles. */
  readonly #isResolved: boolean;
  readonly #gaps: Float64Array;
  /** Three elements a row; after elimination, the multiplier, the pivot and the one to its right. */
  readonly #band: Float64Array;
  readonly #slopes: Float64Array;
  readonly #moments: Float64Array;

  /** @param sites at least two, finite and strictly increasing */
  constructor(sites: Float64Array) {
    const last = sites.length - 1;
    this.#sites = sites;
    this.count = Math.max(sites.length, ORDER);
    this.knots = newReals(this.count + ORDER).fill(sites[last], this.count);
    this.knots.fill(sites[0], 0, ORDER).set(sites.subarray(2, last - 1), ORDER);

    const range = Math.min(sites[last] - sites[0], Number.MAX_VALUE);
    let smallest = range;
    for (let i = 0; i < last; i++) smallest = Math.min(smallest, sites[i + 1] - sites[i]);
    this.#isResolved = smallest / range >= CLEAR_OF_UNDERFLOW;
    this.#scale = scaleNear(Math.min(Math.sqrt(smallest) * Math.sqrt(range), range));
    this.#gaps = newReals(last);
    for (let i = 0; i < last; i++) this.#gaps[i] = this.#distance(sites[i], sites[i + 1]);

    this.#slopes = newReals(last);
    this.#moments = newReals(sites.length);
    this.#band = newReals(3 * (last - 1));
    if (sites.length >= ORDER) this.#factor();
  }

  /**
   * Replaces the values `data[start + i * stride]` by the `count` coefficients. Those that overflow become infinite,
   * and values that are not finite spread. Returns false, leaving junk, if the spacing is too uneven for doubles.
   */
  solve(data: Float64Array, start: number, stride: number): boolean {
    const last = this.#sites.length - 1;
    let size = 0;
    for (let i = 0; i <= last; i++) size = Math.max(size, Math.abs(data[start + i * stride]));
    const unit = scaleNear(size);
    for (let i = 0, k = start; i < last; i++, k += stride) {
      this.#slopes[i] = (data[k + stride] / unit - data[k] / unit) / this.#gaps[i];
    }
    this.#findMoments();

    const lastValue = data[start + last * stride];
    let isRepresentable = true;
    for (let j = 1; j < this.count - 1; j++) {
      const site = j === 1 ? 0 : j === this.count - 2 ? last : j;
      const value = site === last ? lastValue : data[start + site * stride];
      const coefficient = value / unit + this.#offset(j, site);
      isRepresentable &&= Number.isFinite(coefficient);
      data[start + j * stride] = coefficient * unit;
    }
    data[start + (this.count - 1) * stride] = lastValue;
    return this.#isResolved && (isRepresentable || !Number.isFinite(size));
  }

  /** `to - from`, scaled. */
  #distance(from: number, to: number): number {
    const difference = to - from;
    return difference < Infinity ? difference / this.#scale : to / this.#scale - from / this.#scale;
  }

  /** Row r is the equation of site r + 1, and unknown u is M at the distinct knot `knots[3 + u]`. */
  #factor(): void {
    const band = this.#band;
    const gaps = this.#gaps;
    for (let row = 0; row < this.count - 2; row++) {
      const width = gaps[row] + gaps[row + 1];
      this.#addTerm(row, row, gaps[row] / width);
      this.#addTerm(row, row + 1, 2);
      this.#addTerm(row, row + 2, gaps[row + 1] / width);
      if (row === 0) continue;
      band[3 * row] /= band[3 * row - 2];
      band[3 * row + 1] -= band[3 * row] * band[3 * row - 1];
    }
  }

  /** Adds `weight` times M at a site to a row. */
  #addTerm(row: number, site: number, weight: number): void {
    const last = this.count - 1;
    const place = 2 * row + 1;
    if (site === 1 || site === last - 1) {
      const unknown = site === 1 ? 0 : last - 3;
      this.#band[place + unknown] += this.#between(site, unknown, weight, 0);
      this.#band[place + unknown + 1] += this.#between(site, unknown, 0, weight);
    } else {
      this.#band[place + Math.min(Math.max(site - 1, 0), last - 2)] += weight;
    }
  }

  /** At a site, the line that is a at the knot of `unknown`, and b at the next. */
  #between(site: number, unknown: number, a: number, b: number): number {
    const below = this.#distance(this.knots[3 + unknown], this.#sites[site]);
    const above = this.#distance(this.#sites[site], this.knots[4 + unknown]);
    return (above / (below + above)) * a + (below / (below + above)) * b;
  }

  #findMoments(): void {
    const band = this.#band;
    const gaps = this.#gaps;
    const slopes = this.#slopes;
    const moments = this.#moments;
    const last = moments.length - 1;
    for (let i = 1; i < last; i++) moments[i] = (6 * (slopes[i] - slopes[i - 1])) / (gaps[i - 1] + gaps[i]);
    if (moments.length < ORDER) {
      moments.fill(last === 2 ? moments[1] / 3 : 0);
      return;
    }
    // Unknown u is solved for in moments[u + 1], which is its place except at the two ends.
    for (let i = 2; i < last; i++) moments[i] -= band[3 * i - 3] * moments[i - 1];
    moments[last] = 0;
    for (let i = last - 1; i > 0; i--) moments[i] = (moments[i] - band[3 * i - 1] * moments[i + 1]) / band[3 * i - 2];
    moments[0] = moments[1];
    moments[last] = moments[last - 1];
    const second = this.#between(1, 0, moments[1], moments[2]);
    moments[last - 1] = this.#between(last - 1, last - 3, moments[last - 2], moments[last - 1]);
    moments[1] = second;
  }

  /** The first derivative at a site, from the shorter gap beside it, which magnifies errors in M the least. */
  #tangent(i: number): number {
    const gaps = this.#gaps;
    const moments = this.#moments;
    return i === 0 || (i < gaps.length && gaps[i] < gaps[i - 1])
      ? this.#slopes[i] - (gaps[i] * (2 * moments[i] + moments[i + 1])) / 6
      : this.#slopes[i - 1] + (gaps[i - 1] * (2 * moments[i] + moments[i - 1])) / 6;
  }

  /** Coefficient j less the value at its middle knot, which is the given site. */
  #offset(j: number, site: number): number {
    const below = this.#distance(this.knots[j + 1], this.knots[j + 2]);
    const above = this.#distance(this.knots[j + 2], this.knots[j + 3]);
    return ((above - below) * this.#tangent(site)) / 3 - (below * above * this.#moments[site]) / 6;
  }
}

/** As `Interpolator.solve`, for `x.count` by `y.count` coefficients with y varying fastest. Overflow also gives false. */
export function solveGrid(x: Interpolator, y: Interpolator, data: Float64Array): boolean {
  const wasFinite = data.every(Number.isFinite);
  let isSolved = true;
  for (let i = 0; i < x.count; i++) isSolved &&= y.solve(data, i * y.count, 1);
  for (let j = 0; j < y.count; j++) isSolved &&= x.solve(data, j, y.count);
  return isSolved && (!wasFinite || data.every(Number.isFinite));
}
