import { e02baf, e02bcf, e02dac, e02zac, NAGERR_DEFAULT, ref } from "nag-shim/compat";
import { evenKnots, filled, integerOutput, realOutput, type Workload } from "./workload.js";

const curve: Workload = {
  name: "e02baf",
  title: "e02baf, 1e6 points, 100 interior knots",
  problem: "curve",
  target: 8,
  growthLimit: 12,
  agreement: { relative: 0, absolute: 1e-10 },
  inputs(random, scale) {
    const x = filled(1e6 * scale, () => random.uniform()).sort();
    const y = filled(x.length, (i) => Math.sin(20 * x[i]) + 0.1 * random.normal());
    return { x, y, w: filled(x.length, () => random.uniform(0.5, 1.5)), knots: evenKnots(100) };
  },
  prepare({ x, y, w, knots }) {
    const [c, work] = [realOutput(knots.length - 4), realOutput(0)];
    return {
      run: () => e02baf(x.length, knots.length, x, y, w, knots, work, work, c, ref(0), ref(0)),
      answer: () => c,
    };
  },
};

const derivatives: Workload = {
  name: "e02bcf",
  title: "e02bcf, 1e6 separate calls, 100 interior knots",
  problem: "derivatives",
  target: 3,
  growthLimit: 12,
  agreement: { relative: 1e-10, absolute: 1e-7 },
  inputs: (random, scale) => ({
    knots: evenKnots(100),
    c: filled(104, () => random.normal()),
    x: filled(1e6 * scale, () => random.uniform()),
  }),
  prepare({ knots, c, x }) {
    const [s, all, ifail] = [realOutput(4), realOutput(4 * x.length), ref(0)];
    function run(): void {
      for (let i = 0; i < x.length; i++) {
        e02bcf(knots.length, knots, c, x[i], 2, s, ifail);
        all[4 * i] = s[0];
        all[4 * i + 1] = s[1];
        all[4 * i + 2] = s[2];
        all[4 * i + 3] = s[3];
      }
    }
    return { run, answer: () => all };
  },
};

const surface: Workload = {
  name: "e02dac",
  title: "e02zac and e02dac, 1e5 points, 20 by 20 interior knots",
  problem: "surface",
  target: 18,
  growthLimit: 12,
  agreement: { relative: 0, absolute: 1e-9 },
  inputs(random, scale) {
    const [x, y] = [filled(1e5 * scale, () => random.uniform()), filled(1e5 * scale, () => random.uniform())];
    const z = filled(x.length, (i) => Math.sin(6 * x[i]) * Math.cos(5 * y[i]) + 0.1 * random.normal());
    return { x, y, z, w: filled(x.length, () => random.uniform(0.5, 1.5)), knots: evenKnots(20) };
  },
  prepare({ x, y, z, w, knots }) {
    const [m, p] = [x.length, knots.length];
    const [point, dl] = [integerOutput(m + (p - 7) ** 2), realOutput((p - 4) ** 2)];
    const spline = { nx: p, lamda: knots.slice(), ny: p, mu: knots.slice(), c: realOutput(dl.length) };
    function run(): void {
      e02zac(p, p, spline.lamda, spline.mu, m, x, y, point, NAGERR_DEFAULT);
      e02dac(m, x, y, z, w, point, dl, 1e-16, ref(0), ref(0), spline, NAGERR_DEFAULT);
    }
    return { run, answer: () => spline.c };
  },
};

export const SPLINES: readonly Workload[] = [curve, derivatives, surface];
