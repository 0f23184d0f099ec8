/**
 * The spline argument of e02bb, e02bc and e02bd. The first two are called in users' innermost loops, so they look only
 * at the knots that a search visits and at the piece that holds x.
 */
import { FEWEST_KNOTS, findInterval, findIntervalFromLeft, isSoundAround, ORDER } from "../../src/spline/knots.js";
import type { ErrorSpec } from "../description/types.js";
import { type Fault, fault } from "../runtime/fault.js";
import { needInteger, needRealArray, wrongType } from "../runtime/misuse.js";
import type { RealInput, Ref } from "../runtime/types.js";

/** What a form calls the spline's parts. */
export interface CurveNames {
  readonly count: string;
  readonly knots: string;
  readonly coefficients: string;
}

export const FL_CURVE: CurveNames = { count: "ncap7", knots: "lamda", coefficients: "c" };
export const CL_CURVE: CurveNames = { count: "spline.n", knots: "spline.lamda", coefficients: "spline.c" };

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

/**
 * Whether a cell is a `ref`. The general helpers for cells meet every kind that a program uses, and then take as long
 * as the evaluation itself; here arrays are turned away before a property is looked up.
 */
export function isUsualCell(cell: unknown): cell is Ref {
  if (typeof cell !== "object" || cell === null || Array.isArray(cell) || ArrayBuffer.isView(cell)) return false;
  return (cell as Ref).value !== undefined;
}

/** Checks the count and the containers, but no element. */
export function needCurve(routine: string, names: CurveNames, count: number, knots: unknown, c: unknown): void {
  needInteger(routine, names.count, count);
  needRealArray(routine, names.knots, knots, count);
  needRealArray(routine, names.coefficients, c, count - ORDER);
}

export function numberAt(routine: string, name: string, values: RealInput, i: number): number {
  const value = values[i];
  if (typeof value !== "number") throw wrongType(routine, `${name}[${i}]`, "a number", value);
  return value;
}

/** Where `loadPiece` leaves the piece that holds x, as a spline with that one interval. */
export const PIECE_KNOTS: Float64Array = /* @__PURE__ */ new Float64Array(FEWEST_KNOTS);
export const PIECE_COEFFICIENTS: Float64Array = /* @__PURE__ */ new Float64Array(ORDER);
export const PIECE_INTERVAL = 3;

/** For any kind of array, and x within the range. Returns `error` if the knots around x are unsound. */
export function loadPiece(
  routine: string,
  names: CurveNames,
  count: number,
  knots: RealInput,
  c: RealInput,
  x: number,
  fromLeft: boolean,
  error: ErrorSpec,
): Fault | undefined {
  const passesEqualKnots = fromLeft ? x === knots[3] : x < knots[count - 4];
  let first = 0;
  // It visits the same knots as `findInterval`, which must not meet a plain array.
  for (let candidates = count - 7; candidates > 1; ) {
    const step = Math.max(candidates >> 2, 1);
    const probes = candidates > 3 ? 3 : 1;
    let passed = 0;
    for (let k = 1; k <= probes; k++) {
      const knot = numberAt(routine, names.knots, knots, first + PIECE_INTERVAL + k * step);
      passed += passesEqualKnots ? Number(knot <= x) : Number(knot < x);
    }
    first += passed * step;
    candidates -= probes * step;
  }
  for (let j = 1; j <= 6; j++) PIECE_KNOTS[j] = numberAt(routine, names.knots, knots, first + j);
  for (let j = 0; j < ORDER; j++) PIECE_COEFFICIENTS[j] = numberAt(routine, names.coefficients, c, first + j);
  if (isSoundAround(PIECE_KNOTS, PIECE_INTERVAL, x)) return undefined;
  return fault(
    error,
    `${names.knots}[${first + 1}] to ${names.knots}[${first + 6}] are ${PIECE_KNOTS.subarray(1, 7).join(", ")}, but ` +
      `the knots around x = ${x} must be finite and nondecreasing.`,
  );
}
