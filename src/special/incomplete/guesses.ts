/** Starting points for `invertTail`, whose p is at most ½. They affect its time, not its accuracy. */
import { exp, log, log1p } from "../../base/elementary/scalar.js";
import { logGamma } from "../gamma.js";
import { ddLogPeak } from "./saddle-point.js";

/** The standard Normal deviate to 1%: a rational function, exact at p = ½, 0.1 and 0.03, then Winitzki's formula. */
function roughDeviate(p: number, isUpper: boolean): number {
  const sign = 2 * +isUpper - 1;
  const q = 0.5 - p;
  if (p > 0.03) return (sign * 2.5066 * q * (1 - 2.1226 * q * q)) / (1 - 3.0209 * q * q);
  const l = log(4 * p * (1 - p));
  const c = 4.33 + l / 2;
  return sign * Math.sqrt(2 * (Math.sqrt(c * c - l / 0.147) - c));
}

/** For a scale of 1. */
export function guessGamma(p: number, a: number, isUpper: boolean): number {
  // Wilson and Hilferty: the cube root is nearly Normal.
  const spread = 1 / (3 * Math.sqrt(a));
  const root = 1 + spread * (roughDeviate(p, isUpper) - spread);
  if (a >= 1 && root > 0.6 && root < 2) return a * root * root * root;
  if (isUpper) {
    // Q is about x^(a-1)·e^-x / Γ(a) for large x.
    const rest = -log(p) - logGamma(a);
    const x = a >= 1 ? a * root * root * root : rest;
    if (x > 1) return rest + (a - 1) * log(x + 1);
  }
  // P is about x^a·e^(-a·x/(a + 1)) / Γ(a + 1) for small x.
  const x = exp(((isUpper ? log1p(-p) : log(p)) + logGamma(a + 1)) / a);
  return x / Math.max(1 - x / (a + 1), 0.5);
}

/**
 * Paulson's approximation: for the cube root r of the variance ratio, with u = 1/9a and v = 1/9b, (1 - v)·r - (1 - u) is
 * nearly Normal with variance v·r² + u. Gives r for a deviate z ≥ 0, or NaN if the quadratic's leading coefficient is
 * below `least`.
 */
function paulsonRoot(z: number, u: number, v: number, least: number): number {
  const leading = (1 - v) * (1 - v) - z * z * v;
  if (!(leading > least && u < 0.5 && v < 0.5)) return NaN;
  return ((1 - u) * (1 - v) + z * Math.sqrt(u * leading + v * (1 - u) * (1 - u))) / leading;
}

/** For the upper tail. The density in s is below both e^(as)/B(a, b) and e^(-bs)/B(a, b), which bounds the root. */
function boundedLogRatio(p: number, a: number, b: number): number {
  const logBeta = ddLogPeak(a + b) - ddLogPeak(a) - ddLogPeak(b) - a * log1p(b / a) - b * log1p(a / b);
  const least = (log1p(-p) + log(a) + logBeta) / a + log(b / a);
  const most = -(log(p) + log(b) + logBeta) / b + log(b / a);
  const root = paulsonRoot(roughDeviate(p, true), 1 / (9 * a), 1 / (9 * b), 0);
  if (root > 0) return Math.max(least, Math.min(3 * log(root), most));
  // With a very small shape the probability gathers at the ends, a/(a + b) of it at 1.
  return p > a / (a + b) && a < 0.25 ? least : most;
}

/** A power of the variance ratio: of the odds x/(1 - x), divided by a/b. */
export function guessVarianceRatio(p: number, first: number, second: number, isUpper: boolean, power: 0.5 | 1): number {
  // The lower tail is the upper one of the reciprocal.
  const a = isUpper ? first : second;
  const b = isUpper ? second : first;
  const root = paulsonRoot(roughDeviate(p, true), 1 / (9 * a), 1 / (9 * b), 0.5);
  if (!(root > 0)) return exp((isUpper ? power : -power) * boundedLogRatio(p, a, b));
  const ratio = isUpper ? root * root * root : 1 / (root * root * root);
  return power === 1 ? ratio : Math.sqrt(ratio);
}
