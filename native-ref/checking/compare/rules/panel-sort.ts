import { elementOf } from "../findings.js";
import { isUnordered } from "../knots.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"m" | "px" | "py", number> & Record<"lamda" | "mu", Reals>;

export const e02za: Rules<Inputs> = {
  violations: ({ px, py, lamda, mu }) => ({
    unorderedKnots: isUnordered(lamda, 4, px - 4) || isUnordered(mu, 4, py - 4),
  }),

  judge({ m, px, py }, findings) {
    const lists = (findings.ours.values.point as Int32Array).subarray(0, m + (px - 7) * (py - 7));
    const countsFromZero =
      findings.shape.form === "cl" &&
      lists.every((link, i) => link === 0 || elementOf(findings.theirs, "point", i) === link - 1);
    findings.same("point", countsFromZero ? "panel-lists" : undefined);
  },
};
