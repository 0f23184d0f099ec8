/** The regularised incomplete beta function I_x(a, b) and its complement I_y(b, a), with y = 1 - x. */
import { ddAdd, ddMultiply, low, productError, sumError } from "../../base/double-double.js";
import { ddLog, expOfSum } from "../../base/elementary/scalar.js";
import type { Constraint } from "../../base/elementwise.js";
import { ddLogGamma1p } from "../gamma.js";
import { type BetaSide, LEFT, placeAt, placeAtOdds, RIGHT } from "./beta-point.js";
import { ddDeviance, ddLogPeak } from "./saddle-point.js";
import { ddLogRising, NEAR_ZERO, storeSmallShapeTail } from "./small-shape.js";
import { LAST_TERM, storeDensity, storeEmptyTail, storeTail, TAIL } from "./tail.js";
import { LEAST_UNIFORM_SHAPE, newExpansion, storeUniformTail, WIDEST } from "./uniform.js";

export const BETA_SHAPE: Constraint = { requirement: "be positive, and at most 1e100", least: 5e-324, most: 1e100 };

/** What depends on the latest shapes alone: the logarithms of p = a/(a + b), of q = 1 - p and of the density at p. */
const shapes = { a: NaN, b: NaN, logP: NaN, logPLow: NaN, logQ: NaN, logQLow: NaN, logPeak: NaN, logPeakLow: NaN };

/** -log(a·B(a, b)), for the latest shapes with a < 1. */
const leading = { a: NaN, b: NaN, log: NaN, logLow: NaN };
const lambda = { high: NaN, low: NaN };
const expansion = /* @__PURE__ */ newExpansion();

/** Brings `shapes` up to date, and finds λ = a·y - b·x: how far (a + b)·x lies below a, and (a + b)·y above b. */
function locateMean(): void {
  const a = LEFT.shape;
  const b = RIGHT.shape;
  if (a !== shapes.a || b !== shapes.b) {
    expansion.p = a / (a + b);
    expansion.h = a * (b / (a + b));
    shapes.a = a;
    shapes.b = b;
    const logSum = ddLog(a + b);
    const logSumLow = low() + sumError(a, b) / (a + b);
    shapes.logP = ddAdd(ddLog(a), low(), -logSum, -logSumLow);
    shapes.logPLow = low();
    shapes.logQ = ddAdd(ddLog(b), low(), -logSum, -logSumLow);
    shapes.logQLow = low();
    let sum = -ddLogPeak(a + b);
    let sumLow = -low();
    sum = ddAdd(ddLogPeak(a), low(), sum, sumLow);
    sumLow = low();
    shapes.logPeak = ddAdd(ddLogPeak(b), low(), sum, sumLow);
    shapes.logPeakLow = low();
  }
  const ay = a * RIGHT.x;
  const bx = b * LEFT.x;
  const rest = productError(a, RIGHT.x) - productError(b, LEFT.x) + (a * RIGHT.xLow - b * LEFT.xLow);
  TAIL.slope = lambda.high = ddAdd(ay, rest, -bx, 0);
  lambda.low = low();
  TAIL.curvature = -(a + b) * LEFT.x * RIGHT.x;
}

function storeNearZero({ shape: a, x, log, logLow }: BetaSide, { shape: b }: BetaSide, isWanted: boolean): void {
  if (a !== leading.a || b !== leading.b) {
    leading.a = a;
    leading.b = b;
    const rising = ddLogRising(b, a);
    const risingLow = low();
    leading.log = ddAdd(-ddLogGamma1p(a), -low(), rising, risingLow);
    leading.logLow = low();
  }
  NEAR_ZERO.log = ddAdd(ddMultiply(a, 0, log, logLow), low(), leading.log, leading.logLow);
  NEAR_ZERO.logLow = low();
  NEAR_ZERO.a = a;
  NEAR_ZERO.x = x;
  NEAR_ZERO.bx = b * x;
  storeSmallShapeTail(!isWanted);
}

/**
 * The even part of the classical continued fraction, in DiDonato and Morris's form, where λ holds all that cancels:
 * I = density/(β₀ + α₁/(β₁ + α₂/(β₂ + ...))), for λ ≥ 0 and a ≥ 1. It is summed as the differences of its convergents.
 */
