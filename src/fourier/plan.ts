/**
 * The complex transform Zₖ = Σⱼ zⱼ·exp(-2πi·j·k/n), unscaled, in O(n log n) operations at every length. Complex arrays
 * hold real and imaginary parts in turn. The kernel's memory holds two buffers, and then the tables.
 */
import { ResourceError } from "../base/errors.js";
import { Kernel, type Workspace } from "../base/kernel.js";
import { type Exports, WASM } from "./passes.generated.js";
import { storeRoot, storeRootsOfUnity } from "./roots.js";

/** It lies in a kernel's memory, so it is valid until the next use of any kernel. */
export interface Plan {
  /** Both arrays may be longer than the transform. */
  readonly input: Float64Array;
  /** Spoils `input`. The result is valid until the next run. */
  run(): Float64Array;
}

type Space = Workspace<Exports>;

/** 2^25 points take 1.5 GB. Bluestein's method needs 2 GB at its own limit. */
const MAX_LENGTH = 33_554_432;
const MAX_CHIRP_LENGTH = 12_000_000;

/** A pass costs about p operations for each element; past this, Bluestein's two longer transforms cost less. */
const MAX_RADIX = 61;

/** Tables take longer to make than a transform does, so the latest are kept: up to 16 MB. */
const MAX_KEPT_TABLES = 8;
const MAX_KEPT_NUMBERS = 2_097_152;

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);
const keptTables = /* @__PURE__ */ new Map<number, Float64Array>();

/** In ascending order, with repeats. Primes above `largestTried` may be left as one product. */
export function primeFactors(n: number, largestTried = MAX_RADIX): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let p = 2; p <= largestTried && p * p <= rest; p++) for (; rest % p === 0; rest /= p) factors.push(p);
  return rest > 1 ? [...factors, rest] : factors;
}

function keep(n: number, tables: Float64Array): void {
  let total = [...keptTables.values()].reduce((sum, { length }) => sum + length, tables.length);
  for (const [oldest, { length }] of keptTables) {
    if (keptTables.size < MAX_KEPT_TABLES && total <= MAX_KEPT_NUMBERS) break;
    keptTables.delete(oldest);
    total -= length;
  }
  keptTables.set(n, tables.slice());
}

/** Memory for transforms of length m, with `count` numbers of tables for length n, which `store` makes if need be. */
function load(n: number, m: number, count: number, store: (space: Space) => void): Space {
  const space = kernel.borrow(8 * (4 * m + count));
  const kept = keptTables.get(n);
  if (kept !== undefined) space.reals.set(kept, 4 * m);
  else store(space);
  if (kept === undefined && count <= MAX_KEPT_NUMBERS) keep(n, space.reals.subarray(4 * m, 4 * m + count));
  kernel.giveBack(space);
  return space;
}

/** Transforms the first buffer, and returns the address of the result. */
function runPasses({ run }: Space, n: number, factors: readonly number[]): number {
  const size = 16 * n;
  let x = 0;
  for (let k = 0, span = 16; k < factors.length; k++, x = size - x) {
    const p = factors[k + 1] === 2 ? 2 * factors[k++] : factors[k];
    if (p === 4) run.passOfFour(x, size - x, 2 * size, size, span);
    else if (p === 2) run.passOfTwo(x, size - x, 2 * size, size, span);
    else run.oddPass(x, size - x, 2 * size, size, span, p);
    span *= p;
  }
  return x;
}

function mixedRadixPlan(n: number, factors: readonly number[]): Plan {
  const space = load(n, n, 2 * n, ({ reals }) => storeRootsOfUnity(reals.subarray(4 * n), n));
  const second = space.reals.subarray(2 * n);
  return { input: space.reals, run: () => (runPasses(space, n, factors) === 0 ? space.reals : second) };
}

/** The least of the lengths 2^k, 3·2^k and 5·2^k that is at least `least`. */
function paddedLength(least: number): number {
  let power = 8;
  while (power < least) power *= 2;
  return [0.625 * power, 0.75 * power].find((length) => length >= least) ?? power;
}

/** Bluestein's method: with cⱼ = exp(-πi·j²/n), Zₖ = cₖ·Σⱼ zⱼ·cⱼ·conj(cₖ₋ⱼ), a convolution of any length from 2n - 2. */
function chirpPlan(n: number): Plan {
  const m = paddedLength(2 * n - 2);
  const [factors, filter, chirp] = [primeFactors(m), 6 * m, 8 * m];
  const space = load(n, m, 4 * m + 2 * n, (fresh) => {
    const { reals } = fresh;
    storeRootsOfUnity(reals.subarray(4 * m), m);
    reals.fill(0, 0, 2 * m);
    for (let j = 0; j < n; j++) {
      storeRoot(reals, chirp / 2 + j, (j * j) % (2 * n), n);
      reals[2 * j] = reals[2 * ((m - j) % m)] = reals[chirp + 2 * j] / m;
      reals[2 * j + 1] = reals[2 * ((m - j) % m) + 1] = -reals[chirp + 2 * j + 1] / m;
    }
    const result = runPasses(fresh, m, factors) / 8;
    for (let i = 0; i < 2 * m; i++) reals[filter + i] = i % 2 === 0 ? reals[result + i] : -reals[result + i];
  });
  // The inverse transform is the conjugate of the transform of the conjugate, so the filter is stored conjugated.
  function run(): Float64Array {
    space.run.multiply(0, 0, 8 * chirp, 16 * n);
    space.reals.fill(0, 2 * n, 2 * m);
    space.run.multiplyConjugate(runPasses(space, m, factors), 0, 8 * filter, 16 * m);
    space.run.multiplyConjugate(runPasses(space, m, factors), 0, 8 * chirp, 16 * n);
    return space.reals;
  }
  return { input: space.reals, run };
}

/** The prime factors of n, if it is short enough to transform. @throws ResourceError */
export function checkLength(n: number): number[] {
  const factors = primeFactors(n);
  const limit = factors.some((p) => p > MAX_RADIX) ? MAX_CHIRP_LENGTH : MAX_LENGTH;
  if (n <= limit) return factors;
  const kind = limit === MAX_LENGTH ? "" : ` if a prime factor exceeds ${MAX_RADIX}`;
  throw new ResourceError(`a transform may have up to ${limit} points${kind}, but has ${n}`);
}

/** For n ≥ 1. @throws ResourceError */
export function planFor(n: number): Plan {
  const factors = checkLength(n);
  return factors.some((p) => p > MAX_RADIX) ? chirpPlan(n) : mixedRadixPlan(n, factors);
}
