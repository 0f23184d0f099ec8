import type { Family } from "../../description/family.js";

/** The value of x02amf: the double just above 2^-1022. */
export const SAFE_RANGE = 2.225073858507202e-308;

interface ConstantOptions {
  readonly returns?: "integer";
  /** The FL form takes a real argument, and ignores it. */
  readonly hasDummy?: true;
}

/** A FUNCTION that returns a constant, which C has as macros. */
export function constant(
  purpose: string,
  stems: string,
  macros: string,
  { returns, hasDummy }: ConstantOptions = {},
): Family {
  return {
    purpose,
    stems,
    macros: `${macros} nag_${stems}`,
    arguments: hasDummy && { x: "real reads[0]: Ignored" },
    returns: returns ?? "real",
    fl: { status: "none" },
    toolbox: { call: "=", derived: { x: "0" }, evidence: stems === "machine_precision" ? "documented" : "inferred" },
  };
}
