/** Starting points for `solveTail`, whose p is at most ½. They affect its time, not its accuracy. */
import { exp, log, log1p } from "../../base/elementary/scalar.js";
import { logGamma } from "../gamma.js";
import { ddLogPeak } from "./saddle-point.js";

/** The standard Normal deviate to about 0.2%, by Winitzki's approximation of erf. */
function roughDeviate(p: number, isUpper: boolean): number {
  const l = log(4 * p * (1 - p));
  const c = 4.33 + l / 2;
  const size = Math.sqrt(2 * Math.abs(Math.sqrt(c * c - l / 0.147) - c));
  return isUpper ? size : -size;
}

/** For a scale of 1. */
export function guessGamma(p: number, a: number, isUpper: boolean): number {
  // Wilson and Hilferty: the cube root is nearly Normal.
  const root = 1 - 1 / (9 * a) + roughDeviate(p, isUpper) / (3 * Math.sqrt(a));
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

/** The logarithm of the odds x/(1 - x). */
export function guessLogOdds(p: number, a: number, b: number, isUpper: boolean): number {
  // The density in s is below both e^(as)/B(a, b) and e^(-bs)/B(a, b), which bounds the root.
  const logBeta = ddLogPeak(a + b) - ddLogPeak(a) - ddLogPeak(b) - a * log1p(b / a) - b * log1p(a / b);
  const least = ((isUpper ? log1p(-p) : log(p)) + log(a) + logBeta) / a;
  const most = -((isUpper ? log(p) : log1p(-p)) + log(b) + logBeta) / b;
  // Paulson: for the cube root r of the variance ratio, (1 - v)·r - (1 - u) is nearly Normal with variance v·r² + u.
  const z = roughDeviate(p, isUpper);
  const u = 1 / (9 * a);
  const v = 1 / (9 * b);
  const left = (1 - u) * (1 - u) - z * z * u;
  const right = (1 - v) * (1 - v) - z * z * v;
  // With a very small shape the probability gathers at the ends, b/(a + b) of it at 0.
  if (u > 0.5 || v > 0.5) return (isUpper ? p > a / (a + b) : p < b / (a + b)) ? least : most;
  if (isUpper ? right <= 0 : left <= 0) return isUpper ? most : least;
  const sum =
    (1 - u) * (1 - v) +
    Math.abs(z) * Math.sqrt(isUpper ? u * right + v * (1 - u) * (1 - u) : v * left + u * (1 - v) * (1 - v));
  const root = isUpper ? sum / right : left / sum;
  return Math.max(least, Math.min(log((a / b) * root * root * root), most));
}
