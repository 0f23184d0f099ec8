import { checkAbove, checkFiniteNumber, checkFiniteNumbers, checkOptions, checkTolerance } from "../base/arguments.js";
import { checkedFunction, type RealFunction } from "../base/callbacks.js";
import { ArgumentError } from "../base/errors.js";
import { type BracketSearch, searchForBracket } from "./bracket.js";
import { refineRoot, straddlesZero } from "./brent.js";

/** Give `bracket` or `start`. */
export interface RootOptions {
  /** Two points, in either order, where f has opposite signs. */
  readonly bracket?: ArrayLike<number>;
  /** Where to begin a search for a bracket, which reaches a million steps to each side. */
  readonly start?: number;
  /** The search's first step. By default a tenth of |start|, or 0.1 from 0. */
  readonly step?: number;
  /** The error allowed in x. By default, x is found to its last bits. */
  readonly tolerance?: number;
  /** Also stops where |f| is at most this. 0 by default. */
  readonly valueTolerance?: number;
}

export interface Root {
  /**
   * - `converged`: f is 0 or changes sign within `error` of x. A jump counts as a change of sign.
   * - `precisionLimit`: the same, but the doubles near x are spaced too widely for `tolerance`
   * - `pole`: the change of sign at x looks like a pole
   * - `noSignChange`, `notFinite`: there is no bracket, or f gave NaN. x is NaN.
   */
  readonly status: "converged" | "precisionLimit" | "pole" | "noSignChange" | "notFinite";
  readonly x: number;
  /** f(x). */
  readonly value: number;
  readonly error: number;
  readonly evaluations: number;
}

function findBracket(f: RealFunction, { bracket, start, step }: RootOptions): BracketSearch {
  if (bracket === undefined) {
    if (start === undefined) throw new ArgumentError("bracket", bracket, "be given if start is not");
    checkFiniteNumber("start", start);
    const first = step ?? (Math.abs(start) || 1) / 10;
    checkAbove("step", first, 0);
    if (start + first === start) throw new ArgumentError("step", first, "be large enough to change start");
    return searchForBracket(f, start, first, 1e6);
  }
  for (const [name, value] of Object.entries({ start, step })) {
    if (value !== undefined) throw new ArgumentError(name, value, "be left out if bracket is given");
  }
  checkFiniteNumbers("bracket", bracket, 2);
  const [a, b] = Array.from(bracket);
  const [fa, fb] = [f(a), f(b)];
  if (Number.isNaN(fa) || Number.isNaN(fb)) return { status: "notFinite", a, fa, b, fb };
  return { status: straddlesZero(fa, fb) ? "found" : "noSignChange", a, fa, b, fb };
}

/**
 * An x where a continuous f is 0, by Brent's method.
 *
 * @throws ArgumentError for a bad option, or if f returns anything but a number
 */
export function findRoot(f: RealFunction, options: RootOptions): Root {
  checkOptions(options, ["bracket", "start", "step", "tolerance", "valueTolerance"]);
  const { tolerance = 0, valueTolerance = 0 } = options;
  checkTolerance("tolerance", tolerance);
  checkTolerance("valueTolerance", valueTolerance);
  const checked = checkedFunction("f", f);
  let evaluations = 0;
  const counted = (x: number): number => {
    evaluations++;
    return checked(x);
  };
  const failed = (status: Root["status"]): Root => ({
    status,
    x: Number.NaN,
    value: Number.NaN,
    error: Infinity,
    evaluations,
  });

  const search = findBracket(counted, options);
  if (search.status !== "found") return failed(search.status);
  const { status, x, value, error } = refineRoot(counted, search, tolerance, valueTolerance);
  if (status === "notFinite") return failed(status);
  return {
    status: status === "precisionLimit" && tolerance === 0 ? "converged" : status,
    x,
    value,
    error,
    evaluations,
  };
}
