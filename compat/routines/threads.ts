/** x06aaf, x06aac, x06acf and x06acc: the number of threads. */
import { setThreadCount, threadCount } from "../../src/base/threads/index.js";
import { X06AA } from "../description/support.js";
import { type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell } from "../runtime/types.js";

function setThreads(routine: string, num: number): Fault | undefined {
  if (isBelow(num, 1)) return scalarFault(X06AA.errors.noThreads, "num", num, "at least 1");
  needInteger(routine, "num", num);
  setThreadCount(num);
  return undefined;
}

/**
 * Sets the most threads that large calls of `g01lbf` and `g01lbc` may use. Results do not depend on it. Where threads
 * are unavailable the call succeeds and the number stays 1.
 * @param num number of threads, the caller's included
 * @param ifail on exit 0, or 1 if `num < 1`
 */
export function x06aaf(num: number, ifail: IntegerCell): void {
  const mode = enterFl("x06aaf", ifail);
  exitFl("x06aaf", ifail, mode, setThreads("x06aaf", num));
}

/**
 * The CL form of `x06aaf`.
 * @param num number of threads, the caller's included
 * @param fail NE_INT if `num < 1`
 */
export function x06aac(num: number, fail: NagError | null): void {
  enterCl("x06aac", fail);
  exitCl("x06aac", fail, setThreads("x06aac", num));
}

/** The most threads that a call may use: 1 until `x06aaf` sets it. */
export function x06acf(): number {
  return threadCount();
}

/** The CL form of `x06acf`. */
export function x06acc(): number {
  return threadCount();
}
