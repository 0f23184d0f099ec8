/** The functions of golden/generators/probability_sample.py. A tail is L or U; for a count, E asks for the mass. */
import * as core from "../../src/index.js";
import type { SweptFunction } from "./functions.js";

type Letter = "L" | "U" | "E";

const tailOf = (letter: Letter): core.OneSidedTail => (letter === "L" ? "lower" : "upper");

/** @param parameters the names of the options that follow the first argument */
function swept(title: string, parameters: string, tails: unknown, mass?: unknown): SweptFunction {
  const compute = (letter: Letter, x: number, ...values: number[]): number => {
    const options = Object.fromEntries(parameters.split(" ").map((name, i) => [name, values[i]]));
    const f = (letter === "E" ? mass : tails) as (x: number, options: object) => number;
    return f(x, letter === "E" ? options : { ...options, tail: tailOf(letter) });
  };
  return { title, budget: 32, compute };
}

export const PROBABILITIES: Readonly<Record<string, SweptFunction>> = {
  gammaCdf: swept("Gamma probability", "shape scale", core.gammaCdf),
  chiSquaredCdf: swept("χ² probability", "df", core.chiSquaredCdf),
  studentTCdf: swept("t probability", "df", core.studentTCdf),
  fCdf: swept("F probability", "df1 df2", core.fCdf),
  betaCdf: swept("Beta probability", "a b", core.betaCdf),
  gammaQuantile: swept("Gamma deviate", "shape scale", core.gammaQuantile),
  chiSquaredQuantile: swept("χ² deviate", "df", core.chiSquaredQuantile),
  studentTQuantile: swept("t deviate", "df", core.studentTQuantile),
  fQuantile: swept("F deviate", "df1 df2", core.fQuantile),
  betaQuantile: swept("Beta deviate", "a b", core.betaQuantile),
  betaPdf: {
    title: "Beta density",
    budget: 32,
    compute: (x: number, a: number, b: number) => core.betaPdf(x, { a, b }),
  },
  binomial: swept("Binomial", "trials probability", core.binomialCdf, core.binomialPmf),
  poisson: swept("Poisson", "mean", core.poissonCdf, core.poissonPmf),
  hypergeometric: swept("Hypergeometric", "population sample marked", core.hypergeometricCdf, core.hypergeometricPmf),
  normalPdf: {
    title: "Normal density",
    budget: 4,
    compute: (x: number, mean: number, sd: number) => core.normalPdf(x, { mean, sd }),
  },
  bivariateNormalCdf: {
    title: "Bivariate Normal",
    budget: 32,
    compute: (x: number, y: number, correlation: number) => core.bivariateNormalCdf(x, y, { correlation }),
  },
};
