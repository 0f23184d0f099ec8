/** Keeps a fit clear of overflow and underflow. Every factor is a power of two, so scaling rounds nothing. */

/** 2^900: the most that a scaled weight, or its product with a scaled value, may be. The rest is room for sums. */
const CEILING = 8.452712498170644e270;

/** 2^1000. */
const LARGEST_FACTOR = 1.0715086071862673e301;

/** Values with their weights, all 1 if there are none. The arrays may be longer than `count`. */
export interface Observations {
  readonly count: number;
  readonly values: ArrayLike<number>;
  readonly weights: ArrayLike<number> | undefined;
}

export interface Scaling {
  readonly weightFactor: number;
  readonly valueFactor: number;
  /** The least scaled weight that is not zero, in magnitude; Infinity if there is none. */
  readonly lightest: number;
  /** Whether a ratio of two weights may be too close to underflow for the kernel's reflections. */
  readonly isLopsided: boolean;
}

/** √(a² + b²), without overflow or underflow. */
export function hypotenuse(a: number, b: number): number {
  const squares = a * a + b * b;
  if (squares > 1 / CEILING && squares < CEILING) return Math.sqrt(squares);
  const larger = Math.max(Math.abs(a), Math.abs(b));
  if (larger === 0) return 0;
  return larger * Math.sqrt((a / larger) * (a / larger) + (b / larger) * (b / larger));
}

/** A power of two, at most 2^1000, that takes `size` into [1, 2) if one can; 1 for zero or Infinity. */
function normaliser(size: number): number {
  if (size === 0 || !Number.isFinite(size)) return 1;
  let factor = 1;
  while (size * factor >= 2) factor /= 2;
  while (size * factor < 1 && factor < LARGEST_FACTOR) factor *= 2;
  return factor;
}

/**
 * Centres the weights on 1, and moves the values only if they are small, or too large for the weights.
 * Weights must be finite. The values of points without weight are ignored.
 */
export function chooseScaling({ count, values, weights }: Observations): Scaling {
  let lightest = Infinity;
  let heaviest = 0;
  let largestValue = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights === undefined ? 1 : Math.abs(weights[i]);
    if (weight === 0) continue;
    if (weight < lightest) lightest = weight;
    if (weight > heaviest) heaviest = weight;
    const size = Math.abs(values[i]);
    if (size > largestValue) largestValue = size;
  }
  const weightFactor = Math.min(normaliser(Math.sqrt(lightest) * Math.sqrt(heaviest)), CEILING * normaliser(heaviest));
  const toUnit = normaliser(largestValue);
  const headroom = CEILING * normaliser(heaviest * weightFactor);
  return {
    weightFactor,
    valueFactor: Math.min(Math.max(1, toUnit), headroom * toUnit),
    lightest: Math.max(lightest * weightFactor, Number.MIN_VALUE),
    isLopsided: heaviest > CEILING * lightest,
  };
}

/** The weighted sum of squares, from the norm of the scaled residuals. */
export function unscaledSumOfSquares(norm: number, { weightFactor, valueFactor }: Scaling): number {
  // Factors on opposite sides of 1 have a safe product; others move the norm the same way, one after the other.
  const areOpposed = weightFactor > 1 !== valueFactor > 1;
  const unscaled = areOpposed ? norm / (weightFactor * valueFactor) : norm / weightFactor / valueFactor;
  return unscaled * unscaled;
}
