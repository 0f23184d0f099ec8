/** How well a covariance determines its density: rank, conditioning and support, for the cost of one factorisation. */
import { ALLOWED_ERROR } from "../../compare/tolerance.js";

/** A pivot below this fraction of the largest variance may be rounding error, or under a library's rank threshold. */
export const CLEAR_SHARE = 1e-10;
/** A pivot below this fraction of its variance ends the factorisation. For two variables it is twice an eigenvalue. */
const NEGLIGIBLE_SHARE = 2 * 2 ** -38;
/** A point is on the support if each residual of L·z = x - mean is below this fraction of the sum of its |terms|. */
const SUPPORT_SHARE = 1e-13;

export interface Covariance {
  /** An estimate of the condition number of the correlation matrix, or of the factor if that is what is given. */
  readonly condition: number;
  /** The sum of the magnitudes of the log determinant's terms. */
  readonly logTerms: number;
  /** The log of the largest density. */
  readonly logPeak: number;
  /** The count of pivots above `CLEAR_SHARE`: a lower bound on any correct library's rank. */
  readonly clearRank: number;
  /** "borderline" if rounding errors could make it either definite or indefinite. */
  readonly sign: "definite" | "exactly singular" | "borderline" | "indefinite";
  /** Whether a deviation from the mean lies in the range of the covariance. */
  onSupport(deviation: (i: number) => number): boolean;
}

/** Element (i, j), for j <= i. */
export type Lower = (i: number, j: number) => number;

/** LINPACK's estimate of ‖L⁻¹‖∞, with L's rows scaled to length 1: solves L·y = ±1, each sign chosen to enlarge y. */
function inverseGrowth(order: number, factor: Lower): number {
  const solution = new Float64Array(order);
  let growth = 1;
  for (let i = 0; i < order; i++) {
    let [sum, length] = [0, Math.abs(factor(i, i))];
    for (let j = 0; j < i; j++) {
      sum += factor(i, j) * solution[j];
      length = Math.hypot(length, factor(i, j));
    }
    solution[i] = -(sum + (sum < 0 ? -length : length)) / factor(i, i);
    growth = Math.max(growth, Math.abs(solution[i]));
  }
  return growth;
}

function determinantTerms(order: number, factor: Lower): Pick<Covariance, "logTerms" | "logPeak"> {
  const logs = Array.from({ length: order }, (_, i) => Math.log(Math.abs(factor(i, i))));
  return {
    logTerms: logs.reduce((sum, term) => sum + 1 + Math.abs(term), 1),
    logPeak: logs.reduce((sum, term) => sum - term - Math.log(2 * Math.PI) / 2, 0),
  };
}

/** For a covariance given as L·Lᵀ. */
export function analyseFactor(n: number, factor: Lower): Covariance {
  const condition = inverseGrowth(n, factor);
  return { ...determinantTerms(n, factor), condition, clearRank: n, sign: "definite", onSupport: () => true };
}

/** Σ = P·L·D·Lᵀ·Pᵀ with diagonal pivoting on the correlation matrix: the pivot maximises S(i, i)/Σ(i, i). */
class Elimination {
  /** The variables in the order taken. */
  readonly order: number[];
  /** By variable: its multipliers for the steps before its own. */
  readonly multipliers: Float64Array[];
  readonly pivots: number[] = [];
  readonly #entry: Lower;
  readonly #left: Float64Array;

