/** What the descriptions of the distribution functions share. */
import { CONFIDENCE, LOWER, SIGNIFICANCE, UPPER } from "../../../src/distributions/normal/tails.js";
import type { Family } from "../../description/family.js";

/** NAG approximates the t, χ² and F distributions, to five significant digits as we recall. */
export const FIVE_DIGITS = 5e-5;

/** And the distributions of counts to six. */
export const SIX_DIGITS = 1e-6;

/** An option's values and meaning. */
export const TWO_TAILS = "enum[L=Nag_LowerTail U=Nag_UpperTail]: L for the lower tail, U for the upper";
export const FOUR_TAILS =
  "enum[L=Nag_LowerTail U=Nag_UpperTail C=Nag_TwoTailConfid S=Nag_TwoTailSignif]: L for P(X ≤ x), U for P(X ≥ x), C for P(|X| ≤ |x|), S for P(|X| ≥ |x|)";

export const DF = "real: Degrees of freedom";
export const DF1 = "real: The numerator's degrees of freedom";
export const DF2 = "real: The denominator's degrees of freedom";
export const SHAPE = "real: Shape";
export const SCALE = "real: Scale, not rate";
export const FIRST_SHAPE = "real: First shape";
export const SECOND_SHAPE = "real: Second shape";
export const IGNORED_TOL = "real: Relative accuracy wanted. It is ignored: the result has full accuracy";

/** A letter that has been checked, as a position in the core's `TAILS`. */
export function tailAt(letter: string): number {
  return letter === "L" ? LOWER : letter === "U" ? UPPER : letter === "C" ? CONFIDENCE : SIGNIFICANCE;
}

/** @param names the core's export, the stem without `stat_`, and the older CL name without `nag_` */
export function named(purpose: string, names: string): Family {
  const [core, stem, oldName] = names.split(" ");
  return { purpose, core, stems: `stat_${stem}`, cl: { oldNames: `nag_${oldName}` } };
}

/** A FUNCTION that returns 0 after any error. In the Toolbox its `tail` and `tol` are options. */
export function scalarFunction(
  purpose: string,
  names: string,
  args: Readonly<Record<string, string>>,
  errors: Readonly<Record<string, string>>,
  rest?: Partial<Family>,
): Family {
  const option = ["tail", "tol"].find((name) => name in args);
  const positional = Object.keys(args).filter((name) => name !== option);
  const form = option && {
    call: `= ${positional.join(" ")}; ${option}`,
    derived: { [option]: option === "tol" ? "0" : "'L'" },
  };
  return {
    ...named(purpose, names),
    arguments: args,
    returns: "real",
    errors: Object.fromEntries(Object.entries(errors).map(([key, text]) => [key, text.replace(/:|$/, " gives[0]$&")])),
    ...rest,
    toolbox: { ...form, ...rest?.toolbox },
  };
}

/** The two errors of a beta distribution's shapes, which have one number. */
export function betaShapeErrors(modifier = ""): Record<string, string> {
  return {
    shapeNotPositive: `2† NE_REAL_ARG_LE† require[a > 0 && b > 0]${modifier}`,
    shapeTooLarge: `2† NE_REAL_ARG_GT† require[a <= 1e6 && b <= 1e6]${modifier}`,
  };
}
