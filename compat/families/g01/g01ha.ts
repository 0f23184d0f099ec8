import type { Family } from "../../description/family.js";
import { scalarFunction } from "./distribution.js";

export function specs(): Record<string, Family> {
  return {
    g01ha: scalarFunction(
      "P(X ≤ x, Y ≤ y) for the standard bivariate Normal distribution",
      "bivariateNormalCdf prob_bivariate_normal bivariate_normal_dist",
      { x: "real: The limit of X", y: "real: The limit of Y", rho: "real: Their correlation" },
      { tooSmall: "1† NE_REAL_ARG_LT† require[rho >= -1]", tooLarge: "1† NE_REAL_ARG_GT† require[rho <= 1]" },
    ),
  };
}

export { bivariateNormalProbability as g01ha } from "../../../src/distributions/normal/bivariate.js";