function storeFraction({ shape: a, x }: BetaSide, { shape: b, x: y }: BetaSide, isWanted: boolean): void {
  const start = Math.abs(lambda.high) + 1;
  const first = (a / (a + 1)) * start;
  let reciprocal = 1 / (a + 1);
  let previous = 0;
  let denominator = 1;
  let term = 1;
  let sum = 0;
  for (let n = 1; n === 1 || Math.abs(term) > LAST_TERM * first; n++) {
    const shared = n * ((b - n) * x) * reciprocal;
    const alpha = (a + n - 1) * reciprocal * ((a + b + n - 1) * x) * shared;
    reciprocal = 1 / (a + 2 * n + 1);
    const beta = n + shared + (a + n) * reciprocal * (start + n * (1 + y));
    const carried = alpha * previous;
    previous = denominator;
    denominator = beta * denominator + carried;
    term *= (n === 1 ? alpha : -carried) / denominator;
    sum += term;
  }
  storeTail(TAIL.density / (first + sum), isWanted);
}

function evaluate(isUpper: boolean): void {
  if (LEFT.x === 0 || RIGHT.x === 0) {
    storeEmptyTail((RIGHT.x === 0) === isUpper);
    return;
  }
  locateMean();
  const { a, b, logP, logQ } = shapes;
  // The deviance is that of (a + b)·x from a, plus that of (a + b)·y from b.
  const leftRest = sumError(LEFT.log, -logP) + LEFT.logLow - shapes.logPLow;
  const rightRest = sumError(RIGHT.log, -logQ) + RIGHT.logLow - shapes.logQLow;
  const left = ddDeviance(a, -lambda.high, -lambda.low, LEFT.log - logP, leftRest);
  const leftLow = low();
  const right = ddDeviance(b, lambda.high, lambda.low, RIGHT.log - logQ, rightRest);
  expansion.deviance = ddAdd(right, low(), left, leftLow);
  expansion.devianceLow = low();
  TAIL.logDensity = ddAdd(shapes.logPeak, shapes.logPeakLow, -expansion.deviance, -expansion.devianceLow);
  TAIL.logDensityLow = low();
  storeDensity();

  const least = Math.min(a, b);
  if (least >= LEAST_UNIFORM_SHAPE && expansion.deviance <= WIDEST * least) {
    storeUniformTail(expansion, lambda.high < 0, isUpper);
    return;
  }
  // Work from the nearer end, as judged by the mean with each shape raised to at least 1.
  const isLeft = least >= 1 ? lambda.high >= 0 : Math.max(b, 1) * LEFT.x <= Math.max(a, 1) * RIGHT.x;
  const near = isLeft ? LEFT : RIGHT;
  const far = isLeft ? RIGHT : LEFT;
  if (near.shape < 1) storeNearZero(near, far, isLeft !== isUpper);
  else if (TAIL.density === 0) storeTail(0, isLeft !== isUpper);
  else storeFraction(near, far, isLeft !== isUpper);
}

function tailAtPoint(a: number, b: number, isUpper: boolean): number {
  LEFT.shape = a;
  RIGHT.shape = b;
  evaluate(isUpper);
  return TAIL.value;
}

/** I_x(a, b) or its complement, for x from 0 to 1 and shapes that meet `BETA_SHAPE`. */
export function betaTail(x: number, a: number, b: number, isUpper: boolean): number {
  placeAt(x);
  return tailAtPoint(a, b, isUpper);
}

/** The same where x/(1 - x) = u·v/w. */
export function betaTailAtOdds(u: number, v: number, w: number, a: number, b: number, isUpper: boolean): number {
  placeAtOdds(u, v, w);
  return tailAtPoint(a, b, isUpper);
}

/** x^(a-1)·y^(b-1) / B(a, b), or its limit at an end. */
export function betaDensity(x: number, a: number, b: number): number {
  if (x < 0 || x > 1) return 0;
  if (x === 0 || x === 1) {
    const near = x === 0 ? a : b;
    return near === 1 ? (x === 0 ? b : a) : near < 1 ? Infinity : 0;
  }
  betaTail(x, a, b, false);
  const logProduct = ddAdd(LEFT.log, LEFT.logLow, RIGHT.log, RIGHT.logLow);
  return expOfSum(ddAdd(-logProduct, -low(), TAIL.logDensity, TAIL.logDensityLow), low());
}
