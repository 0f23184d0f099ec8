/** Seeded families of initial value problems with closed forms, all from t = 0. */
import type { Random } from "../../native-ref/checking/random.js";

const { cos, exp, sin, sqrt } = Math;

export const PROBLEMS: Record<string, (random: Random) => { f; exact; to: number; stiff: boolean }> = {
  "a damped oscillator"(random) {
    const [a, k] = [random.uniform(-0.1, 0.5), random.uniform(0.5, 5)];
    return {
      f: (_, [u, v]) => [-a * u - k * v, k * u - a * v],
      exact: (t) => [exp(-a * t) * cos(k * t), exp(-a * t) * sin(k * t)],
      to: random.pick([-3, 8]),
      stiff: random.chance(0.3),
    };
  },
  "logistic growth"(random) {
    const [rate, start] = [random.uniform(0.5, 4), random.uniform(0.05, 2)];
    const exact = (t) => [start / (start + (1 - start) * exp(-rate * t))];
    return { f: (_, [y]) => [rate * y * (1 - y)], exact, to: 6, stiff: random.chance(0.3) };
  },
  "a Kepler orbit"(random) {
    const e = random.uniform(0, 0.6);
    const exact = (t) => {
      let u = t;
      for (let i = 0; i < 100; i++) u = t + e * sin(u);
      const [b, rate] = [sqrt(1 - e * e), 1 / (1 - e * cos(u))];
      return [cos(u) - e, b * sin(u), -sin(u) * rate, b * cos(u) * rate];
    };
    const f = (_, [x, y, vx, vy]) => [vx, vy, -x / Math.hypot(x, y) ** 3, -y / Math.hypot(x, y) ** 3];
    return { f, exact, to: 5, stiff: false };
  },
  "Prothero and Robinson's stiff equation"(random) {
    const [rate, offset] = [random.logUniform(10, 1e10), random.pick([0, 1])];
    const exact = (t) => [sin(t) + offset * exp(-rate * t)];
    return { f: (t, [y]) => [cos(t) - rate * (y - sin(t))], exact, to: 10, stiff: true };
  },
  "Kaps's stiff system"(random) {
    const rate = random.logUniform(1e2, 1e9);
    const f = (_, [u, v]) => [rate * v * v - (rate + 2) * u, u - v - v * v];
    return { f, exact: (t) => [exp(-2 * t), exp(-t)], to: 5, stiff: true };
  },
};
