import { e02gbf, ref } from "nag-shim/compat";
import { filled, integerOutput, realOutput, type Workload } from "./workload.js";

function l1Fit(name: string, title: string, constraints: number, target: number): Workload {
  const n = 20;
  return {
    name,
    title,
    problem: "l1",
    target,
    growthLimit: 20,
    // The interior-point peers stop at a duality gap of 1e-6.
    agreement: { relative: 1e-8, absolute: 0 },
    inputs(random, scale) {
      const m = 1e4 * scale;
      const rows = filled((m + constraints) * n, (at) => (at < m * n && at % n === 0 ? 1 : random.normal()));
      const truth = filled(n, () => random.normal());
      // The constraints hold with slack at a point away from the truth, so that some bind at the optimum.
      const feasible = filled(n, (j) => truth[j] + 0.3 * random.normal());
      const rowTimes = (i: number, x: Float64Array): number => x.reduce((sum, xj, j) => sum + rows[i * n + j] * xj, 0);
      const studentT2 = (): number => random.normal() / Math.sqrt(-Math.log(random.uniform()));
      const targets = filled(m + constraints, (i) =>
        i < m ? rowTimes(i, truth) + studentT2() : rowTimes(i, feasible) - random.uniform(0, 2),
      );
      return { rows, targets, equations: Float64Array.of(m) };
    },
    prepare({ rows, targets, equations }) {
      const mpl = targets.length;
      const [x, norm, indx, work] = [realOutput(n), realOutput(1), integerOutput(mpl), realOutput(0)];
      const iw = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
      return {
        run: () =>
          e02gbf(
            equations[0],
            n,
            mpl,
            rows,
            n,
            targets,
            x.fill(0),
            0,
            () => {},
            -1,
            ref(0),
            norm,
            indx,
            work,
            iw,
            ref(0),
          ),
        answer: () => norm,
      };
    },
  };
}

export const L1_FITS: readonly Workload[] = [
  l1Fit("e02gbf-free", "e02gbf, 1e4 by 20, heavy-tailed noise", 0, 2.5),
  l1Fit("e02gbf-constrained", "e02gbf, the same with 50 constraints", 50, 4),
];
