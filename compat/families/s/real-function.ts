/** What the special functions share. A limit on the range is no constraint, so the bodies test it, and NaN passes. */
import { SMALLEST_NORMAL } from "../../../src/base/constants.js";
import type { Family } from "../../description/family.js";
import { type Fault, scalarFault } from "../../runtime/fault.js";

/** The limit near 0 of Γ, Y1 and K1. */
export const NEAR_ZERO = 2.23e-308;

/**
 * A FUNCTION of `x`. Every FL form has `ifail`, but a CL form that cannot fail has no `fail`.
 * @param names the core's export, the stem without `specfun_`, and the older CL name without `nag_`
 */
export function realFunction(
  purpose: string,
  names: string,
  errors?: Family["errors"],
  rest?: Partial<Family>,
): Family {
  const [core, stem, oldName] = names.split(" ");
  return {
    purpose,
    core,
    stems: `specfun_${stem}`,
    arguments: { x: "real: The argument" },
    returns: "real",
    errors,
    cl: { oldNames: `nag_${oldName}`, status: errors ? undefined : "none" },
    toolbox: { evidence: "inferred" },
    ...rest,
  };
}

function outOfRange<Key extends string>(
  key: Key,
  x: number,
  bound: string,
  limit: number,
  result?: number,
): Fault<Key> {
  const shown = Math.abs(limit) < 1e6 ? String(limit) : limit.toExponential();
  return { ...scalarFault(key, "x", x, `${bound} ${shown}`), result };
}

/** For an x whose magnitude is above the limit. `result` is needed where the description does not give it. */
export function tooLarge(x: number, limit: number, result?: number): Fault<"tooLarge"> {
  return outOfRange("tooLarge", x, x < 0 ? "at least" : "at most", x < 0 ? -limit : limit, result);
}

export function tooNegative(x: number, limit: number): Fault<"tooNegative"> {
  return outOfRange("tooNegative", x, "at least", limit);
}

export function tooSmall(x: number, limit: number, result?: number): Fault<"tooSmall"> {
  return outOfRange("tooSmall", x, "further from 0 than", limit, result);
}

/** Where NAG documents 0 for a value that underflows. */
export function flushed(value: number): number {
  return Math.abs(value) < SMALLEST_NORMAL ? 0 : value;
}
