/** Valid elements for the distribution functions. A point is drawn through its probability, so that it is in range. */

import * as compat from "../../../../compat/index.js";
import type { Draw } from "../../diff/draw.js";

/** The scalar inputs of one result, by their names in the family. */
export type Element = Readonly<Record<string, number | string>>;

export interface Regime {
  /** Draws a shape, or degrees of freedom. */
  size(draw: Draw): number;
  /** Draws a tail's probability. */
  chance(draw: Draw): number;
}

export type ElementMaker = (draw: Draw, regime: Regime) => Element;

const ORDINARY: Regime = { size: (draw) => draw.scale(0.5, 40), chance: (draw) => draw.real(0.001, 0.999) };

/** As we recall, NAG's approximations keep their stated digits down to 1e-10. */
export const REGIMES: Readonly<Record<string, Regime>> = {
  ordinary: ORDINARY,
  "whole parameters": { ...ORDINARY, size: (draw) => draw.integer(1, 60) },
  "large parameters": { ...ORDINARY, size: (draw) => draw.scale(20, 5000) },
  "small parameters": { size: (draw) => draw.scale(0.1, 1), chance: (draw) => draw.real(0.05, 0.8) },
  "near 0": { ...ORDINARY, chance: (draw) => draw.scale(1e-10, 1e-3) },
  "near 1": { ...ORDINARY, chance: (draw) => 1 - draw.scale(1e-7, 1e-3) },
};

interface Continuous {
  readonly tails: string;
  parameters(draw: Draw, regime: Regime): Record<string, number>;
  /** The point with this lower tail. */
  point(p: number, parameters: Record<string, number>): number;
}

const ifail = (): compat.Ref => compat.ref(1);

export const NORMAL: Continuous = {
  tails: "LUCS",
  parameters: (draw) => ({ xmu: draw.real(-10, 10), xstd: draw.scale(0.1, 10) }),
  point: (p, { xmu, xstd }) => xmu + xstd * compat.g01cef(p, ifail()),
};
export const STANDARD_NORMAL: Continuous = { ...NORMAL, parameters: () => ({}) };
export const STUDENT: Continuous = {
  tails: "LUCS",
  parameters: (draw, { size }) => ({ df: Math.max(1, size(draw)) }),
  point: (p, { df }) => compat.g01fbf("L", p, df, ifail()),
};
export const CHI_SQUARED: Continuous = {
  tails: "LU",
  parameters: (draw, { size }) => ({ df: size(draw) }),
  point: (p, { df }) => compat.g01fcf(p, df, ifail()),
};
export const FISHER: Continuous = {
  tails: "LU",
  parameters: (draw, { size }) => ({ df1: size(draw), df2: size(draw) }),
  point: (p, { df1, df2 }) => compat.g01fdf(p, df1, df2, ifail()),
};
export const BETA: Continuous = {
  tails: "LU",
  parameters: (draw, { size }) => ({ a: size(draw), b: size(draw) }),
  point: (p, { a, b }) => compat.g01fef(p, a, b, 0, ifail()),
};
export const GAMMA: Continuous = {
  tails: "LU",
  parameters: (draw, { size }) => ({ a: size(draw), b: draw.scale(0.1, 10) }),
  point: (p, { a, b }) => compat.g01fff(p, a, b, 0, ifail()),
};

/** @param name of the point */
export function pointOf({ tails, parameters, point }: Continuous, name: string): ElementMaker {
  return (draw, regime) => {
    const given = parameters(draw, regime);
    return { tail: draw.pick([...tails]), [name]: draw.rounded(point(regime.chance(draw), given)), ...given };
  };
}

export function probabilityOf({ tails, parameters }: Continuous): ElementMaker {
  return (draw, regime) => ({ tail: draw.pick([...tails]), p: regime.chance(draw), ...parameters(draw, regime) });
}

export const bivariate: ElementMaker = (draw, { chance }) => ({
  x: draw.rounded(compat.g01cef(chance(draw), ifail())),
  y: draw.real(-4, 4),
  rho: draw.pick([draw.real(-1, 1), draw.real(-1, 1), 1 - draw.scale(1e-6, 0.1), draw.scale(1e-6, 0.1) - 1, 0, 1, -1]),
});

function count(p: number, mean: number, variance: number, least: number, most: number): number {
  return Math.max(least, Math.min(Math.round(mean + compat.g01cef(p, ifail()) * Math.sqrt(variance + 1)), most));
}

export const binomial: ElementMaker = (draw, { size, chance }) => {
  const [n, p] = [Math.round(4 * size(draw)), draw.real(0.01, 0.99)];
  return { n, p, k: count(chance(draw), n * p, n * p * (1 - p), 0, n) };
};

export function poisson(name: string): ElementMaker {
  return (draw, { size, chance }) => {
    const mean = size(draw);
    return { [name]: mean, k: count(chance(draw), mean, mean, 0, Infinity) };
  };
}

export const hypergeometric: ElementMaker = (draw, { size, chance }) => {
  const n = Math.ceil(4 * size(draw));
  const [l, m] = [draw.integer(0, n), draw.integer(0, n)];
  const variance = (l * m * (n - l) * (n - m)) / n ** 3;
  return { n, l, m, k: count(chance(draw), (l * m) / n, variance, Math.max(0, l + m - n), Math.min(l, m)) };
};
