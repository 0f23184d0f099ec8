import {
  checkAbove,
  checkChoice,
  checkCount,
  checkFiniteNumber,
  checkObject,
  checkOptions,
} from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { serialisable } from "../base/serialisable.js";
import { type GaussRule, gaussRuleFor, reverseRule } from "./golub-welsch.js";
import {
  centralPowerWeight,
  hermiteWeight,
  jacobiWeight,
  laguerreWeight,
  rationalWeight,
  type WeightFunction,
} from "./weight-functions.js";

/**
 * | `family` | W(x) | Range |
 * |---|---|---|
 * | `legendre` | 1 | `from` to `to` |
 * | `jacobi` | (to - x)^alpha·(x - from)^beta | the same |
 * | `centralPower` | abs(x - (from + to)/2)^alpha | the same |
 * | `laguerre` | abs(x - origin)^alpha·exp(-rate·x) | the side of `origin` where it decays |
 * | `hermite` | abs(x - origin)^alpha·exp(-rate·(x - origin)²) | the whole line |
 * | `rational` | abs(x - origin)^alpha / abs(x - pole)^beta | the side of `origin` away from the pole |
 */
export type GaussFamily = "legendre" | "jacobi" | "centralPower" | "laguerre" | "hermite" | "rational";

/** An option that the family's weight function lacks is refused. */
export interface GaussRuleOptions {
  readonly points: number;
  /** `legendre` by default. */
  readonly family?: GaussFamily;
  /** -1 and 1 by default; `to` must be above `from`. */
  readonly from?: number;
  readonly to?: number;
  /** Above -1, and 0 by default. For `rational`, `beta` is above alpha + 1, and alpha + 2 by default. */
  readonly alpha?: number;
  readonly beta?: number;
  /** 0 by default. */
  readonly origin?: number;
  /** 1 by default. */
  readonly rate?: number;
  /** origin - 1 by default. */
  readonly pole?: number;
  /** Divides each weight by W at its node, so that the rule approximates ∫f and not ∫W·f. */
  readonly adjusted?: boolean;
}

const PARAMETERS: Record<GaussFamily, readonly string[]> = {
  legendre: ["from", "to"],
  jacobi: ["from", "to", "alpha", "beta"],
  centralPower: ["from", "to", "alpha"],
  laguerre: ["origin", "rate", "alpha"],
  hermite: ["origin", "rate", "alpha"],
  rational: ["origin", "pole", "alpha", "beta"],
};

function weightFunction(family: GaussFamily, options: GaussRuleOptions): WeightFunction {
  const { from = -1, to = 1, alpha = 0, origin = 0, rate = 1, pole = origin - 1 } = options;
  const { beta = family === "rational" ? alpha + 2 : 0 } = options;
  for (const [name, value] of Object.entries({ from, origin, rate, pole })) checkFiniteNumber(name, value);
  checkAbove("to", to, from);
  checkAbove("alpha", alpha, -1);
  checkAbove("beta", beta, family === "rational" ? alpha + 1 : -1);
  switch (family) {
    case "centralPower":
      return centralPowerWeight(from, to, alpha);
    case "laguerre":
      if (rate === 0) throw new ArgumentError("rate", rate, "not be 0");
      return laguerreWeight(origin, rate, alpha);
    case "hermite":
      checkAbove("rate", rate, 0);
      return hermiteWeight(origin, rate, alpha);
    case "rational":
      if (pole === origin) throw new ArgumentError("pole", pole, "differ from origin");
      return rationalWeight(origin, pole, alpha, beta);
    default:
      return jacobiWeight(from, to, alpha, beta);
  }
}

/**
 * Ascending nodes, and weights, for which Σ weights[i]·f(nodes[i]) = ∫W·f when f is a polynomial of degree below
 * 2·points: in x, or for `rational` in 1/(x - pole).
 *
 * @throws ArgumentError for a bad option
 * @throws ResourceError past 50,000 points
 */
export function gaussRule(options: GaussRuleOptions): GaussRule {
  checkObject("options", options);
  const { points, family = "legendre", adjusted = false } = options;
  checkChoice("family", family, Object.keys(PARAMETERS));
  checkOptions(options, ["points", "family", "adjusted", ...PARAMETERS[family]]);
  checkCount("points", points, 1);
  checkChoice("adjusted", adjusted, [false, true]);
  const rule = gaussRuleFor(weightFunction(family, options), points, adjusted);
  return serialisable(rule.nodes[0] > rule.nodes[points - 1] ? reverseRule(rule) : rule);
}
