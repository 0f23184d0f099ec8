/** What is swept. Each goes through compat, as the benchmarks do; `ifail` 0 makes any error code throw. */
import { e02bbf, g01kkf, g01lbf, g01taf, ref } from "../../compat/index.js";
import type { Subject } from "./sweep.js";

type Columns<Name extends string> = Readonly<Record<Name, readonly number[]>>;

function gamma(ilog: number, title: string, unit: string): Subject<Columns<"x" | "shape" | "scale">> {
  return {
    title,
    unit,
    budget: 2,
    plot: { axis: "shape", range: [0.01, 1e15] },
    compute({ x, shape, scale }) {
      const n = x.length;
      const pdf = new Float64Array(n);
      g01kkf(ilog, n, x, n, shape, n, scale, pdf, new Int32Array(n), ref(0));
      return pdf;
    },
    describe: ({ x, shape, scale }, i) => `${x[i]}, ${shape[i]}, ${scale[i]}`,
  };
}

const normal: Subject<Columns<"p"> & { readonly tail: readonly string[] }> = {
  title: "Standard normal deviate",
  unit: "ulp",
  budget: 2,
  plot: { axis: "|z|", range: [1e-3, 40] },
  compute({ tail, p }) {
    const n = p.length;
    const z = new Float64Array(n);
    g01taf(n, tail, n, p, 1, [0], 1, [1], z, new Int32Array(n), ref(0));
    return z;
  },
  describe: ({ tail, p }, i) => `${tail[i]}, ${p[i]}`,
};

const multivariate: Subject<Columns<"mean" | "covariance" | "points">> = {
  title: "Multivariate normal log density",
  unit: "bound",
  budget: 1,
  plot: { axis: "quadratic form", range: [1e-2, 1e5] },
  compute({ mean, covariance, points }) {
    const n = mean.length;
    const logs = new Float64Array(points.length / n);
    g01lbf(1, logs.length, n, points, n, mean, 1, covariance, n, logs, ref(), ref(0));
    return logs;
  },
  describe: ({ mean }) => `n = ${mean.length}`,
};

const spline: Subject<Columns<"knots" | "coefficients" | "x">> = {
  title: "Spline value",
  unit: "bound",
  budget: 1,
  plot: { axis: "|value|", range: [1e-4, 1e3] },
  compute: ({ knots, coefficients, x }) =>
    x.map((point) => {
      const value = ref();
      e02bbf(knots.length, knots, coefficients, point, value, ref(0));
      return value.value;
    }),
  describe: ({ knots, x }, i) => `${knots.length} knots, x = ${x[i]}`,
};

/** Under the names that oracle.py knows. */
export const SUBJECTS: Readonly<Record<string, Subject>> = {
  gamma: gamma(0, "Gamma density", "ulp"),
  "log-gamma": gamma(1, "Logarithm of the gamma density", "ulp of max(1, |value|)"),
  normal,
  multivariate,
  spline,
};
