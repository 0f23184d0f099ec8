/** The regularised incomplete gamma functions P(a, x) and Q(a, x) = 1 - P(a, x). */
import { TWO_TO_128, TWO_TO_MINUS_128 } from "../../base/constants.js";
import { ddAdd, ddDivide, ddMultiply, low, productError, sumError } from "../../base/double-double.js";
import { ddLog, expOfSum } from "../../base/elementary/scalar.js";
import { ddLogGamma, ddLogGamma1p } from "../gamma.js";
import { ddDeviance, ddLogPeakOfLarge } from "./saddle-point.js";
import { NEAR_ZERO, storeSmallShapeTail } from "./small-shape.js";
import { LAST_TERM, storeDensity, storeEmptyTail, storeTail, TAIL } from "./tail.js";
import { LEAST_UNIFORM_SHAPE, newExpansion, storeUniformTail } from "./uniform.js";

type GammaPoint = Record<"a" | "x" | "xLow" | "scale" | "log" | "logLow", number>;

/** The arguments, in which x becomes x/scale. `log` is log x, without `xLow`, even where x has underflowed. */
const point: GammaPoint = { a: NaN, x: NaN, xLow: NaN, scale: NaN, log: NaN, logLow: NaN };

export { point as GAMMA_POINT };

/** What depends on the latest shape alone. */
const shape = { a: NaN, logGamma: NaN, logGammaLow: NaN };
const largeShape = { a: NaN, log: NaN, logLow: NaN, logPeak: NaN, logPeakLow: NaN };
const expansion = /* @__PURE__ */ newExpansion();

/** For a quotient x/scale so far out of the usual range that only its logarithm counts. */
function divideInLogarithm(): void {
  const logScale = ddLog(point.scale);
  const logScaleLow = low();
  point.log = ddAdd(ddLog(point.x), low(), -logScale, -logScaleLow);
  point.logLow = low();
  point.x /= point.scale;
}

/** A far tail magnifies the rounding error of x/scale, so that is kept. 2^±128 keeps the products in range. */
export function divideByScale(): void {
  const { x, scale } = point;
  const factor = scale > 1e30 ? TWO_TO_MINUS_128 : scale < 1e-30 ? TWO_TO_128 : 1;
  point.x = ddDivide(x * factor, 0, scale * factor, 0);
  point.xLow = low();
}

function prepareLargeShape(): void {
  const { a } = point;
  largeShape.a = expansion.h = a;
  largeShape.log = ddLog(a);
  largeShape.logLow = low();
  largeShape.logPeak = ddLogPeakOfLarge(a, largeShape.log, largeShape.logLow);
  largeShape.logPeakLow = low();
}

function storeDeviance(): void {
  const { a, x, xLow } = point;
  if (a !== largeShape.a) prepareLargeShape();
  const d = ddAdd(x, xLow, -a, 0);
  const dLow = low();
  const logRatio = ddAdd(point.log, point.logLow + xLow / x, -largeShape.log, -largeShape.logLow);
  expansion.deviance = ddDeviance(a, d, dLow, logRatio, low());
  expansion.devianceLow = low();
  TAIL.logDensity = ddAdd(largeShape.logPeak, largeShape.logPeakLow, -expansion.deviance, -expansion.devianceLow);
  TAIL.logDensityLow = low();
  TAIL.slope = -d;
}

function prepareShape(): void {
  shape.a = point.a;
  shape.logGamma = ddLogGamma(point.a);
  shape.logGammaLow = low();
}

function storeNearZero(isUpper: boolean): void {
  const { a, x } = point;
  const power = ddMultiply(a, 0, point.log, point.logLow + (x > 0 ? point.xLow / x : 0));
  const powerLow = low();
  NEAR_ZERO.log = ddAdd(-ddLogGamma1p(a), -low(), power, powerLow);
  NEAR_ZERO.logLow = low();
  NEAR_ZERO.a = a;
  NEAR_ZERO.x = 0;
  NEAR_ZERO.bx = x;
  storeSmallShapeTail(isUpper);
}

