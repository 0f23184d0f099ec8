import { low, productError } from "../double-double.js";
import { expOfSum } from "./exp.js";
import { ddLog } from "./log.js";

/** x^y, with the special cases of `Math.pow`. Within 0.6 ulp for |y| ≤ 10^4, and 2 ulp beyond. */
export function pow(x: number, y: number): number {
  if (y === 0) return 1;
  const isOdd = Math.abs(y % 2) === 1;
  if (x < 0 && x > -Infinity && Math.floor(y) !== y) return NaN;
  const logarithm = ddLog(Math.abs(x));
  const size = logarithm === 0 ? 1 + 0 * y : expOfSum(y * logarithm, y * low() + productError(y, logarithm));
  return isOdd && (x < 0 || Object.is(x, -0)) ? -size : size;
}
