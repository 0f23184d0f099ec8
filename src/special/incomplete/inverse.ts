/**
 * Solves tail(x) = p for a positive x, by iterating on h(s) = log(tail/p) in the variable s of tail.ts. As h is
 * concave, Newton's method converges from anywhere; the next two derivatives cost nothing, and make it of fourth order.
 */
import { exp, log, log1p } from "../../base/elementary/scalar.js";
import { TAIL } from "./tail.js";

/** The problem, with its tail turned so that p is at most ½, and the latest point. */
export interface Search {
  x: number;
  p: number;
  isUpper: boolean;
  /** The distribution's parameters. */
  first: number;
  second: number;
}

export interface Invertible {
  /** s is this multiple of log x, plus a constant. */
  readonly power: number;
  /** Sets x. */
  guess(search: Search): void;
  /** Fills in `TAIL`. */
  evaluate(search: Search): void;
}

const search: Search = { x: NaN, p: NaN, isUpper: false, first: NaN, second: NaN };

/** Bisection alone would reach neighbouring doubles in 64 steps. */
const MOST_STEPS = 200;

/** A step this small beside the scale on which h bends leaves an error of its fourth power: 2^-14, squared. */
const LAST_STEP_SQUARED = 3.725290298461914e-9;

/** A residual that rounding errors could explain. */
const NOISE = 4e-16;

/** 2^100, which lifts a subnormal probability to full precision. */
const MAGNIFIER = 1.2676506002282294e30;

function iterate(distribution: Invertible): void {
  const { isUpper } = search;
  const sign = 1 - 2 * +isUpper;
  const perStep = 1 / distribution.power;
  const target = search.p * TAIL.magnifier;
  let below = 0;
  let above = Infinity;
  for (let count = 0; count < MOST_STEPS; count++) {
    const x = search.x > 0 ? Math.min(search.x, Number.MAX_VALUE) : Number.MIN_VALUE;
    search.x = x;
    distribution.evaluate(search);
    const { value, density, curvature } = TAIL;
    if (value > target === isUpper) below = x;
    else above = x;

    // log((1 + r)/(1 - r)), whose series suffices near the root.
    const r = (value - target) / (value + target);
    const h = Math.abs(r) < 0.02 ? r * (2 + r * r * (2 / 3 + r * r * 0.4)) : log(value / target);
    const slope = (sign * density) / value;
    const newton = -h * (value / (sign * density));
    // h''/h', and its derivative.
    const bend = TAIL.slope - slope;
    const twist = curvature - slope * bend;
    const size = newton * newton * (1 + bend * bend + Math.abs(curvature) + Math.abs(slope * bend));
    const t = bend * newton;
    // The reverted Taylor series of h; further out, the root of the exponential with the same two derivatives.
    let step = newton * perStep;
    if (size < 0.25) step *= 1 - t / 2 + (t * t - (twist / 2) * newton * newton) * (1 / 3);
    else if (t > -0.9 && t !== 0) step *= log1p(t) / t;
    // Padé's approximant of the exponential is of fifth order.
    const next = Math.abs(step) < 0.125 ? x + x * (step / (1 - step / 2 + step * step * (1 / 12))) : x * exp(step);

    if (size < LAST_STEP_SQUARED) {
      search.x = next;
      return;
    }
    if (Math.abs(h) < NOISE) return;
    if (above === Number.MIN_VALUE || below === Number.MAX_VALUE) {
      search.x = below === 0 ? 0 : Infinity;
      return;
    }
    const isInside = (next > below || next === 0) && (next < above || above === Infinity) && next >= below;
    search.x = isInside ? next : middle(below, above);
    if (below > 0 && above < Infinity && (search.x <= below || search.x >= above)) return;
  }
}

function solve(distribution: Invertible): void {
  if (search.p > 0.5) {
    // This complement is exact.
    search.p = 1 - search.p;
    search.isUpper = !search.isUpper;
  }
  search.x = search.isUpper ? Infinity : 0;
  if (search.p === 0) return;
  distribution.guess(search);
  TAIL.magnifier = search.p < 1e-280 ? MAGNIFIER : 1;
  TAIL.isInverting = true;
  iterate(distribution);
  TAIL.isInverting = false;
  TAIL.magnifier = 1;
}

/** The x whose tail is p, for p from 0 to 1. It is 0 or Infinity if it is out of the range of doubles. */
export function invertTail(of: Invertible, p: number, first: number, second: number, isUpper: boolean): number {
  search.p = p;
  search.first = first;
  search.second = second;
  search.isUpper = isUpper;
  solve(of);
  return search.x;
}

/** The geometric mean, or the end of the range of doubles if that has yet to be tried. */
function middle(below: number, above: number): number {
  if (below === 0) return 0;
  return above < 2 * below ? below + (above - below) / 2 : Math.sqrt(below) * Math.sqrt(above);
}
