/**
 * Integrals of curves and surfaces between limits in their domains, as sums of coefficients times integrals of
 * B-splines. Those are sums of positive terms, and no antiderivatives are subtracted, so a narrow range loses no digits.
 */

import { distance, narrow, plus, times, type Wide, wide } from "../base/wide.js";
import { findInterval, findIntervalFromLeft, ORDER } from "./knots.js";
import type { SurfaceParts } from "./patch.js";
import { CLEAR_OF_UNDERFLOW } from "./piece.js";
import { blossom } from "./wide-piece.js";

/** With `from <= to`. */
export type Limits = readonly [from: number, to: number];

/** Σ term(j) for start <= j < end, in pairs, so that the error grows with the logarithm of the count. */
function sum(start: number, end: number, term: (j: number) => Wide): Wide {
  if (end - start <= 1) return end > start ? term(start) : wide(0);
  const middle = start + ((end - start) >> 1);
  return plus(sum(start, middle, term), sum(middle, end, term));
}

/** Of B-spline j over the part of interval i within the limits: the width times the mean of its Bézier ordinates. */
function pieceIntegral(knots: Float64Array, j: number, i: number, [from, to]: Limits): Wide {
  const a = Math.max(from, knots[i]);
  const b = Math.min(to, knots[i + 1]);
  if (a >= b) return wide(0);
  const piece = [3, 2, 1, 0].map((back) => wide(i - back === j ? 0.25 : 0));
  const corners = [a, a, a, b, b, b];
  const mean = sum(0, ORDER, (k) => blossom(knots, i, piece, corners.slice(k, k + 3)));
  return times(distance(a, b), mean);
}

/** Of B-spline j. Over its whole support, that is a quarter of the support's length. */
function basisIntegral(knots: Float64Array, j: number, limits: Limits): Wide {
  const isWhole = limits[0] <= knots[j] && knots[j + ORDER] <= limits[1];
  if (isWhole) return times(wide(0.25), distance(knots[j], knots[j + ORDER]));
  return sum(j, j + ORDER, (i) => pieceIntegral(knots, j, i, limits));
}

/** The B-splines from `start` up to `end` are all that can be nonzero between the limits. */
function actingWithin(knots: Float64Array, count: number, [from, to]: Limits): [start: number, end: number] {
  return [findInterval(knots, count, from) - 3, findIntervalFromLeft(knots, count, to) + 1];
}

export function curveIntegral(knots: Float64Array, count: number, coefficients: Float64Array, limits: Limits): number {
  const [start, end] = actingWithin(knots, count, limits);
  return narrow(sum(start, end, (j) => times(wide(coefficients[j]), basisIntegral(knots, j, limits))));
}

/** Over the whole domain of a curve with fourfold end knots: Σ c[j]·(t[j+4] - t[j]) / 4, by compensated summation. */
export function wholeIntegral(knots: Float64Array, count: number, coefficients: Float64Array): number {
  let total = 0;
  let lost = 0;
  let size = 0;
  for (let j = 0; j < count - ORDER; j++) {
    const term = coefficients[j] * (knots[j + ORDER] - knots[j]);
    const next = total + term;
    const absorbed = next - total;
    lost += total - (next - absorbed) + (term - absorbed);
    total = next;
    size += Math.abs(term);
  }
  const integral = (total + lost) / ORDER;
  if (Number.isFinite(integral) && size > CLEAR_OF_UNDERFLOW) return integral;
  return curveIntegral(knots, count, coefficients, [knots[3], knots[count - 4]]);
}

export function surfaceIntegral({ xKnots, yKnots, coefficients }: SurfaceParts, x: Limits, y: Limits): number {
  const [xStart, xEnd] = actingWithin(xKnots, xKnots.length, x);
  const [yStart, yEnd] = actingWithin(yKnots, yKnots.length, y);
  const yIntegrals = Array.from({ length: yEnd - yStart }, (_, j) => basisIntegral(yKnots, yStart + j, y));
  const stride = yKnots.length - ORDER;
  const alongY = (i: number): Wide =>
    sum(yStart, yEnd, (j) => times(wide(coefficients[i * stride + j]), yIntegrals[j - yStart]));
  return narrow(sum(xStart, xEnd, (i) => times(alongY(i), basisIntegral(xKnots, i, x))));
}
