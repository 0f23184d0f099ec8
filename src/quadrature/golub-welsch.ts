/**
 * Gauss rules. The nodes are the eigenvalues of the Jacobi matrix of the recurrence (Golub and Welsch, 1969), refined by
 * a Newton step. The weights are ∫w / Σ p[k](u)², over the orthonormal polynomials scaled to p[0] = 1: unlike the
 * squares of eigenvector components, that keeps the relative accuracy of tiny weights.
 */
import { SMALLEST_NORMAL } from "../base/constants.js";
import { timesExp } from "../base/elementary/scalar.js";
import { ResourceError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { diagonalise } from "../linear/tridiagonal.js";
import type { WeightFunction } from "./weight-functions.js";

/** The time grows as the square of the number of points, and is about a minute here. */
const MOST_POINTS = 50_000;

const TWO_TO_50 = 0x4_0000_0000_0000;

export interface GaussRule {
  /**
   * `overflow`: some weights are Infinity. `underflow`: some were below 2^-1022, and are 0. `failed`: the parameters are
   * too extreme to give a rule.
   */
  readonly status: "computed" | "overflow" | "underflow" | "failed";
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** Newton's correction du to a node u, and Σ p[k](u + du)² as sum·2^exponent. */
function newtonStep(
  alphas: Float64Array,
  couplings: Float64Array,
  u: number,
): { du: number; sum: number; exponent: number } {
  let [p, pBefore, slope, slopeBefore, sum, halfSlopeOfSum, exponent] = [1, 0, 0, 0, 0, 0, 0];
  for (let k = 0; k < alphas.length; k++) {
    sum += p * p;
    halfSlopeOfSum += p * slope;
    const below = k > 0 ? couplings[k - 1] : 0;
    const scale = Math.abs(p) > TWO_TO_50 ? 1 / TWO_TO_50 : 1;
    const pNext = ((u - alphas[k]) * p - below * pBefore) / couplings[k];
    const slopeNext = ((u - alphas[k]) * slope + p - below * slopeBefore) / couplings[k];
    pBefore = p * scale;
    slopeBefore = slope * scale;
    p = pNext * scale;
    slope = slopeNext * scale;
    sum *= scale * scale;
    halfSlopeOfSum *= scale * scale;
    if (scale !== 1) exponent += 100;
  }
  const du = -p / slope;
  return { du, sum: sum + 2 * halfSlopeOfSum * du, exponent };
}

/**
 * The rule of n points, in ascending order of u.
 * @param isAdjusted divides each weight by W at its node, so that the rule approximates ∫f and not ∫W·f
 */
export function gaussRuleFor(weight: WeightFunction, n: number, isAdjusted: boolean): GaussRule {
  if (n > MOST_POINTS) throw new ResourceError(`a Gauss rule may have up to ${MOST_POINTS} points, but has ${n}`);
  const [nodes, weights] = [newReals(n), newReals(n)];
  const alphas = nodes.map((_, k) => weight.alpha(k));
  const couplings = nodes.map((_, k) => Math.sqrt(weight.beta(k + 1)));
  let roots = alphas.slice();
  if (!diagonalise(roots, couplings.slice())) return { status: "failed", nodes, weights };
  roots.sort();
  const isSymmetric = alphas.every((alpha) => alpha === 0);
  if (isSymmetric) roots = roots.map((u, i, all) => (u - all[n - 1 - i]) / 2);

  let status: GaussRule["status"] = "computed";
  for (let i = 0; i < n; i++) {
    const u = roots[i];
    const { du, sum, exponent } = newtonStep(alphas, couplings, u);
    const length = isAdjusted ? (weight.slope?.(u, du) ?? weight.length) : weight.length;
    const logFactor = isAdjusted ? -weight.logAt(u, du) : weight.logScale;
    nodes[i] = weight.x(u, du);
    weights[i] = timesExp(length / sum, logFactor - exponent * Math.LN2 + weight.logMass, 0);
    if (!Number.isFinite(nodes[i]) || Number.isNaN(weights[i])) {
      return { status: "failed", nodes: nodes.fill(0), weights: weights.fill(0) };
    }
    if (!Number.isFinite(weights[i])) status = "overflow";
    if (Math.abs(weights[i]) < SMALLEST_NORMAL && length !== 0 && logFactor > -Infinity) {
      weights[i] = 0;
      if (status === "computed") status = "underflow";
    }
  }
  return { status, nodes, weights };
}

export function reverseRule(rule: GaussRule): GaussRule {
  rule.nodes.reverse();
  rule.weights.reverse();
  return rule;
}
