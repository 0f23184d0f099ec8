/** Stable differential equations, with their Jacobians, and callbacks for output and events. */
import type { Ref } from "../../../compat/index.js";
import type { Catalogue } from "./types.js";

export const problems: Catalogue = {
  pendulum: (drag) => (x: number, y: Float64Array, f: Float64Array) => {
    f[0] = y[1];
    f[1] = 0.1 * Math.cos(x) - Math.sin(y[0]) - drag * y[1];
  },
  /** Any number of components, each of which feeds the next. The first decays at 1, and the others at `rate`. */
  cascade: (rate) => (_: number, y: Float64Array, f: Float64Array) => {
    for (let i = 0; i < y.length; i++) f[i] = i === 0 ? -y[0] : rate * (y[i - 1] / (1 + y[i - 1] ** 2) - y[i]);
  },
  cascadeJacobian: (rate) => (_: number, y: Float64Array, pw: Float64Array) => {
    const n = y.length;
    pw.fill(0);
    for (let j = 0; j < n; j++) {
      pw[j * n + j] = j === 0 ? -1 : -rate;
      if (j + 1 < n) pw[j * n + j + 1] = (rate * (1 - y[j] ** 2)) / (1 + y[j] ** 2) ** 2;
    }
  },
  every: (stride) => (xsol: Ref) => {
    xsol.value += stride;
  },
  /** Moves on once, and then stays. */
  onlyAt: (point) => (xsol: Ref) => {
    xsol.value = point;
  },
  firstReaches: (level) => (_: number, y: Float64Array) => y[0] - level,
};
