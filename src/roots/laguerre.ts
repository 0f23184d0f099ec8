/**
 * All the roots of a polynomial, by Laguerre's iteration from the origin and deflation, which finds them roughly from
 * the smallest up. Each is then refined on the original polynomial. Every search works in a power of two near the size
 * of its root, so the range of the coefficients does not matter.
 */

import { SMALLEST_NORMAL } from "../base/constants.js";
import { cos, exp, log, pow, sin } from "../base/elementary/scalar.js";
import { shifted } from "../base/magnitudes.js";
import { checkLimit } from "../base/memory.js";
import { add, addRoot, type Complex, complex, divide, modulus, multiply, scale, subtract } from "./complex.js";
import {
  binaryExponent,
  type Coefficients,
  deflate,
  evaluate,
  inUnitsOf,
  type PolynomialAt,
  smallestRootExponent,
  timesPowerOfTwo,
} from "./polynomial.js";

export interface LaguerreRoots {
  readonly status: "converged" | "notConverged" | "outOfRange";
  /** Last found first; fewer than the degree after a failure. Conjugates are adjacent, the upper one first. */
  readonly roots: Complex[];
  /** A disc of this radius about each holds a true root. */
  readonly errors: number[];
}

/** -n·P / (P′ ± √((n - 1)·((n - 1)·P′² - n·P·P″))). */
function laguerreStep({ value, slope, curvature }: PolynomialAt, n: number): Complex {
  const [first, second] = [divide(slope, value), divide(curvature, value)];
  return divide(
    complex(-n),
    addRoot(first, scale(n - 1, subtract(scale(n - 1, multiply(first, first)), scale(n, second)))),
  );
}

/** A damped iteration: each step is halved until |P| falls. It ends when |P| is within its rounding error, or stalls. */
function descend(p: Coefficients, start: Complex, stepAt: (at: PolynomialAt) => Complex): PolynomialAt {
  let at = evaluate(p, start);
  for (let iteration = 0; iteration < 200 && at.size > at.noise; iteration++) {
    let step = stepAt(at);
    step = scale(Math.min(1, (modulus(at.z) + 1) / modulus(step)), step);
    let next = evaluate(p, add(at.z, step));
    for (let halvings = 0; !(next.size < at.size); halvings++) {
      if (halvings === 30) return at;
      step = scale(0.5, step);
      next = evaluate(p, add(at.z, step));
    }
    at = next;
  }
  return at;
}

/** A small root, or a conjugate pair. Where the origin is a saddle of |P|, it starts again near the smallest roots. */
function nextRoots(remaining: Coefficients, isReal: boolean): Complex[] {
  const degree = remaining.length - 1;
  if (degree === 1) return [scale(-1, divide(remaining[1], remaining[0]))];
  const logRadius = smallestRootExponent(remaining);
  const unit = Math.round(logRadius);
  const p = inUnitsOf(remaining, unit);
  const radius = exp(Math.LN2 * (logRadius - unit));
  const asRoots = (z: Complex, isPair: boolean): Complex[] =>
    (isPair ? [complex(z.re, -Math.abs(z.im)), complex(z.re, Math.abs(z.im))] : [z]).map((w) =>
      timesPowerOfTwo(w, unit),
    );
  if (degree === 2) {
    const half = scale(-0.5, p[1]);
    const z = divide(p[2], addRoot(half, subtract(multiply(half, half), multiply(p[0], p[2]))));
    return asRoots(z, isReal && z.im !== 0);
  }
  for (let attempt = 0; attempt < 10; attempt++) {
    const start = attempt === 0 ? complex(0) : scale(radius, complex(cos(2.4 * attempt), sin(2.4 * attempt)));
    const found = descend(p, start, (at) => laguerreStep(at, degree));
    if (!(found.size <= found.noise)) continue;
    if (!isReal) return asRoots(found.z, false);
    const onAxis = evaluate(p, complex(found.z.re));
    return onAxis.size <= 2 * onAxis.noise ? asRoots(onAxis.z, false) : asRoots(found.z, true);
  }
  return [];
}