/** P = density·(1/a + x/(a(a + 1)) + x²/(a(a + 1)(a + 2)) + ...), with one division for four terms. */
function storeSeries(isUpper: boolean): void {
  const { a, x, xLow } = point;
  const square = x * x;
  const cube = square * x;
  let sum = 0;
  for (let n = 4, term = 1; term > LAST_TERM * (1 + sum); n += 4) {
    const fourth = a + n;
    const third = a + (n - 1);
    const lastThree = (a + (n - 2)) * (third * fourth);
    const ratio = x / ((a + (n - 3)) * lastThree);
    sum += term * (ratio * (lastThree + x * (third * fourth) + (square * fourth + cube)));
    term *= ratio * cube;
  }
  storeTail(TAIL.density * ((1 + sum) / a + (x > 0 ? xLow / x : 0)), !isUpper);
}

/**
 * Legendre's Q = density/(x - a + 1 + 1·(a - 1)/(x - a + 3 + 2·(a - 2)/(x - a + 5 + ...))), for x ≥ max(a, 1). It is
 * summed as the differences of its convergents, which loses less than a product of their ratios.
 */
function storeFraction(isUpper: boolean): void {
  const { a, x, xLow } = point;
  const first = x - a + 1;
  let previous = 1;
  let denominator = first + 2;
  let term = (a - 1) / denominator;
  let sum = term;
  for (let n = 2; Math.abs(term) > LAST_TERM * first; n++) {
    const carried = n * (a - n) * previous;
    previous = denominator;
    denominator = (first + 2 * n) * denominator + carried;
    term *= -carried / denominator;
    sum += term;
  }
  storeTail(TAIL.density * (1 / (first + sum) - xLow / x), isUpper);
}

/** Beyond this shape the spread is far below the spacing of doubles. */
export const POINT_MASS = 1e100;

/** Fills in `TAIL`. */
export function evaluateGamma(isUpper: boolean): void {
  const { a, scale } = point;
  const isZero = point.x === 0 || scale === Infinity;
  const x = point.x / scale;
  point.xLow = 0;
  if (x > 1e-250 && x < 1e250) {
    if (scale === 1 || scale === 2) point.x = x;
    else divideByScale();
    point.log = ddLog(point.x);
    point.logLow = low();
  } else divideInLogarithm();
  TAIL.slope = a - x;
  TAIL.curvature = -x;

  if (isZero || a > POINT_MASS || !(x < 2 * POINT_MASS)) {
    storeEmptyTail(x > a === isUpper);
    if (x === a || Number.isNaN(x)) TAIL.value = x < Infinity ? TAIL.magnifier / 2 : NaN;
    return;
  }
  if (a >= LEAST_UNIFORM_SHAPE && x > 0.4 * a && x < 2 * a) {
    storeDeviance();
    storeDensity();
    storeUniformTail(expansion, TAIL.slope < 0, isUpper);
    return;
  }
  // a·log x - x - log Γ(a). This far from the mean, a shape large enough for it to cancel makes the density underflow.
  if (a !== shape.a) prepareShape();
  const power = a * point.log;
  const divisor = point.x + shape.logGamma;
  const errors = productError(a, point.log) - sumError(point.x, shape.logGamma) + sumError(power, -divisor);
  TAIL.logDensity = power - divisor;
  TAIL.logDensityLow = errors + (a * point.logLow - shape.logGammaLow);
  storeDensity();
  if (a < 1 && x < 1) storeNearZero(isUpper);
  else if (TAIL.density === 0) storeTail(0, x > a === isUpper);
  else if (x < a) storeSeries(isUpper);
  else storeFraction(isUpper);
}

/** x^(a-1)·e^-x / Γ(a) for x ≥ 0 and a > 1. */
export function unitGammaDensity(x: number, a: number): number {
  point.x = x;
  point.a = a;
  point.scale = 1;
  evaluateGamma(false);
  if (TAIL.logDensity === -Infinity) return 0;
  return expOfSum(ddAdd(TAIL.logDensity, TAIL.logDensityLow, -point.log, -point.logLow), low());
}
