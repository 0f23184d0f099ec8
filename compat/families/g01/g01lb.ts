import { whitenCovariance } from "../../../src/distributions/multivariate/covariance.js";
import { evaluate } from "../../../src/distributions/multivariate/evaluate.js";
import { StridedPoints } from "../../../src/distributions/multivariate/points.js";
import { type Whitening, whitenFactor, whitenVariances } from "../../../src/distributions/multivariate/whitening.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";

export const spec: Family = {
  purpose: "Multivariate Normal density or its logarithm at many points",
  notes:
    "A singular covariance uses its Moore-Penrose inverse and pseudo-determinant. Matrices are column-major in C too.",
  core: "multivariateNormal",
  stems: "stat_pdf_multi_normal_vector",
  arguments: {
    ilog: "integer enum[0=Nag_FALSE 1=Nag_TRUE]: 0 for the density, 1 for its logarithm",
    k: "integer: Number of points",
    n: "integer: Dimension",
    x: "real[n, k; ldx] extent[k > 0 ? (k - 1) * ldx + n : 0]: One point in each column",
    ldx: "integer: Leading dimension of `x`",
    xmu: "real[n]: Mean",
    iuld: "integer enum[1=Nag_LowerMatrix 2=Nag_UpperMatrix 3=Nag_DiagonalMatrix 4=Nag_LowerFactored 5=Nag_UpperFactored]: `sig` holds 1 the lower or 2 the upper triangle, 3 the variances in its first row, 4 the Cholesky factor L of L·Lᵀ, or 5 U of Uᵀ·U",
    sig: "real[iuld == 3 ? 1 : n, n; ldsig] extent[(n - 1) * ldsig + (iuld == 3 ? 1 : n)] reads[iuld == 1 || iuld == 4 ? I >= J : I <= J]: The covariance or its factor",
    ldsig: "integer: Leading dimension of `sig`",
    pdf: "out real[k]: Densities or their logarithms",
    rank: "out integer: Rank of the covariance",
  },
  errors: {
    badIlog: "11 NE_BAD_PARAM† choice[ilog]: `ilog` is neither 0 nor 1",
    negativeCount: "21 NE_INT† require[k >= 0]",
    smallDimension: "31 NE_INT† require[n >= 2]",
    smallLdx: "51 NE_ARRAY_SIZE† require[ldx >= n]",
    badIuld: "71 NE_BAD_PARAM† choice[iuld] require[iuld >= 1 && iuld <= 5]: `iuld` is none of the five forms",
    smallDiagonalLdsig: "91 NE_ARRAY_SIZE† if[iuld == 3] require[ldsig >= 1]: `ldsig < 1` for a diagonal covariance",
    smallLdsig: "92 NE_ARRAY_SIZE† if[iuld != 3] require[ldsig >= n]: `ldsig < n` for any other form",
    indefinite: "81 NE_NOT_POS_SEM_DEF‡: the covariance is not positive semidefinite",
    badDiagonal: "82 NE_DIAG_ELEMENTS‡: a diagonal covariance or a factor has a diagonal element that is not positive",
    noEigenvalues:
      "83 NE_MAT_NOT_POS_DEF‡: the covariance is not positive definite and its eigenvalues did not converge",
  },
  cl: { oldNames: "nag_multi_normal_pdf_vector", call: "ilog k n x pdx=ldx xmu iuld sig pdsig=ldsig pdf rank" },
  toolbox: { call: "pdf rank = ilog k x xmu iuld sig; n" },
};

function diagonalFault({ n, sig }: CallOf<"g01lb">, stride: number): ResultOf<"g01lb"> {
  for (let j = 0; j < n; j++) {
    if (sig[j * stride] > 0) continue;
    return scalarFault("badDiagonal", `Diagonal element ${j + 1} in sig`, sig[j * stride], "positive");
  }
  return undefined;
}

function whiten(call: CallOf<"g01lb">): Whitening | NonNullable<ResultOf<"g01lb">> {
  const { n, iuld, sig, ldsig } = call;
  if (iuld === 3) return diagonalFault(call, ldsig) ?? whitenVariances(sig, ldsig, n);
  // An upper triangle, read across, is the lower triangle of its transpose.
  const [rowStride, columnStride] = iuld === 1 || iuld === 4 ? [1, ldsig] : [ldsig, 1];
  const lower = { values: sig, rowStride, columnStride };
  if (iuld > 3) return diagonalFault(call, ldsig + 1) ?? whitenFactor(lower, n);
  const whitening = whitenCovariance(lower, n);
  if (!("reason" in whitening)) return whitening;
  const cause = `The covariance in sig must be finite and positive semidefinite, but ${whitening.reason}.`;
  return fault(whitening.kind === "indefinite" ? "indefinite" : "noEigenvalues", cause);
}

export function body(call: CallOf<"g01lb">): ResultOf<"g01lb"> {
  const whitening = whiten(call);
  if ("key" in whitening) return whitening;
  const points = new StridedPoints(call.x, call.k, call.n, call.ldx);
  evaluate({ mean: call.xmu, whitening }, points, call.ilog === 1, call.pdf);
  writeCell(call.rank, whitening.rank);
  return undefined;
}
