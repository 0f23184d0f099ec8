/**
 * Temme's uniform expansion of both incomplete functions, whose cost does not grow with the parameters.
 *
 * For the beta function let p = a/(a + b), q = 1 - p, h = a·q and w = (x - p)/(p·q). The gamma function is the limit
 * p = 0, with h = a and w = x/a - 1. Define η, of the sign of w, by h·η²/2 = deviance. Then the density in η is
 * proportional to exp(-h·η²/2)·f(η) with f = η/w, and integration by parts gives the upper tail
 *
 *     erfc(η·√(h/2))/2 + (density in s)·g(η)/h,   where f - η·g + g'/h is constant.
 *
 * The Taylor series of f follows from w·w' = η·(1 + q·w)·(1 - p·w), so no table is needed.
 */
import { productError } from "../../base/double-double.js";
import { timesErfc } from "../error-function.js";
import { storeTail, TAIL } from "./tail.js";

/** The expansion serves where every shape is at least this, and the deviance at most `WIDEST` times the least shape. */
export const LEAST_UNIFORM_SHAPE = 16;
export const WIDEST = 0.32;

const TERMS = 28;

/** The arguments of the expansion, and the series of f for the latest p. */
export interface Expansion {
  p: number;
  h: number;
  deviance: number;
  devianceLow: number;
  expandedAt: number;
  readonly f: Float64Array;
}

export function newExpansion(): Expansion {
  return { p: 0, h: NaN, deviance: NaN, devianceLow: NaN, expandedAt: NaN, f: new Float64Array(TERMS + 1) };
}

/** The coefficients of w/η, and of its square. */
const w = /* @__PURE__ */ new Float64Array(TERMS + 1);
const square = /* @__PURE__ */ new Float64Array(TERMS + 1);

function expandDensity(expansion: Expansion): void {
  const { p, f } = expansion;
  expansion.expandedAt = p;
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

/** Adds the term in g to the Normal part in `TAIL`, by the backward recurrence g[k] = f[k + 1] + (k + 2)·g[k + 2]/h. */
function addCorrection({ h, f, deviance }: Expansion, isAbove: boolean): void {
  const reciprocal = 1 / h;
  const etaSquared = 2 * deviance * reciprocal;
  let evenCoefficient = 0;
  let oddCoefficient = 0;
  let even = 0;
  let odd = 0;
  for (let k = etaSquared + 12 * reciprocal < 0.06 ? TERMS / 2 : TERMS; k > 0; k -= 2) {
    evenCoefficient = f[k - 1] + k * reciprocal * evenCoefficient;
    oddCoefficient = f[k] + (k + 1) * reciprocal * oddCoefficient;
    even = even * etaSquared + evenCoefficient;
    odd = odd * etaSquared + oddCoefficient;
  }
  const g = (isAbove ? even : -even) + Math.sqrt(etaSquared) * odd;
  // Where the Normal part has underflowed, a negative correction must not outlast it.
  TAIL.value = Math.max(0, TAIL.value + TAIL.density * g * reciprocal);
}

function storeNormalPart({ deviance, devianceLow }: Expansion): void {
  const root = Math.sqrt(deviance);
  const residual = deviance - root * root - productError(root, root) + devianceLow;
  TAIL.value = timesErfc(TAIL.magnifier / 2, root, root > 0 ? residual / (2 * root) : 0);
}

/** @param isAbove whether the point lies above the mean */
export function storeUniformTail(expansion: Expansion, isAbove: boolean, isUpper: boolean): void {
  if (expansion.p !== expansion.expandedAt) expandDensity(expansion);
  storeNormalPart(expansion);
  addCorrection(expansion, isAbove);
  storeTail(TAIL.value, isAbove === isUpper);
}
