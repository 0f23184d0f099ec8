/** Special functions over their whole range, and what their documents leave to the implementation. */
import { UNIT_ROUNDOFF } from "../../../compat/runtime/core-basics.js";
import type { Draw } from "../diff/draw.js";
import {
  ask,
  type CaseGenerator,
  type CasesByFamily,
  type Probe,
  type Rules,
  type RulesByFamily,
  sharedBy,
} from "./types.js";

/** x within the range of the examples, near 0, and out to each end that is given, short of its limit. */
function over(least: number, most: number, rest: (draw: Draw) => object = () => ({})): CaseGenerator {
  const sign = (draw: Draw): number => (least < 0 && draw.chance(0.5) ? -1 : 1);
  const moderate = (draw: Draw): number => draw.real(Math.max(least, -30), Math.min(most, 30));
  return {
    moreKinds: {
      "moderate x": (draw) => ({ ...rest(draw), x: moderate(draw) }),
      "small x": (draw) => ({ ...rest(draw), x: sign(draw) * draw.scale(draw.pick([1e-30, 1e-4]), 0.9) }),
      "large x": (draw) => ({
        ...rest(draw),
        x: sign(draw) < 0 && least < -1 ? -draw.scale(1, -least) : draw.scale(1, most),
      }),
    },
  };
}

/** The first argument is the one that may be 0, and the last the one that may be negative. */
function carlson(keys: string, hasPrincipalValue = false): CaseGenerator {
  const drawn = (draw: Draw, reach: number): Record<string, number> =>
    Object.fromEntries([...keys].map((key) => [key, draw.scale(1 / reach, reach)]));
  const principal = (draw: Draw): Record<string, number> => ({
    ...drawn(draw, 10),
    [keys.slice(-1)]: -draw.scale(0.1, 10),
  });
  return {
    moreKinds: {
      "far apart": (draw) => drawn(draw, draw.pick([100, 1e20])),
      "a zero": (draw) => ({ ...drawn(draw, 1e4), x: 0 }),
      ...(hasPrincipalValue && { "principal value": principal }),
    },
  };
}

export const cases: CasesByFamily = {
  s01ba: over(-0.99, 1e300),
  s13aa: over(-700, 700),
  s14aa: over(-165, 165),
  s14ae: over(-1e3, 1e12, (draw) => ({ k: draw.integer(0, 6) })),
  g01ea: over(-37, 37, (draw) => ({ tail: draw.inTurn([..."LUCS"]) })),
  ...sharedBy("s15ab s15ac s15ad s15ae", over(-38, 38)),
  ...sharedBy("s13ac s17ac s17ad", over(0, 1e12)),
  ...sharedBy("s13ad s17ae s17af s20ac s20ad", over(-1e12, 1e12)),
  ...sharedBy("s17ag s17ah s17aj s17ak", over(-1e7, 100)),
  ...sharedBy("s18ac s18ad", over(0, 800)),
  ...sharedBy("s18ae s18af", over(-700, 700)),
  ...sharedBy("s14ab s18cc s18cd", over(0, 1e300)),
  ...sharedBy("s15af s18ce s18cf", over(-1e300, 1e300)),
  s21ba: carlson("xy", true),
  s21bb: carlson("xyz"),
  s21bc: carlson("xyz"),
  s21bd: carlson("xyzr", true),
};

/**
 * For an oscillation of size |x|^decay and phase |x|^power, roughly: what 32 roundings of the phase do. The measured
 * sensitivity is no guide once its perturbation spans a period.
 */
function phaseError(x: number, decay: number, power: number): number {
  return Math.abs(x) > 1 ? Math.abs(x) ** decay * Math.min(2, 32 * UNIT_ROUNDOFF * Math.abs(x) ** power) : 0;
}

function oscillating(decay: number, power: number, onlyBelowZero = false): Rules<{ x: number }> {
  return { allowance: ({ x }) => (onlyBelowZero && x > 0 ? 0 : phaseError(x, decay, power)) };
}

export const rules: RulesByFamily = {
  ...sharedBy("s13ac s13ad", oscillating(-1, 1)),
  ...sharedBy("s17ac s17ad s17ae s17af", oscillating(-0.5, 1)),
  ...sharedBy("s17ag s17ah", oscillating(-0.25, 1.5, true)),
  ...sharedBy("s17aj s17ak", oscillating(0.25, 1.5, true)),
  ...sharedBy("s20ac s20ad", oscillating(-1, 2)),
  // Near the inferred limit, a library may give 0 where we give a value, or the reverse.
  ...sharedBy("s15ab s15ac s15ad", { allowance: () => 1e-300 }),
};

function at(question: Probe["question"], families: string, ...points: number[]): Probe[] {
  const problems = Object.fromEntries(points.map((x) => [`the result at x = ${x}`, { x }]));
  return ask(question, families.split(" "), ["returned"], problems);
}

/** The description gives those of the codes, and of the limits that are errors. */
export const probes: readonly Probe[] = [
  ...at("thresholds", "s13ac", 9.9e15, 1e16),
  ...at("thresholds", "s15ab", -37.4, -37.5),
  ...at("thresholds", "s15ac", 37.4, 37.5),
  ...at("thresholds", "s15ad", 26.4, 26.5),
  ...at("thresholds", "s15af", 2e307, 3e307),
  ...at("thresholds", "s18ac s18ad", 705, 706),
  ...at("thresholds", "s20ac", 4e-103, 3e-103),

  ...at("outputs-after-error", "s01ba s18cc", -2),
  ...at("outputs-after-error", "s14aa", 1000, 0, -1e-310, -3),
  ...at("outputs-after-error", "s14ab", 1e308),
  ...at("outputs-after-error", "s17ac s17ad s17ae s17af", 1e20),
  ...at("outputs-after-error", "s17ad s18ad s18cd", 1e-310),
  ...at("outputs-after-error", "s18ae s18af", -1000),
  ...ask("outputs-after-error", ["s14ae"], ["returned"], { "the result at a pole": { x: -2, k: 1 } }),
  ...ask("outputs-after-error", ["g01ea"], ["returned"], { "the result for a bad tail": { tail: "X", x: 1 } }),

  ...at("precedence", "s14aa", -200),
  ...at("non-finite", "s13aa s14aa s14ab s15ae s17ae s17ag s18ae", Number.NaN),
];
