/** The complex transform Zₖ = Σⱼ zⱼ·exp(-2πi·j·k/n), unscaled, in O(n log n) operations at every length. */
import { ResourceError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { oddPass, passOfFour, passOfTwo, storeProduct } from "./passes.js";
import { rootsOfUnity, storeRoot } from "./roots.js";

/** Complex arrays hold real and imaginary parts in turn, and may be longer than the transform. */
export interface Plan {
  readonly input: Float64Array;
  /** Spoils `input`. The result is valid until the next run. */
  run(): Float64Array;
}

/** 2^25: a plan of this length takes 1.5 GB, and one for a prime near it over 4 GB. */
const MAX_LENGTH = 33_554_432;

/** A pass costs about p operations for each element; past this, Bluestein's two longer transforms cost less. */
const MAX_RADIX = 61;

/** The latest plans are kept, within these limits. Their tables take longer to make than a transform does. */
const MAX_KEPT_PLANS = 8;
const MAX_KEPT_LENGTH = 262_144;

let keptPlans: Map<number, Plan> | undefined;

/** In ascending order, with repeats. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p++) for (; rest % p === 0; rest /= p) factors.push(p);
  return rest > 1 ? [...factors, rest] : factors;
}

function mixedRadixPlan(n: number): Plan {
  const factors = primeFactors(n);
  const fours = (factors.lastIndexOf(2) + 1) >> 1;
  const radices = [...new Array<number>(fours).fill(4), ...factors.slice(2 * fours)];
  const [input, spare, roots] = [newReals(2 * n), newReals(2 * n), rootsOfUnity(n)];
  function run(): Float64Array {
    let [x, y] = [input, spare];
    let span = 2;
    for (const p of radices) {
      if (p === 4) passOfFour(x, y, roots, span);
      else if (p === 2) passOfTwo(x, y, roots, span);
      else oddPass(x, y, roots, span, p);
      [x, y] = [y, x];
      span = Math.imul(span, p);
    }
    return x;
  }
  return { input, run };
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
  const { input, run: transform } = mixedRadixPlan(m);
  const chirp = newReals(2 * n);
  for (let j = 0; j < n; j++) {
    storeRoot(chirp, j, (j * j) % (2 * n), n);
    input[2 * j] = input[2 * ((m - j) % m)] = chirp[2 * j] / m;
    input[2 * j + 1] = input[2 * ((m - j) % m) + 1] = -chirp[2 * j + 1] / m;
  }
  const filter = newReals(2 * m);
  filter.set(transform());
  function run(): Float64Array {
    for (let j = 0; j < 2 * n; j += 2) storeProduct(input, j, input[j], input[j + 1], chirp[j], chirp[j + 1]);
    input.fill(0, 2 * n);
    // The inverse transform is the conjugate of the transform of the conjugate.
    let z = transform();
    for (let j = 0; j < 2 * m; j += 2) storeProduct(input, j, z[j], -z[j + 1], filter[j], -filter[j + 1]);
    z = transform();
    for (let j = 0; j < 2 * n; j += 2) storeProduct(z, j, z[j], -z[j + 1], chirp[j], chirp[j + 1]);
    return z;
  }
  return { input, run };
}

function keep(plans: Map<number, Plan>, n: number, plan: Plan): void {
  let total = [...plans.keys()].reduce((sum, length) => sum + length, n);
  for (const oldest of plans.keys()) {
    if (plans.size < MAX_KEPT_PLANS && total <= MAX_KEPT_LENGTH) break;
    plans.delete(oldest);
    total -= oldest;
  }
  plans.set(n, plan);
}

/** For n ≥ 1. @throws ResourceError */
export function planFor(n: number): Plan {
  keptPlans ??= new Map();
  const kept = keptPlans.get(n);
  if (kept !== undefined) return kept;
  if (n > MAX_LENGTH) throw new ResourceError(`a transform may have up to ${MAX_LENGTH} points, but has ${n}`);
  const plan = primeFactors(n).some((p) => p > MAX_RADIX) ? chirpPlan(n) : mixedRadixPlan(n);
  if (n <= MAX_KEPT_LENGTH) keep(keptPlans, n, plan);
  return plan;
}
