/** The cubature rule of degree 7 of Genz and Malik (1980), with its embedded rule of degree 5. */
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { largest, powerOfTwo } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";

/** Writes the components of the integrand at `point` to `values`. */
export type VectorIntegrand = (point: Float64Array, values: Float64Array) => void;

export interface Box {
  readonly centre: readonly number[];
  /** Half of each side, negative where the limits descend. */
  readonly radii: readonly number[];
  readonly values: readonly number[];
  readonly errors: readonly number[];
  /** The largest of `errors`. */
  readonly error: number;
  /** The axis with the largest fourth difference, which is the one to halve. */
  readonly axis: number;
}

const NEAR = 0.35856858280031806; // √(9/70)
const FAR = 0.9486832980505138; // √(9/10)
const CORNER = 0.6882472016116853; // √(9/19)

/** The evaluations that one box costs. */
export function pointsPerBox(dimensions: number): number {
  return powerOfTwo(dimensions) + 2 * dimensions * (dimensions + 1) + 1;
}

export class GenzMalikRule {
  /** For the centre, NEAR on one axis, FAR on one, FAR on two, and CORNER on all. */
  private readonly degree7: readonly number[];
  private readonly degree5: readonly number[];
  /** The sum of the samples of each of those five kinds. */
  private readonly sums: readonly Float64Array[];
  private readonly fourthDifference: Float64Array;
  /** The next point, in units of the radii from the centre. */
  private readonly offsets: number[];
  private readonly point: Float64Array;
  private readonly sample: Float64Array;

  constructor(
    private readonly f: VectorIntegrand,
    n: number,
    components: number,
  ) {
    const numerators = [12824 - 9120 * n + 400 * n * n, 2940, 1820 - 400 * n, 200, 6859 / powerOfTwo(n)];
    this.degree7 = numerators.map((numerator) => numerator / 19683);
    this.degree5 = [(729 - 950 * n + 50 * n * n) / 729, 245 / 486, (265 - 100 * n) / 1458, 25 / 729, 0];
    this.sums = numerators.map(() => newReals(components));
    this.fourthDifference = newReals(components);
    this.sample = newReals(components);
    this.point = newReals(n);
    this.offsets = Array.from(this.point);
  }

  apply(centre: readonly number[], radii: readonly number[]): Box {
    const { f, sums, offsets, point, sample, fourthDifference } = this;
    const n = centre.length;
    const addSample = (kind: number, weightInDifference: number): void => {
      for (let i = 0; i < n; i++) point[i] = centre[i] + offsets[i] * radii[i];
      f(point, sample);
      const sum = sums[kind];
      for (let k = 0; k < sample.length; k++) {
        sum[k] += sample[k];
        if (weightInDifference !== 0) fourthDifference[k] += weightInDifference * (sample[k] - sums[0][k]);
      }
    };
    const addPair = (axis: number, offset: number, kind: number, weightInDifference = 0): void => {
      offsets[axis] = -offset;
      addSample(kind, weightInDifference);
      offsets[axis] = offset;
      addSample(kind, weightInDifference);
      offsets[axis] = 0;
    };

    for (const sum of sums) sum.fill(0);
    offsets.fill(0);
    addSample(0, 0);
    const roughness = radii.map((_, i) => {
      fourthDifference.fill(0);
      addPair(i, NEAR, 1, 1);
      addPair(i, FAR, 2, -1 / 7);
      return largest(fourthDifference);
    });
    for (let i = 0; i < n; i++) {
      for (const offset of [-FAR, FAR]) {
        offsets[i] = offset;
        for (let j = 0; j < i; j++) addPair(j, FAR, 3);
      }
      offsets[i] = 0;
    }
    for (let corner = 0; corner < 1 << n; corner++) {
      for (let i = 0; i < n; i++) offsets[i] = (corner >> i) & 1 ? CORNER : -CORNER;
      addSample(4, 0);
    }

    const volume = radii.reduce((product, radius) => 2 * radius * product, 1);
    const combine = (weights: readonly number[], k: number): number =>
      volume * weights.reduce((total, weight, kind) => total + weight * sums[kind][k], 0);
    const values = Array.from(sample, (_, k) => combine(this.degree7, k));
    const errors = values.map((value, k) => Math.abs(value - combine(this.degree5, k)));
    const axis = roughestAxis(roughness, radii, 64 * UNIT_ROUNDOFF * Math.max(largest(sums[0]), largest(sums[2])));
    return { centre, radii, values, errors, error: largest(errors), axis };
  }
}

/** The widest of the axes whose fourth differences are the largest to within `noise`; of those, the first. */
function roughestAxis(roughness: readonly number[], radii: readonly number[], noise: number): number {
  const least = largest(roughness) - noise;
  const widths = radii.map((radius, i) => (roughness[i] < least ? -1 : Math.abs(radius)));
  return widths.indexOf(Math.max(...widths));
}