/**
 * Newton's method on P divided by the factors of the other roots, so that two cannot settle on one (Maehly, 1954).
 * The radius is NaN if the result is not a root to within a few roundings of P.
 */
function refine(
  original: Coefficients,
  roots: Complex[],
  i: number,
  staysReal: boolean,
): { root: Complex; radius: number } {
  const n = original.length - 1;
  const unit = Math.round(log(modulus(roots[i])) / Math.LN2);
  const p = inUnitsOf(original, unit);
  const others = roots.filter((_, j) => j !== i).map((root) => timesPowerOfTwo(root, -unit));
  const newtonStep = ({ z, value, slope }: PolynomialAt): Complex => {
    const poles = others
      .filter((other) => modulus(other) < Infinity)
      .map((other) => divide(complex(1), subtract(z, other)));
    const step = divide(complex(-1), poles.reduce(subtract, divide(slope, value)));
    return staysReal ? complex(step.re) : step;
  };
  const { z, size, noise, slope, curvature } = descend(p, timesPowerOfTwo(roots[i], -unit), newtonStep);
  const bound = size + noise;
  // The nearest root is within (n!/(n - k)!·|P/P⁽ᵏ⁾|)^(1/k), for each k. These are k = 1, 2 and n.
  const radius = Math.min(
    (n * bound) / modulus(slope),
    Math.sqrt((n * (n - 1) * bound) / modulus(curvature)) || Infinity,
    pow(bound / modulus(p[0]), 1 / n),
  );
  return { root: timesPowerOfTwo(z, unit), radius: size <= 10 * n * noise ? shifted(radius, unit) : Number.NaN };
}

/** The first coefficient must not be 0. */
export function laguerreRoots(coefficients: Coefficients): LaguerreRoots {
  checkLimit("the degree of the polynomial", coefficients.length - 1, 2000);
  if (!coefficients.every((a) => Number.isFinite(a.re) && Number.isFinite(a.im)))
    return { status: "outOfRange", roots: [], errors: [] };
  const isReal = coefficients.every(({ im }) => im === 0);
  const original = coefficients.slice(0, coefficients.findLastIndex((a) => modulus(a) > 0) + 1);
  const exponents = original.map(binaryExponent).filter(Number.isFinite);
  const middle = (Math.min(...exponents) + Math.max(...exponents)) >> 1;
  let remaining = original.map((a) => timesPowerOfTwo(a, -middle));
  let status: LaguerreRoots["status"] = "converged";
  const roots: Complex[] = [];
  while (remaining.length > 1 && status === "converged") {
    const found = nextRoots(remaining, isReal);
    if (found.length === 0) status = "notConverged";
    else if (!(modulus(found[0]) >= SMALLEST_NORMAL && modulus(found[0]) < Infinity)) status = "outOfRange";
    else {
      roots.unshift(...found.toReversed());
      remaining = found.reduce(deflate, remaining).map((a) => (isReal ? complex(a.re) : a));
    }
  }

  const errors: number[] = [];
  for (let i = 0; i < roots.length; i++) {
    const isPair = isReal && roots[i].im !== 0;
    const { root, radius } = refine(original, roots, i, isReal && !isPair);
    roots[i] = complex(root.re + 0, isPair ? Math.abs(root.im) : root.im + 0);
    if (isPair) roots[++i] = complex(root.re + 0, 0 - Math.abs(root.im));
    while (errors.length <= i) errors.push(radius);
  }
  const zeros = coefficients.slice(original.length);
  const isRoot = (_: unknown, i: number): boolean => !Number.isNaN(errors[i]);
  return {
    status: status === "converged" && !errors.every(isRoot) ? "notConverged" : status,
    roots: [...roots.filter(isRoot), ...zeros.map(() => complex(0))],
    errors: [...errors.filter(isRoot), ...zeros.map(() => 0)],
  };
}
