import { type LineFit, type LineVariable, regress } from "../../../src/regression/line.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import type { RealCell } from "../../runtime/types.js";

export const spec: Family = {
  purpose: "Simple linear regression, y = a + b·x",
  notes: "The C form is no twin: it takes weights, can fix a at 0, and returns fewer figures.",
  core: "fitLine",
  stems: "correg_linregs_const",
  arguments: {
    n: "integer: Number of points",
    x: "real[n]: The independent variable",
    y: "real[n]: The dependent variable",
    result:
      "out real[20]: Means of x and y; their standard deviations; r; b and a; their standard errors; their t values; sum of squares, degrees of freedom, mean square and F of the regression; the first three of those for the residuals; the first two in total",
  },
  errors: {
    badMean: "NE_BAD_PARAM choice[mean]",
    tooFew: "1† NE_INT_ARG_LT require[n > 2] clRequire[n >= (mean == 'M' ? 2 : 1)]",
    negativeWeight: "NE_NEG_WEIGHT: a weight is negative or not finite",
    fewWeights: "NE_WT_LOW: there are fewer positive weights than coefficients",
    lightWeights: "NE_SW_LOW: the sum of the weights does not exceed the number of coefficients",
    constant: "2† NE_X_OR_Y_IDEN: all `x` or all `y` are equal; for a line through the origin, to 0",
    noFreedom: "NE_ZERO_DOF_RESID: there are as many points as coefficients",
    exact: "NW_RSS_EQ_ZERO warning: the fit is exact",
  },
  cl: {
    oldNames: "nag_simple_linear_regression",
    call: "mean n x y wt a b a_serr b_serr rsq rss df",
    arguments: {
      mean: "character enum[M=Nag_AboutMean Z=Nag_AboutZero] from['M']: M fits a, and Z fixes it at 0",
      wt: "real[n] nullable: Weights of the squared residuals, or null for all 1",
      a: "out real: The intercept",
      b: "out real: The slope",
      a_serr: "out real: Standard error of the intercept",
      b_serr: "out real: Standard error of the slope",
      rsq: "out real: The share of the sum of squares of `y`, about its mean or about 0, that the line explains",
      rss: "out real: Weighted residual sum of squares",
      df: "out real: Its degrees of freedom: the sum of the weights, less the number of coefficients",
    },
    evidence: "inferred",
  },
};

function frequencyFault(weights: Float64Array, coefficients: number): ResultOf<"g02ca"> {
  const i = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (i >= 0) return scalarFault("negativeWeight", `wt[${i}]`, weights[i], "finite and at least 0");
  const positive = weights.filter((weight) => weight > 0).length;
  if (positive < coefficients)
    return fault("fewWeights", `\`wt\` needs ${coefficients} positive, but has ${positive}.`);
  const sum = weights.reduce((total, weight) => total + weight);
  return sum > coefficients
    ? undefined
    : fault("lightWeights", `\`wt\` sums to ${sum}, but must exceed ${coefficients}.`);
}

function constantFault(name: string, { mean, standardDeviation }: LineVariable): Fault<"constant"> | undefined {
  return standardDeviation === 0 ? fault("constant", `Every element of \`${name}\` is ${mean}.`) : undefined;
}

/** A ratio that overflows is given as the largest double. */
function capped(ratio: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, ratio));
}

function table(fit: LineFit, n: number): Float64Array {
  const { x, y, slope, intercept } = fit;
  const { regression, residual, total } = fit.sumsOfSquares;
  return Float64Array.from([
    ...[x.mean, y.mean, x.standardDeviation, y.standardDeviation, fit.correlation],
    ...[slope.value, intercept.value, slope.standardError, intercept.standardError],
    ...[capped(slope.t), capped(intercept.t), regression, 1, regression, capped(slope.t * slope.t)],
    ...[residual, n - 2, residual / (n - 2), total, n - 1],
  ]);
}

export function body(call: CallOf<"g02ca">): ResultOf<"g02ca"> {
  const { n, wt, result } = call;
  const [throughOrigin, frequencies] = [call.mean === "Z", wt ? leadingReals(wt, n) : undefined];
  const fit = regress({ x: leadingReals(call.x, n), y: leadingReals(call.y, n), frequencies, throughOrigin });
  const refusal =
    (frequencies && frequencyFault(frequencies, throughOrigin ? 1 : 2)) ??
    constantFault("x", fit.x) ??
    constantFault("y", fit.y);
  if (refusal !== undefined) return refusal;
  if (result !== undefined) return void storeReals(table(fit, n), result);
  if (fit.degreesOfFreedom === 0) return fault("noFreedom", `\`n\` is ${n}, which leaves the residuals no freedom.`);
  const { slope, intercept, correlation, sumsOfSquares } = fit;
  const values = [intercept.value, slope.value, intercept.standardError, slope.standardError];
  values.push(correlation * correlation, sumsOfSquares.residual, fit.degreesOfFreedom);
  const cells = [call.a, call.b, call.a_serr, call.b_serr, call.rsq, call.rss, call.df] as RealCell[];
  for (const [k, cell] of cells.entries()) writeCell(cell, values[k]);
  return Math.abs(slope.t) === Infinity ? fault("exact", "The residual sum of squares is 0.") : undefined;
}
