/** What a library may do differently: stop at the limits of its method, and be only as accurate as it was asked to be. */

import type { Argument } from "../../../../compat/description/index.js";
import { UNIT_ROUNDOFF } from "../../../../compat/runtime/core-basics.js";
import { isVectorised, resultIndices } from "../../calls/shape.js";
import { isNumbers, type Status, type Values } from "../../calls/types.js";
import { elementOf, type Findings } from "../../compare/findings.js";
import { judgeOutputs } from "../../compare/outputs.js";
import type { Rules, RulesByFamily } from "../types.js";

/** The CL codes that say only that NAG's method did not converge, or could not reach so far into a tail. */
const METHOD_CODES = "NE_ALG_NOT_CONV NE_GAM_NOT_CONV NE_SOL_NOT_CONV NE_RES_NOT_ACC NE_PROBAB_CLOSE_TO_TAIL".split(
  " ",
);

/** The input that result i takes, or 0 if the family has no such input. */
function inputAt(inputs: Values, name: string, i: number): number {
  const value = inputs[name] ?? 0;
  return Number(isNumbers(value) ? value[i % Number(inputs[`l${name}`])] : value);
}

/** A library that subtracts values of log Γ has their rounding errors as a relative error in its result. */
function logGammaError(shapes: number): number {
  return 16 * UNIT_ROUNDOFF * shapes * Math.log1p(shapes);
}

/**
 * @param limits the values of `ifail`, or for a vectorised family of `ivalid`, that say the same as `METHOD_CODES`
 * @param shapes the arguments of log Γ, in a family that promises full accuracy
 */
function distribution(limits: readonly Status[], shapes: readonly string[] = []): Rules<Values> {
  const isLimited = (findings: Findings, i: number): boolean =>
    elementOf(findings.ours, "ivalid", i) === 0 && limits.includes(elementOf(findings.theirs, "ivalid", i));
  const indices = ({ ours, shape, inputs }: Findings): number[] =>
    resultIndices(shape, inputs, shape.outputs.at(-1) as Argument, ours.values);
  return {
    excuseStatus(_inputs, ours, theirs, findings) {
      const isLimit = isVectorised(findings.shape)
        ? (theirs === 1 || theirs === "NW_IVALID") && indices(findings).some((i) => isLimited(findings, i))
        : [...limits, ...METHOD_CODES].includes(theirs);
      return ours === 0 && isLimit ? "method-limits" : undefined;
    },
    judge(inputs, findings) {
      const isVector = isVectorised(findings.shape);
      const tol = inputAt(inputs, "tol", 0);
      const asked = tol > 0 && tol < 1 && findings.shape.family !== "g01ee" ? tol : 0;
      const allowance = (_key: string, ours: number, i = 0): number => {
        if (isVector && isLimited(findings, i)) return Infinity;
        return (
          Math.abs(ours) * (asked + logGammaError(shapes.reduce((sum, name) => sum + inputAt(inputs, name, i), 0)))
        );
      };
      judgeOutputs(findings, { except: ["ivalid"], allowance });
      for (const i of isVector ? indices(findings) : []) {
        const areBothInvalid = [findings.ours, findings.theirs].every((side) => elementOf(side, "ivalid", i) > 0);
        findings.close("ivalid", i, 0, isLimited(findings, i) ? "method-limits" : areBothInvalid ? "codes" : undefined);
      }
    },
  };
}

export const rules: RulesByFamily = {
  g01ec: distribution([4]),
  g01ed: distribution([4]),
  g01ee: {
    ...distribution([3, 4], ["a", "b"]),
    unspecified: ({ x, a, b }: Values) =>
      (x === 0 && Number(a) <= 1) || (x === 1 && Number(b) <= 1) ? "beta-at-ends" : undefined,
  },
  g01ef: distribution([4], ["a"]),
  g01fb: distribution([5]),
  g01fc: distribution([3, 4, 5]),
  g01fd: distribution([3, 4]),
  g01fe: distribution([3, 4], ["a", "b"]),
  g01ff: distribution([3, 4, 5]),
  // Genz's method, which NAG follows, bounds the absolute error alone.
  g01ha: { allowance: () => 2e-15 },
  g01ka: distribution([3, "NE_OVERFLOW"]),
  g01kf: {
    ...distribution([], ["a"]),
    unspecified: ({ x, a }: Values) => (x === 0 && Number(a) <= 1 ? "gamma-at-zero" : undefined),
  },
  g01sc: distribution([4]),
  g01sd: distribution([4]),
  g01se: distribution([], ["a", "b"]),
  g01sf: distribution([4], ["a"]),
  g01tb: distribution([4]),
  g01tc: distribution([4, 5]),
  g01td: distribution([4, 5]),
  g01te: distribution([4, 5], ["a", "b"]),
  g01tf: distribution([4, 5]),
  s14ba: distribution([3], ["a"]),
};
