import { checkFiniteNumbers, checkObject } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { type Rows, readRows } from "../base/rows.js";
import { Interpolator, solveGrid } from "./interpolator.js";
import { sortSites } from "./sites.js";
import { Spline } from "./spline.js";
import { Surface } from "./surface.js";

/**
 * The cubic spline through the points (x[i], y[i]), with the "not-a-knot" condition at both ends. The abscissae are
 * distinct, in any order. Two points give the line through them, and three the parabola.
 */
export function interpolateSpline(data: { x: ArrayLike<number>; y: ArrayLike<number> }): Spline {
  checkObject("data", data);
  const { x, y } = data;
  const { sites, indices } = sortSites("x", x);
  checkFiniteNumbers("y", y, sites.length);
  const interpolator = new Interpolator(sites);
  const coefficients = newReals(interpolator.count);
  for (let i = 0; i < sites.length; i++) coefficients[i] = y[indices[i]];
  if (!interpolator.solve(coefficients, 0, 1)) {
    throw new ArgumentError("x", x, "be spaced evenly enough for double precision");
  }
  if (!coefficients.every(Number.isFinite)) throw new ArgumentError("y", y, "give coefficients that do not overflow");
  return new Spline({ knots: interpolator.knots, coefficients });
}

/**
 * The bicubic spline with the value `z[i][j]`, or `z[i * y.length + j]`, at (x[i], y[j]). Each axis is treated as by
 * `interpolateSpline`, so the grid lines may come in any order, and two are enough.
 */
export function interpolateSurface(data: { x: ArrayLike<number>; y: ArrayLike<number>; z: Rows }): Surface {
  checkObject("data", data);
  const x = sortSites("x", data.x);
  const y = sortSites("y", data.y);
  const z = readRows("z", data.z, x.sites.length, y.sites.length);
  const alongX = new Interpolator(x.sites);
  const alongY = new Interpolator(y.sites);
  const coefficients = newReals(alongX.count * alongY.count);
  x.indices.forEach((row, i) => {
    for (let j = 0; j < y.sites.length; j++)
      coefficients[i * alongY.count + j] = z[row * y.sites.length + y.indices[j]];
  });
  if (!solveGrid(alongX, alongY, coefficients)) {
    throw new ArgumentError("z", data.z, "be small enough, and x and y spaced evenly enough, for double precision");
  }
  return new Surface({ xKnots: alongX.knots, yKnots: alongY.knots, coefficients });
}
