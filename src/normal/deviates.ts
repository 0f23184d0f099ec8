/** Runs the quantile kernel over arrays of any length, and supplies the values on the edges of its domain. */
import type { Writable } from "../arguments.js";
import { SMALLEST_NORMAL } from "../constants.js";
import { resultCount } from "../recycling/operands.js";
import {
  clearCodes,
  completePair,
  type Flaw,
  firstColumn,
  isUnchanged,
  loadColumn,
  storeColumn,
  WINDOW,
} from "../recycling/window.js";
import { Kernel } from "../simd/kernel.js";
import { type Exports, WASM } from "./normal.generated.js";
import { TAILS, type Tail, type TailReader } from "./tails.js";

// What can be wrong with an element. The lowest code that applies is the one reported.
export const BAD_TAIL = 1;
export const BAD_PROBABILITY = 2;
export const BAD_SD = 3;

// Columns of the window, counted in doubles from the first.
const TAIL = 0;
const P = WINDOW;
const MEAN = 2 * WINDOW;
const SD = 3 * WINDOW;
const DEVIATE = 4 * WINDOW;
const RESULT = 5 * WINDOW;
const WORK = 6 * WINDOW;

/** One page for the kernel's tables, then the six columns and three of work. */
const MEMORY_BYTES = 65_536 + 8 * 9 * WINDOW;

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
  if (z === 0) return mean + 0;
  if (!Number.isFinite(mean) && Number.isFinite(sd) && Number.isFinite(z)) return mean;
  const plain = mean + sd * z;
  return Number.isFinite(plain) || !Number.isFinite(z) ? plain : 2 * (mean / 2 + (sd / 2) * z);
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
  base: number,
  codes: Writable | undefined,
  start: number,
  count: number,
): Flaw | undefined {
  let first: Flaw | undefined;
  for (let i = 0; i < count; i++) {
    const tail = memory[base + TAIL + i];
    const p = memory[base + P + i];
    const sd = memory[base + SD + i];
    const code = flawCode(tail, p, sd);
    const isSpoiled = code !== 0 && codes !== undefined;
    memory[base + RESULT + i] = isSpoiled
      ? NaN
      : edgeValue(TAILS[tail], p, memory[base + MEAN + i], sd, memory[base + DEVIATE + i]);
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
  for (let i = 0; i < count; i++) {
    memory[column + i] = i < length ? readTail(tails, (start + i) % length) : memory[column + i - length];
  }
  completePair(memory, column, count);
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
  const workspace = kernel.borrow(MEMORY_BYTES);
  const { run, reals } = workspace;
  const base = firstColumn(run.heapBase());
  let first: Flaw | undefined;
  for (let start = 0; start < total; start += WINDOW) {
    const count = Math.min(WINDOW, total - start);
    loadTails(reals, base + TAIL, tails, tailLength, readTail, start, count);
    loadColumn(reals, base + P, p, pLength, start, count);
    loadColumn(reals, base + MEAN, mean, meanLength, start, count);
    loadColumn(reals, base + SD, sd, sdLength, start, count);
    const isOrdinary = run.quantiles(
      8 * (base + TAIL),
      8 * (base + P),
      8 * (base + MEAN),
      8 * (base + SD),
      8 * (base + DEVIATE),
      8 * (base + RESULT),
      8 * (base + WORK),
      (count + 1) >> 1,
    );
    if (codes !== undefined) clearCodes(codes, start, count);
    const flaw = isOrdinary ? undefined : settleEdges(reals, base, codes, start, count);
    first ??= flaw;
    storeColumn(reals, base + RESULT, out, start, count);
  }
  kernel.giveBack(workspace);
  return first;
}
