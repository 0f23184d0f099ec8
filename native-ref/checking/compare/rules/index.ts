/** The rules of each family. One that has none of its own is taken to be well conditioned. */
import { extentOf } from "../../calls/shape.js";
import { isNumbers } from "../../calls/types.js";
import { ALLOWED_ERROR, largest } from "../tolerance.js";
import * as curveFit from "./curve-fit.js";
import * as curves from "./curve-values.js";
import * as deviates from "./deviates.js";
import * as gamma from "./gamma.js";
import * as interpolation from "./interpolation.js";
import * as l1 from "./l1.js";
import * as multivariate from "./multivariate.js";
import * as panels from "./panel-sort.js";
import * as support from "./support.js";
import * as surfaceFit from "./surface-fit.js";
import * as surfaces from "./surface-values.js";
import type { Rules } from "./types.js";

const BY_FAMILY: Readonly<Record<string, Rules | undefined>> = {
  ...curveFit,
  ...curves,
  ...deviates,
  ...gamma,
  ...interpolation,
  ...l1,
  ...multivariate,
  ...panels,
  ...support,
  ...surfaceFit,
  ...surfaces,
};

const WELL_CONDITIONED: Rules = {
  judge(_inputs, findings) {
    const { shape, inputs, ours } = findings;
    if (shape.returns !== undefined) findings.close("returned", undefined, 0);
    for (const output of shape.outputs) {
      const value = ours.values[output.key];
      if (output.type !== "real") {
        findings.same(output.key);
      } else if (isNumbers(value)) {
        const extent = extentOf(shape, inputs, output);
        const tolerance = ALLOWED_ERROR * largest(value, 0, extent);
        for (let i = 0; i < extent; i++) findings.close(output.key, i, tolerance);
      } else {
        findings.close(output.key, undefined, ALLOWED_ERROR * Math.abs(Number(value)));
      }
    }
  },
};

export function rulesFor(family: string): Rules {
  return BY_FAMILY[family] ?? WELL_CONDITIONED;
}
