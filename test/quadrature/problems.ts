/** Seeded families of integrals with closed forms. */
import type { Random } from "../../native-ref/checking/random.js";

const { abs, atan, cos, exp, expm1, log, PI, sin, sqrt } = Math;
const ofPower = (c, p) => (c ** (p + 1) + (1 - c) ** (p + 1)) / (p + 1);

export const INTEGRALS: Record<string, (random: Random) => { f; exact: number; options? }> = {
  "a power at one end"(random) {
    const p = random.uniform(-0.9, 3);
    return { f: (x) => x ** p, exact: 1 / (p + 1) };
  },
  "a power times a logarithm"(random) {
    const p = random.uniform(-0.8, 2);
    return { f: (x) => x ** p * log(x), exact: -1 / (p + 1) ** 2 };
  },
  "a singularity at a breakpoint"(random) {
    const [c, p] = [random.uniform(0.05, 0.95), random.uniform(-0.7, 1)];
    return { f: (x) => abs(x - c) ** p, exact: ofPower(c, p), options: { breakpoints: [c] } };
  },
  "a jump at a breakpoint, downwards"(random) {
    const c = random.uniform();
    return {
      f: (x) => (x < c ? exp(x) : 2),
      exact: -expm1(c) - 2 * (1 - c),
      options: { from: 1, to: 0, breakpoints: [c] },
    };
  },
  "a peak"(random) {
    const [c, w] = [random.uniform(), random.logUniform(1e-4, 1)];
    return { f: (x) => w / ((x - c) ** 2 + w * w), exact: atan((1 - c) / w) + atan(c / w) };
  },
  waves(random) {
    const [k, phase] = [random.uniform(1, 500), random.uniform(0, 6)];
    const options = { oscillatory: random.chance(0.5) };
    return { f: (x) => 1 + cos(k * x + phase), exact: 1 + (sin(k + phase) - sin(phase)) / k, options };
  },
  "damped waves to infinity"(random) {
    const [a, k] = [random.logUniform(0.3, 10), random.uniform(0, 3)];
    return { f: (x) => exp(-a * x) * cos(k * x), exact: a / (a * a + k * k), options: { to: Infinity } };
  },
  "a slow tail from minus infinity"(random) {
    const p = random.uniform(1.2, 4);
    return { f: (x) => (2 - x) ** -p, exact: 1 / (p - 1), options: { from: -Infinity, to: 1 } };
  },
  "a bell on the whole line"(random) {
    const [c, w] = [random.uniform(-3, 3), random.logUniform(0.5, 20)];
    return { f: (x) => exp(-(((x - c) / w) ** 2)), exact: w * sqrt(PI), options: { from: -Infinity, to: Infinity } };
  },
};

/** Genz's smooth families on the unit cube. */
export const BOX_INTEGRALS: Record<string, (a: number[], c: number[]) => { f; exact: number }> = {
  oscillatory: (a, [c]) => ({
    f: (x) => 2 + cos(6 * c + a.reduce((sum, k, i) => sum + k * x[i], 0)),
    exact: 2 + a.reduce((all, k) => (all * sin(k / 2)) / (k / 2), cos(6 * c + a.reduce((sum, k) => sum + k / 2, 0))),
  }),
  "product peak": (a, c) => ({
    f: (x) => a.reduce((all, k, i) => all / (k ** -2 + (x[i] - c[i]) ** 2), 1),
    exact: a.reduce((all, k, i) => all * k * (atan(k * (1 - c[i])) + atan(k * c[i])), 1),
  }),
  exponential: (a) => ({
    f: (x) => exp(-a.reduce((sum, k, i) => sum + k * x[i], 0)),
    exact: a.reduce((all, k) => (all * -expm1(-k)) / k, 1),
  }),
};
