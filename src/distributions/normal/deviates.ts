/** Runs the quantile kernel over arrays of any length, and supplies the values on the edges of its domain. */
import type { Writable } from "../../base/arguments.js";
import { SMALLEST_NORMAL } from "../../base/constants.js";
import { Kernel } from "../../base/kernel.js";
import { resultCount } from "../../base/recycling/operands.js";
import {
  clearCodes,
  columnStart,
  type Flaw,
  isUnchanged,
  loadColumn,
  repeatColumn,
  storeColumn,
  WINDOW,
} from "../../base/recycling/window.js";
import { type Exports, WASM } from "./normal.generated.js";
import { TAILS, type Tail, type TailReader } from "./tails.js";

// What can be wrong with an element. The lowest code that applies is the one reported.
export const BAD_TAIL = 1;
export const BAD_PROBABILITY = 2;
export const BAD_SD = 3;

const TAIL = /* @__PURE__ */ columnStart(0);
const P = /* @__PURE__ */ columnStart(1);
const MEAN = /* @__PURE__ */ columnStart(2);
const SD = /* @__PURE__ */ columnStart(3);
const DEVIATE = /* @__PURE__ */ columnStart(4);
const RESULT = /* @__PURE__ */ columnStart(5);
const WORK = /* @__PURE__ */ columnStart(6);
const END = /* @__PURE__ */ columnStart(10);

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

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

/** Corrects the results in a window, sets their codes, and returns the first flaw. */
function settleEdges(
  memory: Float64Array,
  codes: Writable | undefined,
  start: number,
  count: number,
): Flaw | undefined {
  let first: Flaw | undefined;
  for (let i = 0; i < count; i++) {
    const tail = memory[TAIL + i];
    const p = memory[P + i];
    const sd = memory[SD + i];
    const code = flawCode(tail, p, sd);
    const isSpoiled = code !== 0 && codes !== undefined;
    memory[RESULT + i] = isSpoiled ? NaN : edgeValue(TAILS[tail], p, memory[MEAN + i], sd, memory[DEVIATE + i]);
    if (!isSpoiled) continue;
    codes[start + i] = code;
    first ??= { index: start + i, code, value: code === BAD_TAIL ? tail : code === BAD_PROBABILITY ? p : sd };
  }
  return first;
}

function loadTails<Tails>(
  memory: Float64Array,
  column: number,
  tails: Tails,
  length: number,
  readTail: TailReader<Tails>,
  start: number,
  count: number,
): void {
  if (isUnchanged(length, start)) return;
  const period = Math.min(length, count);
  let from = start % length;
  for (let i = 0; i < period; i++) {
    memory[column + i] = readTail(tails, from);
    from = from + 1 === length ? 0 : from + 1;
  }
  repeatColumn(memory, column, period, count);
}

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
  const workspace = kernel.borrow(8 * END);
  const { run, reals } = workspace;
  let first: Flaw | undefined;
  for (let start = 0; start < total; start += WINDOW) {
    const count = Math.min(WINDOW, total - start);
    loadTails(reals, TAIL, tails, tailLength, readTail, start, count);
    loadColumn(reals, P, p, pLength, start, count);
    loadColumn(reals, MEAN, mean, meanLength, start, count);
    loadColumn(reals, SD, sd, sdLength, start, count);
    const isOrdinary = run.quantiles(
      8 * TAIL,
      8 * P,
      8 * MEAN,
      8 * SD,
      8 * DEVIATE,
      8 * RESULT,
      8 * WORK,
      (count + 1) >> 1,
    );
    if (codes !== undefined) clearCodes(codes, start, count);
    const flaw = isOrdinary ? undefined : settleEdges(reals, codes, start, count);
    first ??= flaw;
    storeColumn(reals, RESULT, out, start, count);
  }
  kernel.giveBack(workspace);
  return first;
}
