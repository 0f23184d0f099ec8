import { ResourceError } from "./errors.js";

/** The most that one working array, or one kernel's memory, may take: 2 GiB keeps byte offsets within an i32. */
export const MAX_BLOCK_BYTES = 2_147_483_648;

/**
 * Runs `create`, which allocates `bytes`, and turns a size past the limit or a refusal into a `ResourceError`.
 * @param advice ends the message of a refusal
 */
export function allocate<Block>(bytes: number, create: () => Block, advice = ""): Block {
  if (!(bytes <= MAX_BLOCK_BYTES)) {
    throw new ResourceError(`the problem needs a block of ${bytes} bytes, and the limit is ${MAX_BLOCK_BYTES}`);
  }
  try {
    return create();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new ResourceError(`there is no memory for a block of ${bytes} bytes${advice}`, { cause });
  }
}

/** @param what names the size, as in "the number of unknowns" @throws ResourceError */
export function checkLimit(what: string, size: number, limit: number): void {
  if (size > limit) throw new ResourceError(`${what} is ${size}, and the limit is ${limit}`);
}

/** Zeros. Use it for every array whose length follows the caller's sizes. */
export function newReals(length: number): Float64Array {
  return allocate(8 * length, () => new Float64Array(length));
}

/** As `newReals`. */
export function newIntegers(length: number): Int32Array {
  return allocate(4 * length, () => new Int32Array(length));
}

/** Below this length a loop beats making a view for `set`. */
const MIN_BULK_COPY = 48;

export function copyNumbers(
  source: ArrayLike<number>,
  from: number,
  length: number,
  target: { [index: number]: number },
  at: number,
): void {
  if (length >= MIN_BULK_COPY && source instanceof Float64Array && target instanceof Float64Array) {
    target.set(source.subarray(from, from + length), at);
  } else {
    for (let i = 0; i < length; i++) target[at + i] = source[from + i];
  }
}
