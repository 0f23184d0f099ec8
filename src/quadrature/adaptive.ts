/**
 * Globally adaptive quadrature (Piessens, de Doncker, Überhuber and Kahaner, 1983): halve the interval with the largest
 * error until the total meets the tolerance. Near a singularity that converges slowly, so whenever the error lies in
 * the deepest intervals alone, the total is one more term of a sequence whose limit is found by extrapolation.
 */
import type { RealFunction } from "../base/callbacks.js";
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { EpsilonTable } from "./epsilon.js";
import { Subdivision } from "./subdivision.js";
import type { NestedRules } from "./tables.js";
import {
  allowedError,
  type Integral,
  type IntegralStatus,
  type IntegralTolerances,
  type Subinterval,
} from "./types.js";

/** These fill about 1 GB of the engine's heap, whose exhaustion cannot be caught. */
const MOST_INTERVALS = 5e6;

export interface AdaptiveLimits extends Required<IntegralTolerances> {
  readonly maxIntervals: number;
}

export interface AdaptiveIntegral extends Integral {
  /** The final subdivision. After extrapolation, its sum is not `value`. */
  readonly intervals: readonly Subinterval[];
}

/** Halving alone; with extrapolation; or with extrapolation from a range that is already cut at its singularities. */
type Strategy = "halve" | "extrapolate" | "extrapolateFromCuts";

function outcome(parts: Subdivision, status: IntegralStatus, value: number, error: number): AdaptiveIntegral {
  return { status, value, error, evaluations: parts.evaluations, intervals: parts.intervals };
}

function plainSum(parts: Subdivision, status: IntegralStatus): AdaptiveIntegral {
  if (status === "notFinite") return outcome(parts, status, Number.NaN, Infinity);
  parts.resum();
  return outcome(parts, status, parts.value, parts.error);
}

/** Integrates from the first of `ends` to the last, starting with the pieces between them. */
export function integrateAdaptively(
  f: RealFunction,
  ends: readonly number[],
  rules: NestedRules,
  strategy: Strategy,
  limits: AdaptiveLimits,
): AdaptiveIntegral {
  const parts = new Subdivision(f, rules, Math.min(limits.maxIntervals, MOST_INTERVALS), strategy === "halve" ? 6 : 10);
  const pieces = ends.slice(1).map((to, i) => parts.estimate(ends[i], to, 0));
  let error = 0;
  let magnitude = 0;
  for (const piece of pieces) {
    error += piece.error;
    magnitude += piece.magnitude;
  }
  // A saturated piece is given the whole error, so that it is halved first.
  let isSaturated = false;
  for (const piece of pieces) {
    if (piece.error === piece.variation && piece.error !== 0) {
      piece.error = error;
      isSaturated = true;
    }
    parts.add(piece);
  }

  const { value } = parts;
  const allowed = allowedError(limits, value);
  if (!Number.isFinite(value + error)) return outcome(parts, "notFinite", value, Infinity);
  if (pieces.length >= limits.maxIntervals) return outcome(parts, "limitReached", value, error);
  if (error === 0 || (error <= allowed && (!isSaturated || strategy === "extrapolateFromCuts"))) {
    return outcome(parts, "converged", value, error);
  }
  if (error > allowed && error <= (strategy === "halve" ? 50 : 100) * UNIT_ROUNDOFF * magnitude) {
    return outcome(parts, "roundoff", value, error);
  }
  if (strategy !== "halve") return extrapolate(parts, limits, magnitude, strategy === "extrapolate" ? 2 : 1);
  for (;;) {
    parts.halve();
    const isMet = parts.error <= allowedError(limits, parts.value);
    if (isMet && parts.trouble !== "notFinite") return plainSum(parts, "converged");
    if (parts.trouble) return plainSum(parts, parts.trouble);
  }
}

/**
 * Halves the shallow intervals until their error meets the tolerance, gives the total to the epsilon algorithm, and goes
 * one level deeper. It ends when the total or its extrapolation meets the tolerance.
 * @param magnitude the first estimate of the integral of |f|
 * @param level intervals of less than this depth are shallow
 */
function extrapolate(parts: Subdivision, limits: AdaptiveLimits, magnitude: number, level: number): AdaptiveIntegral {
  const keepsSign = Math.abs(parts.value) >= (1 - 50 * UNIT_ROUNDOFF) * magnitude;
  const table = new EpsilonTable();
  table.append(parts.value);
  const best = { value: parts.value, error: Infinity, shallowError: 0 };
  let shallowError = parts.error;
  let allowed = allowedError(limits, parts.value);
  // Whether the worst interval is deep, so that shallow ones are halved out of turn.
  let isSeeking = false;
  let idleWhileSeeking = 0;
  // Extrapolations since the error last fell.
  let stalls = 0;
  let hasBrokenDown = false;

  for (;;) {
    const { idleHalvings, worst: parent } = parts;
    const errorOfHalves = parts.halve();
    if (isSeeking) idleWhileSeeking += parts.idleHalvings - idleHalvings;
    if (parts.error <= allowedError(limits, parts.value)) return plainSum(parts, parts.trouble ?? "converged");
    if (parts.trouble) break;
    if (hasBrokenDown) continue;
    if (parts.count === 2 && level === 2) {
      table.append(parts.value);
      shallowError = parts.error;
      allowed = allowedError(limits, parts.value);
      continue;
    }

    shallowError += (parent.depth + 1 < level ? errorOfHalves : 0) - parent.error;
    if (!isSeeking && parts.worst.depth < level) continue;
    isSeeking = true;
    if (idleWhileSeeking < 5 && shallowError > allowed && parts.seekShallow(level)) continue;

    if (table.append(parts.value)) {
      if (++stalls > 5 && best.error < 0.001 * parts.error) parts.trouble = "stalled";
      if (table.error < best.error) {
        stalls = 0;
        best.value = table.limit;
        best.error = table.error;
        best.shallowError = shallowError;
        allowed = allowedError(limits, best.value);
        if (best.error <= allowed) break;
      }
      if (parts.trouble) break;
      hasBrokenDown = table.terms === 1;
    }
    parts.restorePassed();
    isSeeking = false;
    level++;
    shallowError = parts.error;
  }

  const isNoisy = idleWhileSeeking >= 5;
  const trouble = parts.trouble ?? (isNoisy ? "roundoff" : undefined);
  const { value } = best;
  const error = isNoisy ? best.error + best.shallowError : best.error;
  if (trouble) {
    const isSumBetter =
      value !== 0 && parts.value !== 0
        ? error / Math.abs(value) > parts.error / Math.abs(parts.value)
        : error > parts.error;
    if (isSumBetter || trouble === "notFinite") return plainSum(parts, trouble);
    if (parts.value === 0) return outcome(parts, trouble, value, error);
  }
  // The epsilon algorithm also gives a divergent sequence a limit, which then lies far from the total.
  const cancels = !keepsSign && Math.max(Math.abs(value), Math.abs(parts.value)) <= 0.01 * magnitude;
  const ratio = value / parts.value;
  const diverges = !cancels && (ratio < 0.01 || ratio > 100 || parts.error > Math.abs(parts.value));
  return outcome(parts, diverges ? "divergent" : (trouble ?? "converged"), value, error);
}
