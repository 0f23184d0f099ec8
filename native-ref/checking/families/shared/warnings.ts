/** What the solvers share: which warning they give belongs to the method, and so do the outputs after one. */

import type { Status } from "../../calls/types.js";
import type { Findings } from "../../compare/findings.js";
import { judgeOutputs } from "../../compare/outputs.js";
import type { Rules } from "../types.js";

/**
 * @param warnings the codes of either form that only say that the method did not converge
 * @param allowance the difference that the tolerance asked for allows in an output
 */
export function solverRules<Given>(
  warnings: readonly Status[],
  allowance: (inputs: Given, key: string, ours: number, findings: Findings) => number,
): Rules<Given> {
  const isWarning = (status: Status | undefined): boolean => warnings.includes(status as Status);
  return {
    excuseStatus: (_, ours, theirs) =>
      [ours, theirs].every((status) => status === 0 || isWarning(status)) ? "convergence" : undefined,
    judge(inputs, findings) {
      if (isWarning(findings.ours.status) || isWarning(findings.theirs.status)) findings.blanket ??= "convergence";
      judgeOutputs(findings, { allowance: (key, ours) => allowance(inputs, key, ours, findings) });
    },
  };
}
