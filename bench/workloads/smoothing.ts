/** Smoothing to the level of the noise, from a cold start. Agreement of the coefficients shows that the knots agree. */
import { e02bef, e02dcf, e02ddf, ref } from "nag-shim/compat";
import { filled, integerOutput, realOutput, type Workload } from "./workload.js";

const NOISE = 0.1;
const AMPLE = 2 ** 31 - 1;
const COMMON = { target: 3, growthLimit: 12, agreement: { relative: 0, absolute: 1e-7 } };

function hills(x: number, y: number): number {
  return Math.sin(12 * x) * Math.cos(10 * y) + Math.exp(-60 * ((x - 0.3) ** 2 + (y - 0.6) ** 2));
}

/** The sum of the squared weighted noise, which is what the true function leaves. */
function targetFor(noise: Float64Array): Float64Array {
  return Float64Array.of(noise.reduce((sum, value) => sum + value * value, 0));
}

const curve: Workload = {
  ...COMMON,
  name: "e02bef",
  title: "e02bef, 1e5 points",
  problem: "smooth_curve",
  inputs(random, scale) {
    const x = filled(1e5 * scale, () => random.uniform()).sort();
    const [w, noise] = [
      filled(x.length, () => random.uniform(0.5, 1.5)),
      filled(x.length, () => NOISE * random.normal()),
    ];
    return { x, w, y: x.map((t, i) => Math.sin(60 * t * t) + noise[i] / w[i]), s: targetFor(noise) };
  },
  prepare({ x, y, w, s }) {
    const [nest, n] = [x.length + 4, ref(0)];
    const [lamda, c, wrk, iwrk] = [realOutput(nest), realOutput(nest), realOutput(nest), integerOutput(nest)];
    return {
      run: () => e02bef("C", x.length, x, y, w, s[0], nest, n, lamda, c, ref(0), wrk, AMPLE, iwrk, ref(0)),
      answer: () => c.subarray(0, n.value - 4),
    };
  },
};

function surfaceOutputs(most: number) {
  const [nx, ny, c] = [ref(0), ref(0), realOutput((most - 4) ** 2)];
  return {
    spline: [most, most, nx, realOutput(most), ny, realOutput(most), c, ref(0)] as const,
    answer: () => c.subarray(0, (nx.value - 4) * (ny.value - 4)),
  };
}

const grid: Workload = {
  ...COMMON,
  name: "e02dcf",
  title: "e02dcf, 500 by 500 points",
  problem: "smooth_grid",
  inputs(random, scale) {
    const m = Math.round(500 * Math.sqrt(scale));
    const [x, noise] = [filled(m, (i) => i / (m - 1)), filled(m * m, () => NOISE * random.normal())];
    return { x, z: noise.map((error, k) => hills(x[Math.floor(k / m)], x[k % m]) + error), s: targetFor(noise) };
  },
  prepare({ x, z, s }) {
    const [m, wrk, iwrk] = [x.length, realOutput(4), integerOutput(3)];
    const { spline, answer } = surfaceOutputs(m + 4);
    return { run: () => e02dcf("C", m, x, m, x, z, s[0], ...spline, wrk, AMPLE, iwrk, AMPLE, ref(0)), answer };
  },
};

const scattered: Workload = {
  ...COMMON,
  name: "e02ddf",
  title: "e02ddf, 1e4 points",
  problem: "smooth_surface",
  inputs(random, scale) {
    const [x, y] = [filled(1e4 * scale, () => random.uniform()), filled(1e4 * scale, () => random.uniform())];
    const [w, noise] = [
      filled(x.length, () => random.uniform(0.5, 1.5)),
      filled(x.length, () => NOISE * random.normal()),
    ];
    return { x, y, w, z: noise.map((error, i) => hills(x[i], y[i]) + error / w[i]), s: targetFor(noise) };
  },
  prepare({ x, y, z, w, s }) {
    const [m, wrk] = [x.length, realOutput(1)];
    const { spline, answer } = surfaceOutputs(40);
    return { run: () => e02ddf("C", m, x, y, z, w, s[0], ...spline, ref(0), wrk, AMPLE, [], AMPLE, ref(0)), answer };
  },
};

export const SMOOTHING: readonly Workload[] = [curve, grid, scattered];
