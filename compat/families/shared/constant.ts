import type { Family } from "../../description/family.js";

interface Kind {
  readonly returns?: "integer";
  /** The FL form takes a real argument, and ignores it. */
  readonly hasDummy?: true;
}

/** A FUNCTION that returns a constant, which C has as macros. */
export function constant(purpose: string, stems: string, macros: string, { returns, hasDummy }: Kind = {}): Family {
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
