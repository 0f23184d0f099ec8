/**
 * Solves tail(x) = p for a positive x, by iterating on h(s) = log(tail/p) in the variable s of tail.ts. As h is
 * concave, Newton's method converges from anywhere; the next two derivatives cost nothing, and make it of fourth order.
 */
import { exp, expm1, log, log1p } from "../../base/elementary/scalar.js";
import { magnifiedDensity, TAIL } from "./tail.js";

/** Evaluates a tail at x for two parameters, and leaves the details in `TAIL`. */
export type TailFunction = (x: number, first: number, second: number, isUpper: boolean) => number;

/** Bisection alone would reach neighbouring doubles in 64 steps. */
const MOST_STEPS = 200;

/** A step this small beside the scale on which h bends leaves an error of its fourth power: 2^-14, squared. */
const LAST_STEP_SQUARED = 3.725290298461914e-9;

/** A residual that rounding errors could explain. */
const NOISE = 4e-16;

/** 2^100, which lifts a subnormal probability to full precision. */
const MAGNIFIER = 1.2676506002282294e30;

/**
 * @param p at most ½, and positive
 * @param power s is this multiple of log x, plus a constant
 * @returns 0 or Infinity if the root is out of the range of doubles
 */
export function solveTail(
  tail: TailFunction,
  first: number,
  second: number,
  isUpper: boolean,
  p: number,
  guess: number,
  power: number,
): number {
  TAIL.magnifier = p < 1e-280 ? MAGNIFIER : 1;
  const target = p * TAIL.magnifier;
  let below = 0;
  let above = Infinity;
  let x = guess >= 0 ? guess : 1;
  for (let count = 0; count < MOST_STEPS; count++) {
    x = Math.max(Number.MIN_VALUE, Math.min(x, Number.MAX_VALUE));
    const value = tail(x, first, second, isUpper);
    if (value > target === isUpper) below = x;
    else above = x;

    const h = log(value / target);
    const slope = (isUpper ? -magnifiedDensity() : magnifiedDensity()) / value;
    const newton = -h / slope;
    // h''/h', and its derivative.
    const bend = TAIL.slope - slope;
    const twist = TAIL.curvature - slope * bend;
    const size = newton * newton * (1 + bend * bend + Math.abs(TAIL.curvature) + Math.abs(slope * bend));
    const t = bend * newton;
    // The reverted Taylor series of h; further out, the root of the exponential with the same two derivatives.
    let step = newton;
    if (size < 0.25) step *= 1 - t / 2 + (t * t) / 3 - (twist * newton * newton) / 6;
    else if (t > -0.9 && t !== 0) step *= log1p(t) / t;
    const next = Math.abs(step) < 0.125 ? x + x * expm1(step / power) : x * exp(step / power);

    if (size < LAST_STEP_SQUARED) {
      x = next;
      break;
    }
    if (Math.abs(h) < NOISE) break;
    if (above === Number.MIN_VALUE || below === Number.MAX_VALUE) {
      x = below === 0 ? 0 : Infinity;
      break;
    }
    const isInside = (next > below || below === 0) && (next < above || above === Infinity) && next >= 0;
    x = isInside && next !== x ? next : middle(below, above);
    if (x > 0 && x < Infinity && (x <= below || x >= above)) break;
  }
  TAIL.magnifier = 1;
  return x;
}

/** The geometric mean, or the end of the range of doubles if that has yet to be tried. */
function middle(below: number, above: number): number {
  if (below === 0) return 0;
  return above < 2 * below ? below + (above - below) / 2 : Math.sqrt(below) * Math.sqrt(above);
}
