/**
 * The complex transform Zₖ = Σⱼ zⱼ·exp(-2πi·j·k/n), unscaled, in O(n log n) operations at every length. Complex arrays
 * hold real and imaginary parts in turn.
 */
import { ResourceError } from "../base/errors.js";
import { storeChirp } from "./roots.js";
import { afterPassTables, radicesOf, runPasses, storePassTables } from "./stockham.js";
import { spaceFor } from "./workspace.js";

/** It lies in a kernel's memory, so it is valid until the next use of any kernel. */
interface TransformPlan {
  /** Both arrays may be longer than the transform. */
  readonly input: Float64Array;
  /** Spoils `input`. The result is valid until the next run. */
  run(): Float64Array;
}

/** 2^25 points take 1.5 GB. Bluestein's method needs 2 GB at its own limit. */
const MAX_LENGTH = 33_554_432;
const MAX_CHIRP_LENGTH = 12_000_000;

/** A pass costs about p operations for each element; past this, Bluestein's two longer transforms cost less. */
const MAX_RADIX = 61;

/** In ascending order, with repeats. Primes above `largestTried` may be left as one product. */
export function primeFactors(n: number, largestTried = MAX_RADIX): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let p = 2; p <= largestTried && p * p <= rest; p++) for (; rest % p === 0; rest /= p) factors.push(p);
  return rest > 1 ? [...factors, rest] : factors;
}

function mixedRadixPlan(n: number, radices: readonly number[]): TransformPlan {
  const space = spaceFor(n, 4 * n, afterPassTables(n, radices), (fresh) => storePassTables(fresh, n, radices));
  const second = space.reals.subarray(2 * n);
  return { input: space.reals, run: () => (runPasses(space, n, radices) === 0 ? space.reals : second) };
}

/** The least of the lengths 2^k, 3·2^k and 5·2^k that is at least `least`. */
function paddedLength(least: number): number {
  let power = 8;
  while (power < least) power *= 2;
  return [0.625 * power, 0.75 * power].find((length) => length >= least) ?? power;
}

/** Bluestein's method: with cⱼ = exp(-πi·j²/n), Zₖ = cₖ·Σⱼ zⱼ·cⱼ·conj(cₖ₋ⱼ), a convolution of any length from 2n - 2. */
function chirpPlan(n: number): TransformPlan {
  const m = paddedLength(2 * n - 2);
  const radices = radicesOf(primeFactors(m));
  const filter = afterPassTables(m, radices);
  const chirp = filter + 2 * m;
  const space = spaceFor(n, 4 * m, chirp + 2 * n, (fresh) => {
    const { reals } = fresh;
    storePassTables(fresh, m, radices);
    storeChirp(reals.subarray(chirp), n);
    reals.fill(0, 0, 2 * m);
    for (let j = 0; j < n; j++) {
      const mirror = j === 0 ? 0 : m - j;
      reals[2 * j] = reals[2 * mirror] = reals[chirp + 2 * j] / m;
      reals[2 * j + 1] = reals[2 * mirror + 1] = -reals[chirp + 2 * j + 1] / m;
    }
    const result = runPasses(fresh, m, radices) / 8;
    for (let i = 0; i < 2 * m; i++) reals[filter + i] = i % 2 === 0 ? reals[result + i] : -reals[result + i];
  });
  // The inverse transform is the conjugate of the transform of the conjugate, so the filter is stored conjugated.
  function run(): Float64Array {
    space.run.multiply(0, 0, 8 * chirp, 16 * n);
    space.reals.fill(0, 2 * n, 2 * m);
    space.run.multiplyConjugate(runPasses(space, m, radices), 0, 8 * filter, 16 * m);
    space.run.multiplyConjugate(runPasses(space, m, radices), 0, 8 * chirp, 16 * n);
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
export function planFor(n: number): TransformPlan {
  const factors = checkLength(n);
  return factors.some((p) => p > MAX_RADIX) ? chirpPlan(n) : mixedRadixPlan(n, radicesOf(factors));
}