  constructor(n: number, lower: Lower) {
    this.#entry = (i, j) => lower(Math.max(i, j), Math.min(i, j));
    this.order = Array.from({ length: n }, (_, i) => i);
    this.multipliers = this.order.map(() => new Float64Array(n));
    this.#left = Float64Array.from(this.order, (i) => lower(i, i));
    while (this.pivots.length < n && this.#step());
  }

  /** Element (i, j) of the Schur complement, S. */
  remainder(i: number, j: number): number {
    const [first, second, { pivots }] = [this.multipliers[i], this.multipliers[j], this];
    let value = this.#entry(i, j);
    for (let k = 0; k < pivots.length; k++) value -= first[k] * pivots[k] * second[k];
    return value;
  }

  #step(): boolean {
    const { order, pivots } = this;
    const k = pivots.length;
    const share = (i: number): number => (this.#entry(i, i) > 0 ? this.#left[i] / this.#entry(i, i) : 0);
    let best = k;
    for (let at = k + 1; at < order.length; at++) if (share(order[at]) > share(order[best])) best = at;
    if (!(share(order[best]) > NEGLIGIBLE_SHARE)) return false;
    [order[k], order[best]] = [order[best], order[k]];
    const pivot = this.#left[order[k]];
    for (const i of order.slice(k + 1)) {
      const value = this.remainder(i, order[k]);
      this.multipliers[i][k] = value / pivot;
      this.#left[i] -= value * this.multipliers[i][k];
    }
    this.multipliers[order[k]][k] = 1;
    pivots.push(pivot);
    return true;
  }
}

function signOf(elimination: Elimination, largestVariance: number): Covariance["sign"] {
  const rest = elimination.order.slice(elimination.pivots.length);
  let left = 0;
  for (const i of rest) for (const j of rest) left = Math.max(left, Math.abs(elimination.remainder(i, j)));
  if (left === 0) return "exactly singular";
  return left > CLEAR_SHARE * largestVariance ? "indefinite" : "borderline";
}

function liesInRange({ order, multipliers, pivots }: Elimination, deviation: (i: number) => number): boolean {
  const solution = new Float64Array(pivots.length);
  return order.every((i, at) => {
    let [rest, size] = [deviation(i), Math.abs(deviation(i))];
    for (let k = 0; k < Math.min(at, pivots.length); k++) {
      rest -= multipliers[i][k] * solution[k];
      size += Math.abs(multipliers[i][k] * solution[k]);
    }
    if (at < pivots.length) solution[at] = rest;
    return at < pivots.length || Math.abs(rest) <= SUPPORT_SHARE * size;
  });
}

/** For a covariance given in full. */
export function analyseCovariance(n: number, lower: Lower): Covariance {
  const elimination = new Elimination(n, lower);
  const { order, multipliers, pivots } = elimination;
  const roots = pivots.map(Math.sqrt);
  const factor: Lower = (i, j) => multipliers[order[i]][j] * roots[j];
  const largestVariance = order.reduce((most, i) => Math.max(most, Math.abs(lower(i, i))), 0);
  const terms = determinantTerms(pivots.length, factor);
  const scaledCondition = inverseGrowth(pivots.length, factor) ** 2;
  // A library may judge the rank on the covariance as it is, or on the correlations.
  const clearRank = pivots.filter((pivot) => pivot > CLEAR_SHARE * largestVariance).length;
  if (pivots.length === n) {
    const sign = scaledCondition * CLEAR_SHARE < 1 ? "definite" : "borderline";
    return { ...terms, condition: scaledCondition, clearRank, sign, onSupport: () => true };
  }
  // A pseudo-inverse is not invariant under scaling, so the largest variance over the least pivot counts too.
  const spread = pivots.reduce((most, pivot) => Math.max(most, largestVariance / pivot), 1);
  // Methods differ in how they drop the Schur complement, so its relative size replaces η if it is larger.
  const dropped = order.slice(pivots.length).map((i) => Math.abs(elimination.remainder(i, i) / lower(i, i)) || 0);
  const blur = Math.max(1, Math.min(Math.max(...dropped), NEGLIGIBLE_SHARE) / ALLOWED_ERROR);
  return {
    ...terms,
    condition: n * Math.max(scaledCondition, spread) * blur,
    clearRank,
    sign: signOf(elimination, largestVariance),
    onSupport: (deviation) => liesInRange(elimination, deviation),
  };
}
