/** Functions of one variable and of several. Unless a comment says otherwise, they are positive, so that nothing cancels. */
import type { Catalogue } from "./types.js";

const { abs, cos, exp, log } = Math;

function ridge(z: Float64Array, rate: number): number {
  return rate * z.reduce((sum, value, i) => sum + value / (i + 1), 0);
}

export const problems: Catalogue = {
  wave: (frequency, phase) => (x: number) => 2 + cos(frequency * x + phase),
  peak: (centre, width) => (x: number) => width / ((x - centre) ** 2 + width ** 2),
  bell: (centre, width) => (x: number) => exp(-(((x - centre) / width) ** 2)),
  /** 0 at the singularity itself. */
  power: (centre, exponent) => (x: number) => (x === centre ? 0 : abs(x - centre) ** exponent),
  logarithm: (centre) => (x: number) => (x === centre ? 0 : 5 - log(abs(x - centre))),
  staircase:
    (...edges) =>
    (x: number) =>
      exp(x / 4) + edges.filter((edge) => x > edge).length,
  /** Of either sign: a limit of an inner integral. */
  parabola: (constant, slope, curvature) => (y: number) => constant + y * (slope + y * curvature),
  /** Not symmetric in x and y. */
  sheet: (rate) => (x: number, y: number) => exp(rate * x) * (2 + cos(y)),
  ridge: (rate) => (z: Float64Array) => exp(ridge(z, rate)),
  ridges: (rate) => (z: Float64Array, f: Float64Array) => {
    for (let k = 0; k < f.length; k++) f[k] = 2 + cos(k + ridge(z, rate));
  },
};
