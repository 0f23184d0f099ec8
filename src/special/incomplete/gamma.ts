/** The regularised incomplete gamma functions P(a, x) and Q(a, x) = 1 - P(a, x). */
import { ddAdd, ddDivide, ddMultiply, low, productError, sumError } from "../../base/double-double.js";
import { ddLog, expOfSum } from "../../base/elementary/scalar.js";
import { ddLogGamma, ddLogGamma1p } from "../gamma.js";
import { ddDeviance, ddLogPeak } from "./saddle-point.js";
import { storeSmallShapeTail } from "./small-shape.js";
import { LAST_TERM, magnifiedDensity, NEGLIGIBLE_LOG, storeEmptyTail, storeTail, TAIL } from "./tail.js";
import { LEAST_UNIFORM_SHAPE, newExpansion, prepareExpansion, storeUniformTail } from "./uniform.js";

/** The arguments. `log` is that of x without its low part, and holds also where x has underflowed. */
const point = { a: NaN, x: NaN, xLow: NaN, scale: NaN, log: NaN, logLow: NaN };

/** What depends on the latest shape alone. */
const shape = { a: NaN, logGamma: NaN, logGammaLow: NaN };
const largeShape = { a: NaN, log: NaN, logLow: NaN, logPeak: NaN, logPeakLow: NaN };
const expansion = /* @__PURE__ */ newExpansion();

/** Divides x by the scale. A far tail magnifies the rounding error of the quotient, so that is kept. */
function standardise(): void {
  const { x, scale } = point;
  const quotient = x / scale;
  point.x = quotient;
  point.xLow = 0;
  if (quotient > 1e-250 && quotient < 1e250) {
    // 2^±128 keeps the products of the division in range.
    const factor = scale > 1e30 ? 2.938735877055719e-39 : scale < 1e-30 ? 3.402823669209385e38 : 1;
    if (scale !== 1 && scale !== 2) {
      point.x = ddDivide(x * factor, 0, scale * factor, 0);
      point.xLow = low();
    }
    point.log = ddLog(point.x);
  } else {
    const logScale = ddLog(scale);
    const logScaleLow = low();
    point.log = ddAdd(ddLog(x), low(), -logScale, -logScaleLow);
  }
  point.logLow = low();
}

function storeNearMean(isUpper: boolean): void {
  const { a, x, xLow } = point;
  if (a !== largeShape.a) {
    largeShape.a = a;
    largeShape.log = ddLog(a);
    largeShape.logLow = low();
    largeShape.logPeak = ddLogPeak(a);
    largeShape.logPeakLow = low();
    prepareExpansion(expansion, 0, a);
  }
  const d = ddAdd(x, xLow, -a, 0);
  const dLow = low();
  const logRatio = ddAdd(point.log, point.logLow + xLow / x, -largeShape.log, -largeShape.logLow);
  const deviance = ddDeviance(a, d, dLow, logRatio, low());
  const devianceLow = low();
  TAIL.logDensity = ddAdd(largeShape.logPeak, largeShape.logPeakLow, -deviance, -devianceLow);
  TAIL.logDensityLow = low();
  storeUniformTail(expansion, deviance, devianceLow, d > 0, isUpper);
}

/** a·log x - x - log Γ(a). Away from the mean, a shape large enough for this to cancel makes it underflow. */
function storeLogDensity(): void {
  const { a, x, log } = point;
  if (a !== shape.a) {
    shape.a = a;
    shape.logGamma = ddLogGamma(a);
    shape.logGammaLow = low();
  }
  const power = a * log;
  const divisor = x + shape.logGamma;
  const rest = productError(a, log) + a * point.logLow - sumError(x, shape.logGamma) - shape.logGammaLow;
  TAIL.logDensity = ddAdd(power, rest, -divisor, 0);
  TAIL.logDensityLow = low();
}

function storeNearZero(isUpper: boolean): void {
  const { a, x } = point;
  const power = ddMultiply(a, 0, point.log, point.logLow + (x > 0 ? point.xLow / x : 0));
  const powerLow = low();
  storeSmallShapeTail(a, 0, x, ddAdd(-ddLogGamma1p(a), -low(), power, powerLow), low(), isUpper);
}

/** P = density·(1/a + x/(a(a + 1)) + x²/(a(a + 1)(a + 2)) + ...), for x < a. */
function storeSeries(isUpper: boolean): void {
  const { a, x, xLow } = point;
  let sum = 0;
  for (let n = 1, term = 1; term > LAST_TERM; n++) {
    term *= x / (a + n);
    sum += term;
  }
  storeTail(magnifiedDensity() * ((1 + sum) / a + (x > 0 ? xLow / x : 0)), !isUpper);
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
  storeTail(magnifiedDensity() * (1 / (first + sum) - xLow / x), isUpper);
}

/** Beyond this shape the spread is far below the spacing of doubles. */
export const POINT_MASS = 1e100;

function evaluate(isUpper: boolean): void {
  const isZero = point.x === 0 || point.scale === Infinity;
  standardise();
  const { a, x } = point;
  TAIL.slope = a - x;
  TAIL.curvature = -x;
  if (isZero || a > POINT_MASS || !(x < 2 * POINT_MASS)) {
    storeEmptyTail(x > a === isUpper);
    if (x === a || Number.isNaN(x)) TAIL.value = x < Infinity ? TAIL.magnifier / 2 : NaN;
  } else if (a >= LEAST_UNIFORM_SHAPE && x > 0.4 * a && x < 2 * a) storeNearMean(isUpper);
  else {
    storeLogDensity();
    if (a < 1 && x < 1) storeNearZero(isUpper);
    else if (TAIL.logDensity < NEGLIGIBLE_LOG) storeTail(0, x > a === isUpper);
    else if (x < a) storeSeries(isUpper);
    else storeFraction(isUpper);
  }
}

/** P(a, x/scale) or Q(a, x/scale), for x ≥ 0 and a positive shape and scale. */
export function gammaTail(x: number, a: number, scale: number, isUpper: boolean): number {
  point.x = x;
  point.a = a;
  point.scale = scale;
  evaluate(isUpper);
  return TAIL.value;
}

/** x^(a-1)·e^-x / Γ(a) for x ≥ 0 and a > 1. */
export function unitGammaDensity(x: number, a: number): number {
  gammaTail(x, a, 1, false);
  if (TAIL.logDensity === -Infinity) return 0;
  return expOfSum(ddAdd(TAIL.logDensity, TAIL.logDensityLow, -point.log, -point.logLow), low());
}
