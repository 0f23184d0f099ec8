/** Every export of this folder's family files that is named after a family is that family's generator. */
import * as curveFit from "./curve-fit.js";
import * as curves from "./curve-values.js";
import * as deviates from "./deviates.js";
import * as gamma from "./gamma.js";
import * as interpolation from "./interpolation.js";
import * as l1 from "./l1.js";
import * as multivariate from "./multivariate.js";
import * as support from "./support.js";
import * as surfaceFit from "./surface-fit.js";
import * as surfaces from "./surface-values.js";
import type { CaseGenerator } from "./types.js";

const EXPORTS: Readonly<Record<string, unknown>> = {
  ...curveFit,
  ...curves,
  ...deviates,
  ...gamma,
  ...interpolation,
  ...l1,
  ...multivariate,
  ...support,
  ...surfaceFit,
  ...surfaces,
};

export function generatorFor(family: string): CaseGenerator {
  if (!Object.hasOwn(EXPORTS, family)) throw new Error(`the family ${family} has no generator of cases`);
  return EXPORTS[family] as CaseGenerator;
}
