import type { Flaw } from "../../src/base/recycling/window.js";
import { BAD_SCALE, BAD_SHAPE, gammaDensities } from "../../src/distributions/gamma/densities.js";
import { G01KK } from "../description/distributions.js";
import { allocationFault, type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { booleanAsNumber, needInteger, needIntegerArray, needRealArray, needRealInput } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerArray, IntegerCell, Nag_Boolean, RealArray, RealInput } from "../runtime/types.js";
import { invalidElement } from "../shared/invalid-element.js";

function checkScalars(routine: string, ilog: number, lx: number, la: number, lb: number): Fault | undefined {
  const { errors } = G01KK;
  if (typeof ilog === "number" && ilog !== 0 && ilog !== 1) return scalarFault(errors.badIlog, "ilog", ilog, "0 or 1");
  if (isBelow(lx, 1)) return scalarFault(errors.emptyX, "lx", lx, "at least 1");
  if (isBelow(la, 1)) return scalarFault(errors.emptyA, "la", la, "at least 1");
  if (isBelow(lb, 1)) return scalarFault(errors.emptyB, "lb", lb, "at least 1");
  needInteger(routine, "ilog", ilog);
  needInteger(routine, "lx", lx);
  needInteger(routine, "la", la);
  needInteger(routine, "lb", lb);
  return undefined;
}

function warning(flaw: Flaw, lx: number, la: number, lb: number): Fault {
  const error = G01KK.errors.invalidElement;
  if (flaw.code === BAD_SHAPE) return invalidElement(error, flaw, "a", la, flaw.value, "but it must be positive");
  if (flaw.code === BAD_SCALE) return invalidElement(error, flaw, "b", lb, flaw.value, "but it must be positive");
  return invalidElement(error, flaw, "x", lx, flaw.value, `and dividing it by b[${flaw.index % lb}] overflows`);
}

function densities(
  routine: string,
  ilog: number,
  lx: number,
  x: RealInput,
  la: number,
  a: RealInput,
  lb: number,
  b: RealInput,
  pdf: RealArray,
  ivalid: IntegerArray,
): Fault | undefined {
  const badScalar = checkScalars(routine, ilog, lx, la, lb);
  if (badScalar !== undefined) return badScalar;
  const count = Math.max(lx, la, lb);
  needRealInput(routine, "x", x, lx);
  needRealInput(routine, "a", a, la);
  needRealInput(routine, "b", b, lb);
  needRealArray(routine, "pdf", pdf, count);
  needIntegerArray(routine, "ivalid", ivalid, count);
  try {
    const flaw = gammaDensities(ilog === 1, x, lx, a, la, b, lb, pdf, ivalid);
    return flaw && warning(flaw, lx, la, lb);
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

/**
 * The gamma density, or its logarithm, for `max(lx, la, lb)` elements. Shorter arrays are repeated.
 *
 * @param ilog 0 for the density, 1 for its logarithm
 * @param lx length of `x`
 * @param x `[lx]` points; a negative one has density 0
 * @param la length of `a`
 * @param a `[la]` shapes, positive
 * @param lb length of `b`
 * @param b `[lb]` scales (not rates), positive
 * @param pdf `[max(lx, la, lb)]` out: the results, NaN where `ivalid` is 1 or 2
 * @param ivalid `[max(lx, la, lb)]` out: 0 valid; 1 bad shape; 2 bad scale; 3 `x/b` overflows, and the density is 0
 * @param ifail 1 (a warning) some `ivalid` is not 0; 2 `ilog` is neither 0 nor 1; 3 `lx < 1`; 4 `la < 1`; 5 `lb < 1`;
 * -999 no memory
 */
export function g01kkf(
  ilog: number,
  lx: number,
  x: RealInput,
  la: number,
  a: RealInput,
  lb: number,
  b: RealInput,
  pdf: RealArray,
  ivalid: IntegerArray,
  ifail: IntegerCell,
): void {
  const mode = enterFl("g01kkf", ifail);
  exitFl("g01kkf", ifail, mode, densities("g01kkf", ilog, lx, x, la, a, lb, b, pdf, ivalid));
}

/**
 * The gamma density, or its logarithm, for `max(lx, la, lb)` elements. Shorter arrays are repeated.
 *
 * @param ilog whether to return logarithms
 * @param lx length of `x`
 * @param x `[lx]` points; a negative one has density 0
 * @param la length of `a`
 * @param a `[la]` shapes, positive
 * @param lb length of `b`
 * @param b `[lb]` scales (not rates), positive
 * @param pdf `[max(lx, la, lb)]` out: the results, NaN where `ivalid` is 1 or 2
 * @param ivalid `[max(lx, la, lb)]` out: 0 valid; 1 bad shape; 2 bad scale; 3 `x/b` overflows, and the density is 0
 * @param fail NW_IVALID (a warning) some `ivalid` is not 0; NE_BAD_PARAM `ilog` is no Nag_Boolean; NE_ARRAY_SIZE `lx`,
 * `la` or `lb` is below 1; NE_ALLOC_FAIL no memory
 */
export function g01kkc(
  ilog: Nag_Boolean,
  lx: number,
  x: RealInput,
  la: number,
  a: RealInput,
  lb: number,
  b: RealInput,
  pdf: RealArray,
  ivalid: IntegerArray,
  fail: NagError | null,
): void {
  enterCl("g01kkc", fail);
  exitCl("g01kkc", fail, densities("g01kkc", booleanAsNumber(ilog), lx, x, la, a, lb, b, pdf, ivalid));
}
