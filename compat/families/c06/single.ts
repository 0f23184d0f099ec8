/** One sequence, real, packed Hermitian, or complex in two arrays. */
import { packedToReal, realToPacked, transformRows } from "../../../src/fourier/layouts.js";
import { primeFactors } from "../../../src/fourier/plan.js";
import { byRows } from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { scalarFault } from "../../runtime/fault.js";
import { needRealInput } from "../../runtime/misuse.js";
import type { RealArray } from "../../runtime/types.js";
import { KINDS, type SequenceKind, sequenceArguments, withdrawn } from "./kinds.js";

export function specs(): Record<string, Family> {
  const n = "integer: Length of the sequence";
  // The body checks the arrays, since a refusal of `n` comes before any misuse.
  const limited = (kind: SequenceKind, evidence?: "inferred"): Family => ({
    purpose: `Fourier transform of a ${KINDS[kind].name} sequence whose length has small factors`,
    core: KINDS[kind].core,
    ...withdrawn(`fft_${kind}_1d_nowork`, { evidence }),
    arguments: { ...sequenceArguments(kind, "real[n] ts[RealArray]"), n },
    errors: {
      tooShort: "3 NE_INT_ARG_LE† require[n > 1]",
      largeFactor: "1 NE_C06_FACTOR_GT†: a prime factor of `n` exceeds 19",
      manyFactors: "2 NE_C06_TOO_MANY_FACTORS†: `n` has more than 20 prime factors, counting repeats",
    },
    cl: {
      longNames: `nag_fft_${kind}`,
      call: kind === "complex" ? "n x y" : "n x",
      eitherOrder: kind === "hermitian" || undefined,
    },
  });
  const unlimited = (kind: SequenceKind, stem: string): Family => ({
    purpose: `Fourier transform of a ${KINDS[kind].name} sequence`,
    core: KINDS[kind].core,
    stems: `sum_fft_${kind}_1d_${stem}`,
    arguments: { ...sequenceArguments(kind, "real[n]"), n, work: "work real[n]" },
    errors: { tooShort: "3† require[n > 1]" },
    toolbox: { evidence: "inferred" },
  });
  return {
    c06ea: limited("real"),
    c06eb: limited("hermitian", "inferred"),
    c06ec: limited("complex"),
    c06fa: unlimited("real", "rfmt"),
    c06fb: unlimited("hermitian", "rfmt"),
    c06fc: unlimited("complex", "sep"),
  };
}

function lengthFault(routine: string, n: number, arrays: Record<string, RealArray>): ResultOf<"c06ea"> {
  const factors = primeFactors(n, 19);
  if (factors.some((p) => p > 19)) return scalarFault("largeFactor", "n", n, "free of prime factors above 19");
  if (factors.length > 20) return scalarFault("manyFactors", "n", n, "a product of at most 20 primes");
  for (const [name, values] of Object.entries(arrays)) needRealInput(routine, name, values, n);
  return undefined;
}

export const c06fa = ({ x, n }: CallOf<"c06fa">): undefined => void realToPacked(byRows(x, 1, n));
export const c06fb = ({ x, n }: CallOf<"c06fb">): undefined => void packedToReal(byRows(x, 1, n));
export const c06fc = ({ x, y, n }: CallOf<"c06fc">): undefined => void transformRows(byRows(x, 1, n), byRows(y, 1, n));

export const c06ea = (call: CallOf<"c06ea">): ResultOf<"c06ea"> =>
  lengthFault(call.routine, call.n, { x: call.x }) ?? c06fa(call);
export const c06eb = (call: CallOf<"c06eb">): ResultOf<"c06eb"> =>
  lengthFault(call.routine, call.n, { x: call.x }) ?? c06fb(call);
export const c06ec = (call: CallOf<"c06ec">): ResultOf<"c06ec"> =>
  lengthFault(call.routine, call.n, { x: call.x, y: call.y }) ?? c06fc(call);
