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
  readonly heaviest: number;
}

/** For a reduction of the data as they are, which takes no notice of the range of the weights. */
export const UNSCALED: Scaling = { weightFactor: 1, valueFactor: 1, lightest: 1, heaviest: 1 };

/** A power of two, at most 2^1000, that takes `size` into [1, 2) if one can; 1 for zero or Infinity. */
function normaliser(size: number): number {
  if (size === 0 || !Number.isFinite(size)) return 1;
  let factor = 1;
  while (size * factor >= 2) factor /= 2;
  while (size * factor < 1 && factor < LARGEST_FACTOR) factor *= 2;
  return factor;
}

/** The least and the greatest magnitude of the weights that are not zero. */
function weightRange({ count, weights }: Observations): [number, number] {
  if (weights === undefined) return [1, 1];
  let lightest = Infinity;
  let heaviest = 0;
  for (let i = 0; i < count; i++) {
    const weight = Math.abs(weights[i]);
    if (weight < lightest && weight > 0) lightest = weight;
    if (weight > heaviest) heaviest = weight;
  }
  return [lightest, heaviest];
}

/** The largest magnitude among the values that have weight. */
export function largestWeighted({ count, values, weights }: Observations): number {
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const size = Math.abs(values[i]);
    if (size > largest && weights?.[i] !== 0) largest = size;
  }
  return largest;
}

/**
 * Centres the weights on 1, and moves the values only if they are small, or too large for the weights.
 * Weights must be finite. The values of points without weight are ignored.
 */
export function chooseScaling(observations: Observations): Scaling {
  const [lightest, heaviest] = weightRange(observations);
  return scalingFor(lightest, heaviest, largestWeighted(observations));
}

/** As `chooseScaling`, from the range of the weights that are not zero and the largest magnitude of their values. */
export function scalingFor(lightest: number, heaviest: number, largestValue: number): Scaling {
  const weightFactor = Math.min(normaliser(Math.sqrt(lightest) * Math.sqrt(heaviest)), CEILING * normaliser(heaviest));
  const toUnit = normaliser(largestValue);
  const headroom = CEILING * normaliser(heaviest * weightFactor);
  return {
    weightFactor,
    valueFactor: Math.min(Math.max(1, toUnit), headroom * toUnit),
    lightest: Math.max(lightest * weightFactor, Number.MIN_VALUE),
    heaviest: heaviest * weightFactor,
  };
}

/** The weighted sum of squares, from the norm of the scaled residuals. */
export function unscaledSumOfSquares(norm: number, { weightFactor, valueFactor }: Scaling): number {
  // Factors on opposite sides of 1 have a safe product; others move the norm the same way, one after the other.
  const areOpposed = weightFactor > 1 !== valueFactor > 1;
  const unscaled = areOpposed ? norm / (weightFactor * valueFactor) : norm / weightFactor / valueFactor;
  return unscaled * unscaled;
}
