import { SMALLEST_NORMAL } from "../../../src/base/constants.js";
import { isPoleOfGamma } from "../../../src/special/gamma.js";
import { polygamma } from "../../../src/special/polygamma.js";
import type { Family, ResultOf } from "../../description/family.js";
import { fault, scalarFault } from "../../runtime/fault.js";

export const spec: Family = {
  purpose: "The function ψ = (log Γ)' and its derivatives",
  core: "polygamma",
  stems: "specfun_psi_deriv_real",
  arguments: { x: "real: The argument", k: "integer: Order of the derivative, from 0 to 6" },
  returns: "real",
  errors: {
    badOrder: "1† NE_INT† require[k >= 0 && k <= 6] gives[0]",
    pole: "1† NE_REAL† gives[0]: `x` is 0, a negative whole number, or NaN",
    underflow: "2† NE_UNDERFLOW_LIKELY† gives[0]: the value underflows",
    overflow: "3† NE_OVERFLOW_LIKELY† gives[0]: the value overflows",
  },
  cl: { oldNames: "nag_real_polygamma" },
};

export function body(x: number, k: number): ResultOf<"s14ae"> {
  if (isPoleOfGamma(x) || Number.isNaN(x)) return scalarFault("pole", "x", x, "positive, or not a whole number");
  const value = polygamma(x, k);
  if (Math.abs(value) >= SMALLEST_NORMAL && Number.isFinite(value)) return value;
  const key = Number.isFinite(value) ? "underflow" : "overflow";
  return fault(key, `\`x\` is ${x} and \`k\` is ${k}, so the value would ${key}.`);
}
