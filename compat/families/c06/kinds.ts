/** The three kinds of sequence, as the descriptions word them. */
import type { Arguments } from "../../description/family.js";

export type Kind = keyof typeof KINDS;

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

export function sequenceArguments(kind: Kind, type: string): Arguments {
  const x = `inout ${type}: ${KINDS[kind].x}`;
  return kind === "complex" ? { x, y: `inout ${type}: The imaginary parts, likewise` } : { x };
}
