import { Random } from "../../native-ref/checking/random.js";
import { times } from "../support/arrays.js";

const NOISE = 0.05;

/** Noisy waves of each kind, with `s` at the expected sum of the squared noise. */
export function waves(seed = 1, points = 40) {
  const random = new Random(seed);
  const sites = (count) => times(count, (i) => (i + random.uniform(0, 0.8)) / count);
  const noisy = (value) => value + NOISE * random.normal();
  const hill = (a, b) => noisy(Math.sin(7 * a) * Math.cos(6 * b));
  const levelOf = (values) => values.length * NOISE * NOISE;

  const t = sites(points);
  const curve = { x: t, y: t.map((a) => noisy(Math.sin(14 * a))) };
  const [x, y] = [sites(Math.ceil(points / 2)), sites(Math.ceil(points / 3))];
  const grid = { x, y, f: x.flatMap((a) => y.map((b) => hill(a, b))) };
  const [u, v] = times(2, () => times(8 * points, () => random.uniform()));
  const scattered = { x: u, y: v, f: u.map((a, i) => hill(a, v[i])) };
  return {
    curve: { ...curve, s: levelOf(t) },
    grid: { ...grid, s: levelOf(grid.f) },
    scattered: { ...scattered, s: levelOf(u) },
  };
}

/** Σ (w·(value - fitted))². */
export function sumOfSquares(values, fitted, w?) {
  return values.reduce((sum, value, i) => sum + ((w?.[i] ?? 1) * (value - fitted[i])) ** 2, 0);
}
