import { logGamma } from "../../../src/special/gamma.js";
import type { Family, ResultOf } from "../../description/family.js";
import { tooLarge } from "./real-function.js";

export const spec: Family = {
  purpose: "Logarithm of the gamma function",
  core: "logGamma",
  stems: "specfun_gamma_log_real",
  arguments: { x: "real: The argument" },
  returns: "real",
  errors: {
    notPositive: "1 NE_REAL_ARG_LE† require[x > 0] gives[0]",
    tooLarge: "2 NE_REAL_ARG_GT†: `x > 2.55e305`, an inferred limit. The result is the value there",
  },
  cl: { oldNames: "nag_log_gamma" },
  toolbox: { evidence: "inferred" },
};

const LIMIT = 2.55e305;

export function body(x: number): ResultOf<"s14ab"> {
  return x > LIMIT ? tooLarge(x, LIMIT, logGamma(LIMIT)) : logGamma(x);
}
