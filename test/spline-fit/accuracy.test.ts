import { describe, expect, it } from "vitest";
import { fitSpline, fitSurface } from "../../src/index.js";
import { dot, largest } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { callE02ba, callE02da, FORMS } from "./calls.js";
import { UNIT } from "./problems.js";

/** Weights magnify rounding errors by about their ratio, and pivoting takes over once that passes 2^16. */
function relativeError({ weights, unweightedCondition }) {
  const ratio = largest(weights) / Math.min(...weights.filter(Boolean));
  return 16 * UNIT * unweightedCondition * Math.min(ratio, 2 ** 16);
}

function expectSolution(problem, coefficients, sumOfSquares) {
  const error = relativeError(problem);
  expectClose(coefficients, problem.coefficients, { absolute: error * largest(problem.coefficients) }, "coefficients");
  // Only an exact fit is judged against the size of the data, which a heavy point would make meaningless.
  const absolute = problem.sumOfSquares === 0 ? error ** 2 * dot(problem.weights, problem.weights) : 0;
  const relative = problem.sumOfSquares < 1e-5 ? 1e3 * error : error;
  expectClose(sumOfSquares, problem.sumOfSquares, { absolute, relative }, "sum of squares");
}

const curveOf = ({ x, y, weights, knots }) => ({ x, y, weights, knots });
const surfaceOf = ({ x, y, z, weights, xKnots, yKnots }) => ({ x, y, z, weights, xKnots, yKnots });

describe.each(golden("spline-fit/curves").cases)("curve: $name", (problem) => {
  it("fitSpline matches mpmath, with the data in order and reversed", () => {
    const [x, y, weights] = [problem.x, problem.y, problem.weights].map((values) => values.toReversed());
    for (const fit of [fitSpline(curveOf(problem)), fitSpline({ x, y, weights, knots: problem.knots })]) {
      expect(fit.rank).toBe(problem.rank);
      expectSolution(problem, fit.spline.coefficients, fit.residualSumOfSquares);
    }
  });

  it.each(FORMS)("e02ba (%s) matches mpmath, or refuses a deficient rank", (form) => {
    const { status, c, ss } = callE02ba(form, problem);
    expect(status === 0).toBe(problem.rank === problem.coefficients.length);
    if (status === 0) expectSolution(problem, c, ss);
  });

  it("matches mpmath when mirrored, so that the rows come in the opposite order", () => {
    const mirror = (values) => values.map((value) => -value).reverse();
    const fit = fitSpline({ ...curveOf(problem), x: problem.x.map((site) => -site), knots: mirror(problem.knots) });
    // A point on a fourfold knot changes sides.
    const isSymmetric = !problem.knots.some((knot, i) => knot === problem.knots[i + 3]);
    expect(fit.rank).toBe(problem.rank);
    if (isSymmetric) expectSolution(problem, fit.spline.coefficients.toReversed(), fit.residualSumOfSquares);
  });
});

describe.each(golden("spline-fit/surfaces").cases)("surface: $name", (problem) => {
  it("fitSurface matches the dense mpmath reduction, with the data in either order", () => {
    const reversed = Object.fromEntries(["x", "y", "z", "weights"].map((name) => [name, problem[name].toReversed()]));
    for (const data of [problem, { ...problem, ...reversed }]) {
      const fit = fitSurface({ ...surfaceOf(data), rankThreshold: problem.eps });
      expect(fit.rank).toBe(problem.rank);
      expectSolution(problem, fit.surface.coefficients, fit.residualSumOfSquares);
    }
  });

  it.each(FORMS)("e02da (%s) matches the dense mpmath reduction, dl included", (form) => {
    const { status, c, dl, sigma, rank } = callE02da(form, problem);
    expect([status, rank]).toEqual([0, problem.rank]);
    expectSolution(problem, c, sigma);
    expect(dl.filter((pivot) => pivot > 0 && pivot >= problem.eps)).toHaveLength(rank);
    // The triangle is not pivoted, so its diagonal is accurate relative to the heaviest rows.
    const diagonal = problem.pivots.map(Math.sqrt);
    expectClose(dl.map(Math.sqrt), diagonal, { absolute: 1e-14 * Math.sqrt(problem.x.length), relative: 1e-10 }, "√dl");
  });
});
