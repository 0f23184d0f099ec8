/** Arguments that several of the quadrature routines have. */
import type { Arguments, CallbackSpec } from "../../description/family.js";

export const INTEGRAND: CallbackSpec = { doc: "The integrand", parameters: { x: "real: The point" }, returns: "real" };

export const FINITE_RANGE: Arguments = { a: "real: Lower limit", b: "real: Upper limit, which may be below `a`" };

export const TOLERANCES_AND_RESULTS: Arguments = {
  epsabs: "real: Absolute tolerance. Its sign is ignored",
  epsrel: "real: Relative tolerance. Its sign is ignored, and it is enough to meet either",
  result: "out real: The integral",
  abserr: "out real algorithmic: An estimate of its absolute error",
};
