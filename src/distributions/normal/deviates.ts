/** Runs the quantile kernel over arrays of any length, and supplies the values on the edges of its domain. */
import type { Writable } from "../../base/arguments.js";
import { SMALLEST_NORMAL } from "../../base/constants.js";
import { Kernel, type Workspace } from "../../base/kernel.js";
import { resultCount } from "../../base/recycling/operands.js";
import {
  columnStart,
  type Flaw,
  isUnchanged,
  SECOND as MEAN,
  FIRST as P,
  RESULT,
  repeatColumn,
  THIRD as SD,
  streamWindows,
  type WindowedFunction,
} from "../../base/recycling/window.js";
import { type Exports, WASM } from "./normal.generated.js";
import { TAILS, type Tail, type TailReader } from "./tails.js";

// What can be wrong with an element. The lowest code that applies is the one reported.
const BAD_TAIL = 1;
export const BAD_PROBABILITY = 2;
export const BAD_SD = 3;

const TAIL = /* @__PURE__ */ columnStart(4);
const DEVIATE = /* @__PURE__ */ columnStart(5);
const WORK = /* @__PURE__ */ columnStart(6);

interface QuantileMode {
  readonly tails: never;
  readonly tailLength: number;
  readonly readTail: TailReader<never>;
  /** Whether the arguments are unchecked, and p = 0 or 1 is a flaw. */
  readonly findsFlaws: boolean;
}

function flawCode(tail: number, p: number, sd: number): number {
  if (tail < 0) return BAD_TAIL;
  if (!(p > 0 && p < 1)) return BAD_PROBABILITY;
  return sd > 0 ? 0 : BAD_SD;
}

/** The limit of z at p = 0 or 1. */
function limitingDeviate(tail: Tail, p: number): number {
  const rises = tail === "lower" || tail === "confidence";
  if (rises === (p === 1)) return Infinity;
  return tail === "lower" || tail === "upper" ? -Infinity : 0;
}

/** mean + sd·z, also where the product alone overflows, or an infinity has a limit. */
function located(mean: number, sd: number, z: number): number {
  const plain = mean + sd * z;
  if (Number.isFinite(plain) || !Number.isFinite(z)) return plain;
  if (z === 0 || (!Number.isFinite(mean) && sd < Infinity)) return mean;
  return 2 * (mean / 2 + (sd / 2) * z);
}

function edgeValue(tail: Tail, p: number, mean: number, sd: number, z: number): number {
  if (p === 0 || p === 1) return located(mean, sd, limitingDeviate(tail, p));
  // Here z = p·√(π/2) is subnormal, and a large sd would expose the digits that it lacks.
  if (tail === "confidence" && p < SMALLEST_NORMAL) return mean + sd * p * Math.sqrt(Math.PI / 2);
  return located(mean, sd, z);
}

function loadTails(
  reals: Float64Array,
  { tails, tailLength, readTail }: QuantileMode,
  start: number,
  count: number,
): void {
  if (isUnchanged(tailLength, start)) return;
  const period = Math.min(tailLength, count);
  let from = start % tailLength;
  for (let i = 0; i < period; i++) {
    reals[TAIL + i] = readTail(tails, from);
    from = from + 1 === tailLength ? 0 : from + 1;
  }
  repeatColumn(reals, TAIL, period, count);
}

function compute({ run, reals }: Workspace<Exports>, mode: QuantileMode, start: number, count: number): boolean {
  loadTails(reals, mode, start, count);
  const pairs = (count + 1) >> 1;
  const isTailShared = Number(mode.tailLength === 1);
  return run.quantiles(8 * TAIL, 8 * P, 8 * MEAN, 8 * SD, 8 * DEVIATE, 8 * RESULT, 8 * WORK, pairs, isTailShared) !== 0;
}

function settle({ reals }: Workspace<Exports>, { findsFlaws }: QuantileMode, i: number): number {
  const tail = reals[TAIL + i];
  const p = reals[P + i];
  const sd = reals[SD + i];
  const code = findsFlaws ? flawCode(tail, p, sd) : 0;
  reals[RESULT + i] = code === 0 ? edgeValue(TAILS[tail], p, reals[MEAN + i], sd, reals[DEVIATE + i]) : NaN;
  return code;
}

const KERNEL = /* @__PURE__ */ new Kernel<Exports>(WASM);

const QUANTILE: WindowedFunction<Exports, QuantileMode> = {
  kernel: KERNEL,
  end: /* @__PURE__ */ columnStart(10),
  faultyColumns: [TAIL, P, SD],
  compute,
  settle,
};

/**
 * Writes as many quantiles as the greatest length.
 *
 * With `codes`, p must lie strictly between 0 and 1: an element at fault gets its code and NaN, the others get code 0,
 * and the first flaw is returned. Without, the caller has checked the arguments, and p = 0 or 1 gives the limit.
 * @throws ResourceError before anything is written
 */
export function normalDeviates<Tails>(
  tails: Tails,
  tailLength: number,
  readTail: TailReader<Tails>,
  p: ArrayLike<number>,
  pLength: number,
  mean: ArrayLike<number>,
  meanLength: number,
  sd: ArrayLike<number>,
  sdLength: number,
  out: Writable,
  codes?: Writable,
): Flaw | undefined {
  const total = resultCount(tailLength, pLength, meanLength, sdLength);
  const mode = { tails: tails as never, tailLength, readTail, findsFlaws: codes !== undefined };
  return streamWindows(QUANTILE, mode, total, p, pLength, mean, meanLength, sd, sdLength, out, codes);
}

/** One standard deviate without a window; NaN for a flaw, an edge, or before the kernel's first use. */
export function quickNormalDeviate(p: number, tail: number): number {
  return KERNEL.resident === undefined ? NaN : KERNEL.resident.deviate(p, tail);
}

function windowedDeviate(p: number, tail: number): number {
  const result = [NaN];
  normalDeviates(tail, 1, Number, [p], 1, [0], 1, [1], 1, result);
  return result[0];
}

/** One standard deviate, for p strictly between 0 and 1 and a position in `TAILS`. @throws ResourceError */
export function standardNormalDeviate(p: number, tail: number): number {
  if (KERNEL.resident === undefined || p < SMALLEST_NORMAL) return +windowedDeviate(p, tail);
  // Adding the mean turns -0 into 0.
  return 0 + KERNEL.resident.deviate(p, tail);
}
