/** The functions of the one table and sheet of plots. Each is computed a point at a time. */
import * as core from "../../src/index.js";
import { PROBABILITIES } from "./probabilities.js";

export interface SweptFunction {
  readonly title: string;
  /** The greatest error allowed, in ulps. */
  readonly budget: number;
  /** Takes the arguments that its catalogue draws. */
  readonly compute: (...point: never[]) => number;
}

const TAILS = { L: "lower", U: "upper", C: "confidence", S: "significance" } as const;

function special(title: string, compute: SweptFunction["compute"], budget = 4): SweptFunction {
  return { title, budget, compute };
}

export const SPECIAL_FUNCTIONS: Readonly<Record<string, SweptFunction>> = {
  log1p: special("log(1 + x)", core.log1p<number>),
  exponentialIntegral: special("E1", core.exponentialIntegral<number>),
  sineIntegral: special("Si", core.sineIntegral<number>),
  cosineIntegral: special("Ci", core.cosineIntegral<number>),
  gammaFunction: special("Γ", core.gamma<number>),
  logGamma: special("log Γ", core.logGamma<number>),
  digamma: special("ψ", core.digamma<number>),
  polygamma: special("Derivatives of ψ", (x: number, order: number) => core.polygamma(order, x)),
  erf: special("erf", core.erf<number>),
  erfc: special("erfc", core.erfc<number>),
  normalCdf: special("Normal probability", (tail: keyof typeof TAILS, z: number) =>
    core.normalCdf(z, { tail: TAILS[tail] }),
  ),
  dawson: special("Dawson's integral", core.dawson<number>),
  besselJ0: special("J0", core.besselJ0<number>),
  besselJ1: special("J1", core.besselJ1<number>),
  besselY0: special("Y0", core.besselY0<number>),
  besselY1: special("Y1", core.besselY1<number>),
  besselI0: special("I0", core.besselI0<number>),
  besselI0Scaled: special("Scaled I0", core.besselI0Scaled<number>),
  besselI1: special("I1", core.besselI1<number>),
  besselI1Scaled: special("Scaled I1", core.besselI1Scaled<number>),
  besselK0: special("K0", core.besselK0<number>),
  besselK0Scaled: special("Scaled K0", core.besselK0Scaled<number>),
  besselK1: special("K1", core.besselK1<number>),
  besselK1Scaled: special("Scaled K1", core.besselK1Scaled<number>),
  airyAi: special("Ai", core.airyAi<number>),
  airyAiPrime: special("Ai'", core.airyAiPrime<number>),
  airyBi: special("Bi", core.airyBi<number>),
  airyBiPrime: special("Bi'", core.airyBiPrime<number>),
  fresnelS: special("Fresnel S", core.fresnelS<number>),
  fresnelC: special("Fresnel C", core.fresnelC<number>),
  carlsonRC: special("RC", core.carlsonRC<number, number>, 8),
  carlsonRF: special("RF", core.carlsonRF<number, number, number>, 8),
  carlsonRD: special("RD", core.carlsonRD<number, number, number>, 8),
  carlsonRJ: special("RJ", core.carlsonRJ<number, number, number, number>, 8),
};

/** Each name is a catalogue, golden/generators/<name>_sample.py, that has the same functions. */
export const CATALOGUES: Readonly<Record<string, Readonly<Record<string, SweptFunction>>>> = {
  special: SPECIAL_FUNCTIONS,
  probability: PROBABILITIES,
};
