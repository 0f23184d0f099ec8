/** The interval on which a curve is defined, as the core's public functions check it. */
import { checkChoice, checkNumber, checkOptions, finiteCopy } from "./arguments.js";
import { type Constraint, checkElementwise } from "./elementwise.js";
import { ArgumentError } from "./errors.js";

export type Domain = readonly [low: number, high: number];

export function domainCopy(name: string, domain: ArrayLike<number>): Domain {
  const [low, high] = finiteCopy(name, domain, 2);
  if (low >= high) throw new ArgumentError(`${name}[1]`, high, `be above ${name}[0] (${low})`);
  return [low, high];
}

const ANYWHERE: Constraint = { requirement: "be finite", least: -Number.MAX_VALUE, most: Number.MAX_VALUE };

/** Its text is made only for a message, since that takes longer than an evaluation. */
class Within implements Constraint {
  readonly least: number;
  readonly most: number;

  constructor(least: number, most: number) {
    this.least = least;
    this.most = most;
  }

  get requirement(): string {
    return `be in the domain [${this.least}, ${this.most}]`;
  }
}

/** What a point must satisfy, given the option `extrapolate`. */
export function pointsOf([least, most]: Domain, extrapolate = false): Constraint {
  checkChoice("extrapolate", extrapolate, [false, true]);
  return extrapolate ? ANYWHERE : new Within(least, most);
}

export interface PointOptions {
  /** Continues the curve beyond its domain. Without it, a point there is an `ArgumentError`. */
  readonly extrapolate?: boolean;
  /** For the results. It may be an argument. */
  readonly out?: Float64Array;
}

export interface IntegralLimits {
  /** By default the ends of the domain. The integral changes sign if `from > to`. */
  readonly from?: number;
  readonly to?: number;
  readonly extrapolate?: boolean;
}

export function checkedLimits(options: IntegralLimits, domain: Domain): [from: number, to: number] {
  checkOptions(options, ["from", "to", "extrapolate"]);
  const { from = domain[0], to = domain[1], extrapolate } = options;
  checkNumber("from", from);
  checkNumber("to", to);
  const points = pointsOf(domain, extrapolate);
  checkElementwise({ from, to }, { from: points, to: points });
  return [from, to];
}
