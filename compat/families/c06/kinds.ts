/** What the descriptions share: the three kinds of sequence, and the names of withdrawn routines. */
import type { Arguments, Family, ToolboxSpec } from "../../description/family.js";

export type SequenceKind = keyof typeof KINDS;

export const KINDS = {
  real: {
    name: "real",
    core: "realFourierTransform",
    x: "The values; on exit, the transform in packed Hermitian form",
  },
  hermitian: {
    name: "Hermitian",
    core: "inverseRealFourierTransform",
    x: "The values in packed form; on exit, the transform, which is real",
  },
  complex: { name: "complex", core: "fourierTransform", x: "The real parts; on exit, those of the transform" },
} as const;

/** Their long names exist with and without the mark. */
export function withdrawn(stem: string, toolbox: ToolboxSpec = {}): Pick<Family, "stems" | "toolbox"> {
  const stems = `sum_withdraw_${stem} sum_${stem}`;
  return { stems, toolbox: { ...toolbox, longNames: stems.replaceAll("sum_", "nag_sum_") } };
}

export function sequenceArguments(kind: SequenceKind, type: string): Arguments {
  const x = `inout ${type}: ${KINDS[kind].x}`;
  return kind === "complex" ? { x, y: `inout ${type}: The imaginary parts, likewise` } : { x };
}
