/** The classical weight functions W(x), each as a standard one w(u) and a change of variable. */
import { log } from "../base/elementary/scalar.js";
import { logGamma } from "../special/gamma.js";

export interface WeightFunction {
  /** The recurrence of the monic polynomials orthogonal under w: p[k+1] = (u - alpha(k))·p[k] - beta(k)·p[k-1]. */
  alpha(k: number): number;
  beta(k: number): number;
  /** log ∫w. */
  readonly logMass: number;
  /** log w(u + du). The point comes in two parts so that its distance from an end keeps its digits. */
  logAt(u: number, du: number): number;
  x(u: number, du: number): number;
  /** W(x)·dx = length·exp(logScale)·w(u)·du. */
  readonly length: number;
  readonly logScale: number;
  /** dx/du, where it is not `length`. */
  slope?(u: number, du: number): number;
}

/** log x^power, with 0^0 = 1. */
function logPower(x: number, power: number): number {
  return power === 0 ? 0 : power * log(x);
}

/** (to - x)^c·(x - from)^d between `from` and `to`. */
export function jacobiWeight(from: number, to: number, c: number, d: number): WeightFunction {
  const s = c + d;
  const radius = 0.5 * to - 0.5 * from;
  return {
    alpha: (k) => (k === 0 ? (d - c) / (s + 2) : ((d - c) * s) / ((2 * k + s) * (2 * k + s + 2))),
    beta(k) {
      const t = 2 * k + s;
      return ((4 * k * (k + c) * (k + d)) / (t * t * (t + 1))) * (k === 1 ? 1 : (k + s) / (t - 1));
    },
    logMass: (s + 1) * Math.LN2 + logGamma(c + 1) + logGamma(d + 1) - logGamma(s + 2),
    logAt: (u, du) => logPower(1 - u - du, c) + logPower(1 + u + du, d),
    x(u, du) {
      if (Math.abs(u) < 0.5) return 0.5 * from + 0.5 * to + radius * (u + du);
      return u < 0 ? from + radius * (1 + u + du) : to - radius * (1 - u - du);
    },
    length: radius,
    logScale: logPower(radius, s),
  };
}

/** |x - the midpoint|^c between `from` and `to`. */
export function centralPowerWeight(from: number, to: number, c: number): WeightFunction {
  return {
    ...jacobiWeight(from, to, 0, 0),
    beta: (k) => (k % 2 === 1 ? (k + c) * (k + c) : k * k) / ((2 * k + c - 1) * (2 * k + c + 1)),
    logMass: log(2 / (c + 1)),
    logAt: (u, du) => logPower(Math.abs(u + du), c),
    logScale: logPower(0.5 * to - 0.5 * from, c),
  };
}

/** |x - origin|^c·exp(-rate·x), on the side of `origin` where it decays. */
export function laguerreWeight(origin: number, rate: number, c: number): WeightFunction {
  return {
    alpha: (k) => 2 * k + c + 1,
    beta: (k) => k * (k + c),
    logMass: logGamma(c + 1),
    logAt: (u, du) => logPower(u + du, c) - u - du,
    x: (u, du) => origin + (u + du) / rate,
    length: 1 / Math.abs(rate),
    logScale: -origin * rate - logPower(Math.abs(rate), c),
  };
}

/** |x - origin|^c·exp(-rate·(x - origin)²) on the whole line. */
export function hermiteWeight(origin: number, rate: number, c: number): WeightFunction {
  return {
    alpha: () => 0,
    beta: (k) => (k + c * (k % 2)) / 2,
    logMass: logGamma((c + 1) / 2),
    logAt: (u, du) => logPower(Math.abs(u + du), c) - u * (u + 2 * du),
    x: (u, du) => origin + (u + du) / Math.sqrt(rate),
    length: 1 / Math.sqrt(rate),
    logScale: logPower(rate, -c / 2),
  };
}

/** |x - origin|^c / |x - pole|^d, on the side of `origin` away from the pole. u is linear in 1/(x - pole). */
export function rationalWeight(origin: number, pole: number, c: number, d: number): WeightFunction {
  const gap = origin - pole;
  return {
    ...jacobiWeight(-1, 1, c, d - c - 2),
    x: (u, du) => origin + gap * ((1 - u - du) / (1 + u + du)),
    length: 1,
    logScale: logPower(Math.abs(gap), c - d + 1) - (d - 1) * Math.LN2,
    slope: (u, du) => (2 * Math.abs(gap)) / ((1 + u + du) * (1 + u + du)),
  };
}
