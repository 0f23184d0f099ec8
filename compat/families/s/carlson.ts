import type { Family } from "../../description/family.js";
import { realFunction } from "./real-function.js";

export function specs(): Record<string, Family> {
  const integral = (purpose: string, names: string, list: string, errors: Family["errors"]): Family =>
    realFunction(`Carlson's elliptic integral ${purpose}`, names, errors, {
      arguments: Object.fromEntries(list.split(" ").map((name, i) => [name, `real: Argument ${i + 1}`])),
    });
  const negative = "1 NE_REAL_ARG_LT† require[x >= 0 && y >= 0 && z >= 0] gives[0]";
  const twoZeros =
    "NE_REAL_ARG_EQ† require[x + y > 0 && y + z > 0 && z + x > 0] gives[0]: two of `x`, `y` and `z` are 0";
  return {
    s21ba: integral(
      "RC(x, y); for y < 0, its principal value",
      "carlsonRC ellipint_symm_1_degen elliptic_integral_rc",
      "x y",
      {
        negative: "1 NE_REAL_ARG_LT† require[x >= 0] gives[0]",
        zero: "2 NE_REAL_ARG_EQ† require[abs(y) > 0] gives[0]: `y` is 0",
      },
    ),
    s21bb: integral("RF(x, y, z)", "carlsonRF ellipint_symm_1 elliptic_integral_rf", "x y z", {
      negative,
      twoZeros: `2 ${twoZeros}`,
    }),
    s21bc: integral("RD(x, y, z)", "carlsonRD ellipint_symm_2 elliptic_integral_rd", "x y z", {
      negative: "1 NE_REAL_ARG_LT† require[x >= 0 && y >= 0] gives[0]",
      twoZeros: "1 NE_REAL_ARG_EQ† require[x + y > 0] gives[0]: `x` and `y` are both 0",
      notPositive: "2 NE_REAL_ARG_LE† require[z > 0] gives[0]",
      tooSmall:
        "3 NE_REAL_ARG_LT† require[z >= 1.583e-205 && max(x, y) >= 1.583e-205] gives[0]: `z`, or both `x` and `y`, are below 1.583e-205, an inferred limit",
      tooLarge:
        "4 NE_REAL_ARG_GE† require[x < 3.765e202 && y < 3.765e202 && z < 3.765e202] gives[0]: an argument is at least 3.765e202, an inferred limit",
    }),
    s21bd: integral(
      "RJ(x, y, z, r); for r < 0, its principal value",
      "carlsonRJ ellipint_symm_3 elliptic_integral_rj",
      "x y z r",
      {
        negative,
        twoZeros: `1 ${twoZeros}`,
        zero: "2 NE_REAL_ARG_EQ† require[abs(r) > 0] gives[0]: `r` is 0",
        tooSmall:
          "3 NE_REAL_ARG_LT† require[abs(r) >= 2.813e-103 && max(x, y) >= 2.813e-103 && max(y, z) >= 2.813e-103 && max(z, x) >= 2.813e-103] gives[0]: `abs(r)`, or two of `x`, `y` and `z`, are below 2.813e-103, an inferred limit",
        tooLarge:
          "4 NE_REAL_ARG_GT† require[x < 1.407e102 && y < 1.407e102 && z < 1.407e102 && abs(r) < 1.407e102] gives[0]: an argument's magnitude is at least 1.407e102, an inferred limit",
      },
    ),
  };
}

export {
  carlsonRC as s21ba,
  carlsonRD as s21bc,
  carlsonRF as s21bb,
  carlsonRJ as s21bd,
} from "../../../src/special/carlson/index.js";
