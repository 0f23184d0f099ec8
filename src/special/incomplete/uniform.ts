/**
 * Temme's uniform expansion of both incomplete functions, whose cost does not grow with the parameters.
 *
 * For the beta function let p = a/(a + b), q = 1 - p, h = a·q and w = (x - p)/(p·q). The gamma function is the limit
 * p = 0, with h = a and w = x/a - 1. Define η, of the sign of w, by h·η²/2 = deviance. Then the density in η is
 * proportional to exp(-h·η²/2)·f(η) with f = η/w, and integration by parts gives the upper tail
 *
 *     erfc(η·√(h/2))/2 + exp(-h·η²/2)·g(η) / (c·√(2πh)),   where f = c + η·g - g'/h.
 *
 * The Taylor series of f follows from w·w' = η·(1 + q·w)·(1 - p·w), so no table is needed.
 */
import { ddSqrt, low } from "../../base/double-double.js";
import { timesExp } from "../../base/elementary/scalar.js";
import { timesErfc } from "../error-function.js";
import { storeTail, TAIL } from "./tail.js";

/** The expansion serves where every shape is at least this, and the deviance at most `WIDEST` times the least shape. */
export const LEAST_UNIFORM_SHAPE = 16;
export const WIDEST = 0.32;

const TERMS = 28;

/** The series for the latest parameters. */
export interface Expansion {
  p: number;
  h: number;
  readonly f: Float64Array;
  /** Divided by c·√(2πh). */
  readonly g: Float64Array;
}

export function newExpansion(): Expansion {
  return { p: NaN, h: NaN, f: new Float64Array(TERMS + 1), g: new Float64Array(TERMS + 2) };
}

/** The coefficients of w/η, and of its square. */
const w = /* @__PURE__ */ new Float64Array(TERMS + 1);
const square = /* @__PURE__ */ new Float64Array(TERMS + 1);

function expandDensity({ p, f }: Expansion): void {
  f[0] = w[0] = square[0] = 1;
  for (let k = 1; k <= TERMS; k++) {
    square[k] = ((1 - 2 * p) * w[k - 1] - (k > 1 ? p * (1 - p) * square[k - 2] : 0)) / (1 + k / 2);
    let inSquare = 0;
    let inProduct = 0;
    for (let i = 1; i < k; i++) {
      inSquare += w[i] * w[k - i];
      inProduct += w[i] * f[k - i];
    }
    w[k] = (square[k] - inSquare) / 2;
    f[k] = -w[k] - inProduct;
  }
}

function integrateByParts({ h, f, g }: Expansion): void {
  for (let k = TERMS - 1; k >= 0; k--) g[k] = f[k + 1] + ((k + 2) / h) * g[k + 2];
  const factor = 1 / ((1 + g[1] / h) * Math.sqrt(2 * Math.PI * h));
  for (let k = 0; k < TERMS; k++) g[k] *= factor;
}

export function prepareExpansion(expansion: Expansion, p: number, h: number): void {
  if (p === expansion.p && h === expansion.h) return;
  if (p !== expansion.p) {
    expansion.p = p;
    expandDensity(expansion);
  }
  expansion.h = h;
  integrateByParts(expansion);
}

/** @param isAbove whether the point lies above the mean */
export function storeUniformTail(
  { h, g }: Expansion,
  deviance: number,
  devianceLow: number,
  isAbove: boolean,
  isUpper: boolean,
): void {
  const sign = isAbove ? 1 : -1;
  const normalPart = timesErfc(TAIL.magnifier / 2, ddSqrt(deviance, devianceLow), low());
  const etaSquared = (2 * deviance) / h;
  let even = 0;
  let odd = 0;
  for (let k = TERMS - 2; k >= 0; k -= 2) {
    even = even * etaSquared + g[k];
    odd = odd * etaSquared + g[k + 1];
  }
  const correction = TAIL.magnifier * (sign * even + Math.sqrt(etaSquared) * odd);
  // Where the Normal part has underflowed, a negative correction must not outlast it.
  storeTail(Math.max(0, normalPart + timesExp(correction, -deviance, -devianceLow)), isAbove === isUpper);
}
