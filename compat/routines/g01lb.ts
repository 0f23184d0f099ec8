/** g01lbf and g01lbc: the multivariate Normal density. */
import { whitenCovariance } from "../../src/distributions/multivariate/covariance.js";
import { evaluate } from "../../src/distributions/multivariate/evaluate.js";
import { StridedPoints } from "../../src/distributions/multivariate/points.js";
import { type Whitening, whitenFactor, whitenVariances } from "../../src/distributions/multivariate/whitening.js";
import { G01LB } from "../description/distributions.js";
import { writeCell } from "../runtime/cells.js";
import {
  Nag_DiagonalMatrix,
  Nag_LowerFactored,
  Nag_LowerMatrix,
  Nag_UpperFactored,
  Nag_UpperMatrix,
} from "../runtime/enum-members.js";
import { allocationFault, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import {
  booleanAsNumber,
  needInteger,
  needIntegerCell,
  needNumbersAt,
  needRealArray,
  needRealInput,
} from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Boolean, RealArray, RealInput } from "../runtime/types.js";

/** The values of the FL form's `iuld`. */
const LOWER = 1;
const UPPER = 2;
const DIAGONAL = 3;
const LOWER_FACTOR = 4;
const UPPER_FACTOR = 5;

/** What the twins call things, and how they code the storage of `sig`. */
interface Form {
  readonly routine: string;
  readonly ldx: string;
  readonly ldsig: string;
  readonly ilogChoices: string;
  readonly iuldChoices: string;
  /** The FL value of this form's `iuld`, which is outside 1 to 5 if that is not valid. */
  storage(iuld: number): number;
}

const FL: Form = {
  routine: "g01lbf",
  ldx: "ldx",
  ldsig: "ldsig",
  ilogChoices: "0 or 1",
  iuldChoices: "1, 2, 3, 4 or 5",
  storage: (iuld: number): number => iuld,
};

const MATRIX_TYPES = [Nag_LowerMatrix, Nag_UpperMatrix, Nag_DiagonalMatrix, Nag_LowerFactored, Nag_UpperFactored];

const CL: Form = {
  routine: "g01lbc",
  ldx: "pdx",
  ldsig: "pdsig",
  ilogChoices: "Nag_FALSE or Nag_TRUE",
  iuldChoices: "Nag_LowerMatrix, Nag_UpperMatrix, Nag_DiagonalMatrix, Nag_LowerFactored or Nag_UpperFactored",
  storage: (iuld: number): number => MATRIX_TYPES.indexOf(iuld) + 1,
};

interface Call {
  readonly ilog: number;
  readonly k: number;
  readonly n: number;
  readonly x: RealInput;
  readonly ldx: number;
  readonly xmu: RealInput;
  readonly iuld: number;
  readonly sig: RealInput;
  readonly ldsig: number;
  readonly pdf: RealArray;
  readonly rank: IntegerCell;
}

function checkScalars(form: Form, { ilog, k, n, ldx, iuld, ldsig }: Call): Fault | undefined {
  const { errors } = G01LB;
  if (typeof ilog === "number" && ilog !== 0 && ilog !== 1) {
    return scalarFault(errors.badIlog, "ilog", ilog, form.ilogChoices);
  }
  if (isBelow(k, 0)) return scalarFault(errors.negativeCount, "k", k, "at least 0");
  if (isBelow(n, 2)) return scalarFault(errors.smallDimension, "n", n, "at least 2");
  if (isBelow(ldx, n)) return scalarFault(errors.smallLdx, form.ldx, ldx, `at least n, which is ${n}`);
  if (typeof iuld !== "number") return undefined;
  const storage = form.storage(iuld);
  if (!(storage >= LOWER && storage <= UPPER_FACTOR))
    return scalarFault(errors.badIuld, "iuld", iuld, form.iuldChoices);
  if (storage === DIAGONAL) {
    return isBelow(ldsig, 1) ? scalarFault(errors.smallDiagonalLdsig, form.ldsig, ldsig, "at least 1") : undefined;
  }
  if (isBelow(ldsig, n)) return scalarFault(errors.smallLdsig, form.ldsig, ldsig, `at least n, which is ${n}`);
  return undefined;
}

function isLower(storage: number): boolean {
  return storage === LOWER || storage === LOWER_FACTOR;
}

function needSig(routine: string, { n, sig, ldsig }: Call, storage: number): void {
  needRealArray(routine, "sig", sig, (n - 1) * ldsig + (storage === DIAGONAL ? 1 : n));
  if (!Array.isArray(sig)) return;
  for (let j = 0; j < n; j++) {
    const top = isLower(storage) ? j : 0;
    const bottom = isLower(storage) ? n : storage === DIAGONAL ? 1 : j + 1;
    needNumbersAt(routine, "sig", sig, j * ldsig + top, j * ldsig + bottom);
  }
}

function checkUse(form: Form, call: Call): void {
  const { routine } = form;
  const { k, n, x, ldx } = call;
  needInteger(routine, "ilog", call.ilog);
  needInteger(routine, "k", k);
  needInteger(routine, "n", n);
  needInteger(routine, form.ldx, ldx);
  needInteger(routine, "iuld", call.iuld);
  needInteger(routine, form.ldsig, call.ldsig);
  needRealArray(routine, "x", x, k > 0 ? (k - 1) * ldx + n : 0);
  if (Array.isArray(x)) for (let j = 0; j < k; j++) needNumbersAt(routine, "x", x, j * ldx, j * ldx + n);
  needRealInput(routine, "xmu", call.xmu, n);
  needSig(routine, call, form.storage(call.iuld));
  needRealArray(routine, "pdf", call.pdf, k);
  needIntegerCell(routine, "rank", call.rank);
}

