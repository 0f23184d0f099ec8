/**
 * A surface from data on lines of constant y, in two stages (Clenshaw and Hayes, 1965). Each line is fitted in x, on a
 * domain of its own. Then each coefficient is fitted across the lines, weighted by the reciprocal of its standard
 * deviation. That is the least squares surface only if the lines share their points and weights.
 */
import { UNIT_ROUNDOFF } from "../../base/constants.js";
import type { Domain } from "../../base/domain.js";
import { largest, unitScale } from "../../base/magnitudes.js";
import { newReals } from "../../base/memory.js";
import { normalised, seriesAt } from "../terms.js";
import { type CurveSamples, curvePoints } from "./curve-points.js";
import { reducePoints } from "./reduction.js";
import { fitWithin, multiplesOf } from "./subspace.js";

export interface DataLine {
  /** In order of x. */
  readonly samples: CurveSamples;
  readonly domain: Domain;
}

/** The fit along an axis has `terms` coefficients, and is a multiple of the series `factor`. */
export interface AxisModel {
  readonly terms: number;
  readonly factor: Float64Array;
}

interface FitAlong {
  readonly coefficients: Float64Array;
  readonly deviations: Float64Array;
}

/** None if too few distinct points have weight, apart from those at zeros of the factor. */
function fitAlong({ samples, domain }: DataLine, model: AxisModel): FitAlong | undefined {
  const [{ terms }, size] = [model, unitScale(largest(model.factor))];
  const factor = model.factor.map((c) => c * size);
  const noise = 8 * UNIT_ROUNDOFF * factor.reduce((sum, c, k) => sum + (k + 1) * Math.abs(c), 0);
  const fixedValue = (i: number): number | undefined =>
    Math.abs(seriesAt(factor, normalised(samples.x[i], ...domain))) <= noise ? 0 : undefined;
  const { triangle, scale, distinct } = reducePoints({ ...curvePoints(samples, domain), fixedValue }, terms);
  if (distinct <= terms - factor.length) return undefined;
  const fit = fitWithin(triangle, multiplesOf(factor, terms));
  return { coefficients: fit.coefficients, deviations: fit.deviations().map((deviation) => deviation * scale) };
}

/**
 * @param y of the lines, strictly increasing. Its range is the domain.
 * @returns the coefficients, a row for each term in x; or the line with too few points, which is -1 for too few lines
 * @throws ResourceError
 */
export function fitLines(
  lines: readonly DataLine[],
  y: Float64Array,
  inX: AxisModel,
  inY: AxisModel,
): Float64Array | number {
  const fits: FitAlong[] = [];
  for (const line of lines) {
    const fit = fitAlong(line, inX);
    if (fit === undefined) return fits.length;
    fits.push(fit);
  }
  const coefficients = newReals(inX.terms * inY.terms);
  // One line has no range, so it stands in the middle of any.
  const [across, domain]: [Float64Array, Domain] = y.length > 1 ? [y, [y[0], y[y.length - 1]]] : [newReals(1), [-1, 1]];
  for (let i = 0; i < inX.terms; i++) {
    // A coefficient has no deviation if the factor makes it 0 on every line.
    const weights = fits.map(({ deviations }) => (deviations[i] === 0 ? 1 : 1 / deviations[i]));
    const fit = fitAlong({ samples: { x: across, y: fits.map((line) => line.coefficients[i]), weights }, domain }, inY);
    if (fit === undefined) return -1;
    coefficients.set(fit.coefficients, i * inY.terms);
  }
  return coefficients;
}
