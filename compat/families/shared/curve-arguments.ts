/**
 * The spline argument of e02bb and e02bc. They are called in users' innermost loops, so they look only
 * at the knots that a search visits and at the piece that holds x.
 */
import { FEWEST_KNOTS, findInterval, findIntervalFromLeft, isSoundAround, ORDER } from "../../../src/spline/knots.js";
import type { CallOf } from "../../description/family.js";
import { type Fault, fault } from "../../runtime/fault.js";
import { wrongType } from "../../runtime/misuse.js";

/**
 * The interval that the search finds for x, if the arrays are typed and long enough and x is in range; else -1. The
 * knots around it are yet to be checked. No other kind of array gets past its first test, so the engine's code for the
 * usual call stays specialised to Float64Array.
 */
export function usualInterval(count: number, knots: unknown, c: unknown, x: number, fromLeft: boolean): number {
  if (!(knots instanceof Float64Array && c instanceof Float64Array)) return -1;
  if (!(Number.isInteger(count) && count >= FEWEST_KNOTS && typeof x === "number")) return -1;
  if (knots.length < count || c.length < count - ORDER || !(x >= knots[3] && x <= knots[count - 4])) return -1;
  return fromLeft ? findIntervalFromLeft(knots, count, x) : findInterval(knots, count, x);
}

type CurveCall = Omit<CallOf<"e02bb">, "s">;

export function numberAt(call: CurveCall, name: "lamda" | "c", i: number): number {
  const value = call[name][i];
  if (typeof value === "number") return value;
  throw wrongType(call.routine, `${call.isCl ? "spline." : ""}${name}[${i}]`, "a number", value);
}

/** Where `loadPiece` leaves the piece that holds x, as a spline with that one interval. */
export const PIECE_KNOTS: Float64Array = /* @__PURE__ */ new Float64Array(FEWEST_KNOTS);
export const PIECE_COEFFICIENTS: Float64Array = /* @__PURE__ */ new Float64Array(ORDER);
export const PIECE_INTERVAL = 3;

/** For any kind of array, and x within the range. Returns a fault if the knots around x are unsound. */
export function loadPiece<Key extends string>(key: Key, call: CurveCall, fromLeft: boolean): Fault<Key> | undefined {
  const { ncap7: count, lamda: knots, x } = call;
  const passesEqualKnots = fromLeft ? x === knots[3] : x < knots[count - 4];
  let first = 0;
  // It visits the same knots as `findInterval`, which must not meet a plain array.
  for (let candidates = count - 7; candidates > 1; ) {
    const step = Math.max(candidates >> 2, 1);
    const probes = candidates > 3 ? 3 : 1;
    let passed = 0;
    for (let k = 1; k <= probes; k++) {
      const knot = numberAt(call, "lamda", first + PIECE_INTERVAL + k * step);
      passed += passesEqualKnots ? Number(knot <= x) : Number(knot < x);
    }
    first += passed * step;
    candidates -= probes * step;
  }
  for (let j = 1; j <= 6; j++) PIECE_KNOTS[j] = numberAt(call, "lamda", first + j);
  for (let j = 0; j < ORDER; j++) PIECE_COEFFICIENTS[j] = numberAt(call, "c", first + j);
  if (isSoundAround(PIECE_KNOTS, PIECE_INTERVAL, x)) return undefined;
  return fault(
    key,
    `\`lamda\`[${first + 1}] to \`lamda\`[${first + 6}] are ${PIECE_KNOTS.subarray(1, 7).join(", ")}, but ` +
      `the knots around x = ${x} must be finite and nondecreasing.`,
  );
}
