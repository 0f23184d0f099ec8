/**
 * P(X ≤ x, Y ≤ y) for standard Normal variables of correlation ρ. Its derivative in ρ is the density, so it is its
 * value at ρ = -1 plus an integral, both positive: that keeps its relative accuracy in the tails. With α = |x + y|/2,
 * β = |x - y|/2 and the variable w = √((1 + ρ)/(1 - ρ)), the integral is
 *
 *     exp(-(α + β)²/2)/π · ∫ exp(-z²/2) / (1 + w²) dw from 0,   where z = α/w - β·w.
 */
import { checkOptions } from "../../base/arguments.js";
import { ddAdd, ddDivide, ddMultiply, ddSqrt, low, productError, sumError } from "../../base/double-double.js";
import { exp, expm1, log1p, timesExp } from "../../base/elementary/scalar.js";
import { type Elementwise, elementwise, type Numbers } from "../../base/elementwise.js";
import { GAUSS_30 } from "../../quadrature/tables.js";
import { normalUpper } from "../../special/error-function.js";
import type { ResultOptions } from "../options.js";

export interface BivariateNormalOptions extends ResultOptions {
  /** From -1 to 1. */
  readonly correlation: Numbers;
}

/** The upper limit w of the integral, and there α/w, β·w and their difference z. */
const limit = { w: NaN, falling: NaN, rising: NaN, z: NaN, zLow: NaN };

/** Below this z the integrand is negligible. */
const LEAST_Z = -9.5;

function gauss(f: (t: number, parameter: number) => number, parameter: number, from: number, to: number): number {
  const { nodes, weights } = GAUSS_30;
  const half = (to - from) / 2;
  let sum = 0;
  for (let i = 1; i < weights[0].length; i++) {
    sum += weights[0][i] * (f(from + half * (1 - nodes[i]), parameter) + f(from + half * (1 + nodes[i]), parameter));
  }
  return half * sum;
}

function relativeDensity(t: number, depth: number): number {
  return exp(t * (depth - t / 2));
}

/** P(-larger ≤ Z ≤ smaller), the probability at ρ = -1. A narrow interval is integrated, as its ends' tails would cancel. */
function opposed(smaller: number, larger: number): number {
  if (smaller + larger <= 0) return 0;
  const whole = normalUpper(-smaller);
  const excluded = normalUpper(larger);
  if (excluded < whole / 2) return whole - excluded;
  const integral = gauss(relativeDensity, larger, 0, smaller + larger) / Math.sqrt(2 * Math.PI);
  return timesExp(integral, -(larger / 2) * larger, -productError(larger / 2, larger));
}

function placeLimit(x: number, y: number, w: number, wLow: number): void {
  limit.w = w;
  limit.falling = ddDivide(Math.abs(x + y) / 2, (Math.sign(x + y) * sumError(x, y)) / 2, w, wLow);
  const fallingLow = low();
  limit.rising = ddMultiply(Math.abs(x - y) / 2, (Math.sign(x - y) * sumError(x, -y)) / 2, w, wLow);
  limit.z = ddAdd(limit.falling, fallingLow, -limit.rising, -low());
  limit.zLow = low();
}

/** In t = log(limit.w / w), where it is log-concave. If z starts positive, its first exp(-z²/2) is left out. */
function integrand(t: number, z: number): number {
  const growth = expm1(t);
  const increase = growth * (limit.falling + limit.rising / (1 + growth));
  const w = limit.w / (1 + growth);
  return exp(z > 0 ? -increase * (z + increase / 2) : -((z + increase) * (z + increase)) / 2) / (w + 1 / w);
}

/** Panels over which z and z²/2 change little, until they stop counting. */
function integrate(): number {
  let sum = 0;
  for (let t = 0, panel = 1; panel > 1e-17 * sum; ) {
    const falling = limit.falling * exp(t);
    const rising = limit.rising * exp(-t);
    const change = Math.min(5, 16 / Math.abs(falling - rising));
    const end = t + Math.min(2, log1p(change / (falling + rising)));
    panel = gauss(integrand, limit.z, t, end);
    sum += panel;
    t = end;
  }
  return sum;
}

export function bivariateNormalProbability(x: number, y: number, rho: number): number {
  const smaller = Math.min(x, y);
  const larger = Math.max(x, y);
  if (rho === 1 || !(smaller > -40 && larger < 40)) return normalUpper(-smaller);
  const base = opposed(smaller, larger);
  if (rho === -1) return base;

  placeLimit(x, y, ddSqrt(ddDivide(1 + rho, sumError(1, rho), 1 - rho, sumError(1, -rho)), low()), low());
  if (limit.z > 40) return base;
  if (limit.z < LEAST_Z) {
    const w = (Math.sqrt(LEAST_Z * LEAST_Z + Math.abs(x * x - y * y)) - LEAST_Z) / (larger - smaller);
    placeLimit(x, y, w, 0);
  }
  const depth = Math.max(-smaller, larger);
  const z = Math.max(limit.z, 0);
  const squares = ddAdd(depth * depth, productError(depth, depth), z * z, productError(z, z) + 2 * z * limit.zLow);
  const squaresLow = low();
  return Math.min(1, base + timesExp(integrate() / Math.PI, -squares / 2, -squaresLow / 2));
}

/**
 * P(X ≤ x, Y ≤ y) for standard normal variables, with a small relative error also in the tails. Negating x and y gives
 * P(X ≥ x, Y ≥ y).
 * @throws ArgumentError if a `correlation` is not from -1 to 1, before anything is written
 */
export function bivariateNormalCdf<X extends Numbers, Y extends Numbers, Options extends BivariateNormalOptions>(
  x: X,
  y: Y,
  options: Options,
): Elementwise<X, Options & { y: Y }> {
  checkOptions(options, ["correlation", "out"]);
  const domain = { correlation: { requirement: "be from -1 to 1", least: -1, most: 1 } };
  return elementwise(bivariateNormalProbability, { x, y, correlation: options.correlation }, options.out, domain);
}
