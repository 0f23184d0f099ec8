/** A naive oracle for splines, and generators of splines for property tests. */
import fc from "fast-check";
import { dot } from "../support/arrays.js";

/** B-spline j of a degree, or its derivative, straight from the defining recurrences. */
function bSpline(t, j, degree, x, order, fromLeft) {
  if (degree === 0) return Number(fromLeft ? t[j] < x && x <= t[j + 1] : t[j] <= x && x < t[j + 1]);
  const term = (first, factor) => {
    const width = t[first + degree] - t[first];
    return width === 0 ? 0 : (factor / width) * bSpline(t, first, degree - 1, x, Math.max(order - 1, 0), fromLeft);
  };
  if (order > 0) return term(j, degree) - term(j + 1, degree);
  return term(j, x - t[j]) + term(j + 1, t[j + degree + 1] - x);
}

/** All the cubic B-splines at x, or their derivatives. At an end of the domain they are limits from inside. */
export function naiveBasis(t, x, order = 0, side = "right") {
  const fromLeft = x === t[t.length - 4] || (side === "left" && x > t[3]);
  return Array.from({ length: t.length - 4 }, (_, j) => bSpline(t, j, 3, x, order, fromLeft));
}

export function naiveCurve({ knots, coefficients }, x, order = 0, side = "right") {
  return dot(naiveBasis(knots, x, order, side), coefficients);
}

export function naiveSurface({ xKnots, yKnots, coefficients }, x, y, xOrder = 0, yOrder = 0) {
  const alongY = naiveBasis(yKnots, y, yOrder);
  const rows = naiveBasis(xKnots, x, xOrder);
  return dot(
    rows,
    rows.map((_, i) => dot(alongY, coefficients.slice(i * alongY.length))),
  );
}

export const values = (length) =>
  fc.array(
    fc.integer({ min: -1000, max: 1000 }).map((k) => k / 100),
    { minLength: length, maxLength: length },
  );

/** On a coarse lattice, so that knots of every multiplicity occur, inside and at the ends. */
const knotVectors = fc
  .array(fc.integer({ min: -6, max: 6 }), { minLength: 8, maxLength: 22 })
  .map((knots) => knots.sort((a, b) => a - b).map((knot) => knot * 0.7))
  .filter((knots) => knots[3] < knots[knots.length - 4]);

/** Points of the domain, half of them on knots. */
function pointsIn(knots) {
  const [low, high] = [knots[3], knots[knots.length - 4]];
  const between = fc.integer({ min: 1, max: 999 }).map((k) => low + ((high - low) * k) / 1000);
  return fc.oneof(fc.constantFrom(...knots.slice(3, -3)), between);
}

const somePointsIn = (knots) => fc.array(pointsIn(knots), { minLength: 2, maxLength: 6 });

export const curves = knotVectors.chain((knots) =>
  fc.record({ knots: fc.constant(knots), coefficients: values(knots.length - 4), x: somePointsIn(knots) }),
);

export const surfaces = fc.tuple(knotVectors, knotVectors).chain(([xKnots, yKnots]) =>
  fc.record({
    xKnots: fc.constant(xKnots),
    yKnots: fc.constant(yKnots),
    coefficients: values((xKnots.length - 4) * (yKnots.length - 4)),
    x: somePointsIn(xKnots),
    y: somePointsIn(yKnots),
  }),
);

export const anyFinite = fc.double({ noNaN: true, noDefaultInfinity: true });

/** Knots of any finite magnitudes. */
export const wildKnots = fc
  .array(anyFinite, { minLength: 8, maxLength: 11 })
  .map((knots) => knots.sort((a, b) => a - b))
  .filter((knots) => knots[3] < knots[knots.length - 4]);