function checkDiagonal({ n, sig }: Call, stride: number): Fault | undefined {
  for (let j = 0; j < n; j++) {
    const value = sig[j * stride];
    if (!(value > 0)) {
      return scalarFault(G01LB.errors.badDiagonal, `Diagonal element ${j + 1} in sig`, value, "positive");
    }
  }
  return undefined;
}

function whiten(call: Call, storage: number): Whitening | Fault {
  const { n, sig, ldsig } = call;
  if (storage === DIAGONAL) return checkDiagonal(call, ldsig) ?? whitenVariances(sig, ldsig, n);
  // An upper triangle, read across, is the lower triangle of its transpose.
  const lower = isLower(storage)
    ? { values: sig, rowStride: 1, columnStride: ldsig }
    : { values: sig, rowStride: ldsig, columnStride: 1 };
  if (storage !== LOWER && storage !== UPPER) return checkDiagonal(call, ldsig + 1) ?? whitenFactor(lower, n);
  const whitening = whitenCovariance(lower, n);
  if (!("reason" in whitening)) return whitening;
  const error = whitening.kind === "indefinite" ? G01LB.errors.indefinite : G01LB.errors.noEigenvalues;
  return fault(error, `The covariance in sig must be finite and positive semidefinite, but ${whitening.reason}.`);
}

function densities(form: Form, call: Call): Fault | undefined {
  const refusal = checkScalars(form, call);
  if (refusal !== undefined) return refusal;
  checkUse(form, call);
  try {
    const whitening = whiten(call, form.storage(call.iuld));
    if ("error" in whitening) return whitening;
    const points = new StridedPoints(call.x, call.k, call.n, call.ldx);
    evaluate({ mean: call.xmu, whitening }, points, call.ilog === 1, call.pdf);
    writeCell(call.rank, whitening.rank);
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

/**
 * The multivariate Normal density, or its logarithm, at `k` points. A singular covariance uses its Moore-Penrose
 * inverse and pseudo-determinant.
 * @param ilog 0 for the density, 1 for its logarithm
 * @param k number of points
 * @param n dimension
 * @param x one point in each column; extent `(k - 1) * ldx + n`, or 0 without points
 * @param ldx leading dimension of `x`
 * @param xmu the mean; extent `n`
 * @param iuld `sig` holds 1 the lower or 2 the upper triangle of the covariance, 3 the variances in its first row,
 *   4 a lower Cholesky factor L of L·Lᵀ, or 5 an upper one U of Uᵀ·U
 * @param sig extent `(n - 1) * ldsig + n`, or `(n - 1) * ldsig + 1` for variances
 * @param ldsig leading dimension of `sig`
 * @param pdf receives the results; extent `k`
 * @param rank receives the rank of the covariance, also when `k` is 0
 * @param ifail on exit 0, or: 11 `ilog` is not 0 or 1; 21 `k < 0`; 31 `n < 2`; 51 `ldx < n`; 71 `iuld` is not 1 to 5;
 *   91 `ldsig < 1` for variances; 92 `ldsig < n` otherwise; 81 the covariance is not positive semidefinite; 82 the
 *   variances or the factor's diagonal are not all positive; 83 eigenvalues did not converge; -999 past a size limit
 */
export function g01lbf(
  ilog: number,
  k: number,
  n: number,
  x: RealInput,
  ldx: number,
  xmu: RealInput,
  iuld: number,
  sig: RealInput,
  ldsig: number,
  pdf: RealArray,
  rank: IntegerCell,
  ifail: IntegerCell,
): void {
  const mode = enterFl("g01lbf", ifail);
  exitFl("g01lbf", ifail, mode, densities(FL, { ilog, k, n, x, ldx, xmu, iuld, sig, ldsig, pdf, rank }));
}

/**
 * The CL form of `g01lbf`. Its matrices are column-major too.
 * @param ilog whether to return logarithms
 * @param k number of points
 * @param n dimension
 * @param x one point in each column; extent `(k - 1) * pdx + n`, or 0 without points
 * @param pdx distance between the columns of `x`
 * @param xmu the mean; extent `n`
 * @param iuld what `sig` holds: `Nag_LowerMatrix` or `Nag_UpperMatrix`, a triangle of the covariance;
 *   `Nag_DiagonalMatrix`, the variances in its first row; `Nag_LowerFactored` or `Nag_UpperFactored`, a Cholesky factor
 * @param sig extent `(n - 1) * pdsig + n`, or `(n - 1) * pdsig + 1` for variances
 * @param pdsig distance between the columns of `sig`
 * @param pdf receives the results; extent `k`
 * @param rank receives the rank of the covariance, also when `k` is 0
 * @param fail NE_BAD_PARAM for `ilog` or `iuld`; NE_INT for `k < 0` or `n < 2`; NE_ARRAY_SIZE for a small `pdx` or
 *   `pdsig`; NE_NOT_POS_SEM_DEF for an indefinite covariance; NE_DIAG_ELEMENTS if the variances or the factor's
 *   diagonal are not all positive; NE_MAT_NOT_POS_DEF if eigenvalues did not converge; NE_ALLOC_FAIL past a size limit
 */
export function g01lbc(
  ilog: Nag_Boolean,
  k: number,
  n: number,
  x: RealInput,
  pdx: number,
  xmu: RealInput,
  iuld: number,
  sig: RealInput,
  pdsig: number,
  pdf: RealArray,
  rank: IntegerCell,
  fail: NagError | null,
): void {
  enterCl("g01lbc", fail);
  const call = { ilog: booleanAsNumber(ilog), k, n, x, ldx: pdx, xmu, iuld, sig, ldsig: pdsig, pdf, rank };
  exitCl("g01lbc", fail, densities(CL, call));
}
