/**
 * Tells rounding noise from data. If column i is a combination x of the kept columns before it, its diagonal should be
 * zero, but rounding leaves about 2^-53·‖D (x, 1)‖, with D the norms of the columns. Dividing by that would give
 * coefficients that mean nothing.
 */
import { newReals } from "../memory.js";
import type { Band } from "./band.js";
import { hypotenuse } from "./scaling.js";
import { type DropRule, type Truncation, truncate } from "./truncation.js";

/** 2^-47: the rounding errors of a reduction stay below this share of a column's norm. */
const NOISE_LEVEL = 7.105427357601002e-15;

/** The probe's elements are about 1. If neglected terms reach this in its solution, they may be all that is behind a row. */
const MAX_NEGLECTED = 1 / 64;

/** Projections that estimate a norm. All are ten times too small about once in 2,000 tries. */
const PROJECTIONS = 3;

/** 2^-40 to 2^-15: diagonals below these shares of the least weight may be given up, to make x smaller. */
const FLOORS = [
  9.094947017729282e-13, 2.9103830456733704e-11, 9.313225746154785e-10, 2.9802322387695312e-8, 9.5367431640625e-7,
  3.0517578125e-5,
];

/** Fixed numbers without pattern, of magnitudes from 1/2 to 3/2, from a linear congruential sequence. */
function probe(length: number): Float64Array {
  const z = newReals(length);
  for (let i = 0, state = 0; i < length; i++) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    z[i] = state / 0x8000_0000 + (state < 0 ? -0.5 : 0.5);
  }
  return z;
}

/** Judges a diagonal as if x were zero, which is safe whatever the other columns are. */
function plainNoise(norms: Float64Array): DropRule {
  return (i, diagonal) => diagonal <= NOISE_LEVEL * norms[i];
}

/** Judges a diagonal with x, from a forward substitution Rᵀy = D p: the numerator of y[i] is p·D (-x, 1). */
function magnifiedNoise(norms: Float64Array): DropRule {
  const p = probe(PROJECTIONS * norms.length);
  const y = newReals(p.length);
  return (i, diagonal, kept) => {
    let size = norms[i];
    for (let at = i; at < p.length; at += norms.length) {
      let numerator = p[at] * norms[i];
      for (let k = Math.min(i, kept.width - 1); k > 0; k--) numerator -= kept.reals[kept.row(i - k) + k] * y[at - k];
      y[at] = numerator / kept.diagonal(i);
      size = Math.max(size, Math.abs(numerator));
    }
    const isNoise = !(diagonal > NOISE_LEVEL * size);
    for (let at = i; isNoise && at < p.length; at += norms.length) y[at] = 0;
    return isNoise;
  };
}

/**
 * Whether the kept rows are independent by more than what separates them from the true ones: rounding, and the dropped
 * diagonals. If not, some right-hand side has a solution on which those terms are as large as the right-hand side itself.
 */
function areIndependent({ kept, diagonals, solve }: Truncation, norms: Float64Array): boolean {
  const neglected = solve(probe(kept.size)).reduce((norm, c, i) => {
    const dropped = kept.diagonal(i) === 0 ? diagonals[i] : 0;
    return hypotenuse(norm, c * (dropped + NOISE_LEVEL * norms[i]));
  }, 0);
  return neglected <= MAX_NEGLECTED;
}

function largestDropped({ kept, diagonals }: Truncation): number {
  return diagonals.reduce((most, diagonal, i) => (kept.diagonal(i) === 0 ? Math.max(most, diagonal) : most), 0);
}

/** An equivalent triangle without the rows that are plainly noise. Their right-hand sides join its residual. */
export function withoutNoise(triangle: Band): Band {
  const { kept } = truncate(triangle, plainNoise(triangle.columnNorms()));
  if (kept !== triangle) kept.addResidual(triangle.residual);
  return kept;
}

/**
 * As `truncate` with `isSmall` for its rule, and also drops the diagonals that are noise.
 *
 * With fewer points than columns x is often huge though the rows are well conditioned, and to drop a diagonal that x
 * makes uncertain would only spoil them. So x counts only if the rows kept without it are in doubt, and prove too many.
 * Dropping a diagonal changes the problem by its size. So if the uncertain ones are large, it may cost less to drop the
 * tiny ones that make them so, and the least change wins.
 * @param lightest the least weight in the triangle
 */
export function truncateAboveNoise(
  triangle: Band,
  isSmall: (diagonal: number) => boolean,
  lightest: number,
): Truncation {
  const { arena } = triangle;
  const mark = arena.used;
  const norms = triangle.columnNorms();

  /** Each call takes the arena's space from the one before. */
  function truncateBy(noise: (norms: Float64Array) => DropRule, floor: number): Truncation {
    arena.used = mark;
    const isNoise = noise(norms);
    return truncate(
      triangle,
      (i, diagonal, kept) => isSmall(diagonal) || diagonal < floor || isNoise(i, diagonal, kept),
    );
  }

  const plain = truncateBy(plainNoise, 0);
  if (areIndependent(plain, norms)) return plain;
  const strict = truncateBy(magnifiedNoise, 0);
  if (strict.rank >= plain.rank) return truncateBy(plainNoise, 0);
  let best = { floor: 0, change: largestDropped(strict) };
  for (const floor of FLOORS.map((share) => share * lightest)) {
    if (floor >= best.change) break;
    const change = largestDropped(truncateBy(magnifiedNoise, floor));
    if (change < best.change) best = { floor, change };
  }
  return truncateBy(magnifiedNoise, best.floor);
}
