import { gammaTail } from "../../../src/special/incomplete/gamma-cells.js";
import type { Family } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import type { RealCell } from "../../runtime/types.js";

export const spec: Family = {
  purpose: "The regularised incomplete gamma functions P(a, x) and Q(a, x)",
  core: "incompleteGamma",
  stems: "specfun_gamma_incomplete",
  arguments: {
    a: "real: The shape",
    x: "real: The limit of the integrals",
    tol: "real: Relative accuracy wanted. It is ignored: the results have full accuracy",
    p: "out real: P(a, x), the integral from 0 to `x`",
    q: "out real: Q(a, x) = 1 - P(a, x)",
  },
  errors: { notPositive: "1 NE_REAL_ARG_LE† require[a > 0]", negative: "2 NE_REAL_ARG_LT† require[x >= 0]" },
  cl: { oldNames: "nag_incomplete_gamma" },
  toolbox: { evidence: "inferred" },
};

export function body(a: number, x: number, _tol: number, p: RealCell, q: RealCell): undefined {
  writeCell(p, gammaTail(x, a, 1, false));
  writeCell(q, gammaTail(x, a, 1, true));
}
