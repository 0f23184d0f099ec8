/** Series that stand for a function, from its values at Chebyshev points. */

import { checkCount, checkFiniteNumber, checkOptions } from "../base/arguments.js";
import { checkFunction } from "../base/callbacks.js";
import { domainCopy } from "../base/domain.js";
import { newReals } from "../base/memory.js";
import { alongAxes, checkedPair, type RectangleInput, rectangleCopy, splitRows } from "./axes.js";
import { extremaIn, seriesThrough } from "./extrema.js";
import { ChebyshevSeries } from "./series.js";
import { ChebyshevSurface } from "./surface.js";

function sample<Point extends number[]>(f: (...point: Point) => number, ...point: Point): number {
  checkFunction("f", f);
  const value = f(...point);
  if (!Number.isFinite(value)) checkFiniteNumber(`f(${point.join(", ")})`, value);
  return value;
}

/**
 * The polynomial that agrees with `f` at the `degree + 1` extrema of a Chebyshev polynomial, which include the ends of
 * the domain, by default [-1, 1]. For a smooth `f`, the last coefficients show the size of the error.
 * @throws ArgumentError, ResourceError
 */
export function interpolateChebyshev(
  f: (x: number) => number,
  options: { degree: number; domain?: ArrayLike<number> },
): ChebyshevSeries {
  checkOptions(options, ["degree", "domain"]);
  const { degree, domain = [-1, 1] } = options;
  checkCount("degree", degree, 0);
  const values = extremaIn(domainCopy("domain", domain), degree).map((x) => sample(f, x));
  return new ChebyshevSeries({ coefficients: seriesThrough(values), domain });
}

/** As `interpolateChebyshev`, on the grid of such points in x and y. @throws ArgumentError, ResourceError */
export function interpolateChebyshevSurface(
  f: (x: number, y: number) => number,
  options: { degrees: ArrayLike<number>; domain?: RectangleInput },
): ChebyshevSurface {
  checkOptions(options, ["degrees", "domain"]);
  const [degrees, domain] = [checkedPair("degrees", options.degrees), rectangleCopy(options.domain)];
  const rows = splitRows(newReals((degrees[0] + 1) * (degrees[1] + 1)), degrees[1] + 1);
  const [x, y] = [extremaIn(domain.x, degrees[0]), extremaIn(domain.y, degrees[1])];
  for (const [i, row] of rows.entries()) row.set(y.map((along) => sample(f, x[i], along)));
  return new ChebyshevSurface({ coefficients: alongAxes(rows, seriesThrough, seriesThrough), domain });
}
