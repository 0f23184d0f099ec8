/** Seeded problems, and dense matrices to judge their solutions by. */
import fc from "fast-check";
import { Random } from "../../native-ref/checking/random.js";
import { dot, largest, times } from "../support/arrays.js";

export const UNIT = 2 ** -53;

export const ascending = (values: number[]) => values.toSorted((a, b) => a - b);
export const evenKnots = (count: number) => times(count, (i) => (i + 1) / (count + 1));

export function forSeeds(numRuns: number, check: (random: Random) => void) {
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => check(new Random(seed))),
    { numRuns },
  );
}

/** B-spline j straight from its defining recurrence, continuous from the right except at the upper end. */
function bSpline(t, j, degree, x) {
  if (degree === 0) return Number(t[j] <= x && (x < t[j + 1] || (x === t.at(-1) && j === t.length - 5)));
  const term = (first, distance) =>
    t[first + degree] > t[first] ? (distance / (t[first + degree] - t[first])) * bSpline(t, first, degree - 1, x) : 0;
  return term(j, x - t[j]) + term(j + 1, t[j + degree + 1] - x);
}

export const basisRow = (knots, x: number) => times(knots.length - 4, (j) => bSpline(knots, j, 3, x));

export function tensorRow(xKnots, yKnots, x: number, y: number) {
  const alongY = basisRow(yKnots, y);
  return basisRow(xKnots, x).flatMap((a) => alongY.map((b) => a * b));
}

/** The weighted sum of squares, and its gradient over the size of the gradient's terms. */
export function judge(rows: number[][], values, weights, c) {
  const residuals = rows.map((row, i) => weights[i] * (dot(row, c) - values[i]));
  const gradient = times(c.length, (j) =>
    dot(
      rows.map((row, i) => weights[i] * row[j]),
      residuals,
    ),
  );
  const scale = dot(weights, weights) * (largest(values) + largest(c));
  return { sumOfSquares: dot(residuals, residuals), slope: largest(gradient) / scale };
}

/** From one point in an interval to more than a block's worth, with ties and multiple knots. */
export function randomCurve(random: Random) {
  const knots = evenKnots(random.integer(0, 6)).flatMap((knot) => times(random.pick([1, 1, 1, 2, 3, 4]), () => knot));
  const scattered = times(random.pick([0, 10, 60, 1500]), () => random.uniform());
  const sites = [...times(36, (i) => i / 35), ...scattered];
  const x = ascending([...sites, ...times(random.integer(0, 9), () => random.pick(sites))]);
  return { x, y: x.map(() => random.normal()), weights: x.map(() => random.logUniform(0.1, 10)), knots };
}

export function randomSurface(random: Random, count = random.pick([150, 250, 700])) {
  const x = [0, 1, ...times(count - 2, () => random.uniform())];
  const y = [0, 1, ...times(count - 2, () => random.uniform())];
  const [xKnots, yKnots] = [evenKnots(random.integer(0, 3)), evenKnots(random.integer(0, 3))];
  return { x, y, z: x.map(() => random.normal()), weights: x.map(() => random.logUniform(0.1, 10)), xKnots, yKnots };
}
