/** Equations with one root each, and functions with one minimum. */
import type { Ref } from "../../../compat/index.js";
import type { Catalogue } from "./types.js";

/** Row i of a diagonally dominant system with one subdiagonal and two superdiagonals, which is not symmetric. */
function chainRow(x: Float64Array, i: number, load: number): number {
  return (
    x[i] * (4 + x[i] ** 2) - (x[i - 1] ?? 0) - 0.5 * (x[i + 1] ?? 0) + 0.3 * Math.sin(x[i + 2] ?? 0) - load - i / 4
  );
}

function chainSlope(x: Float64Array, i: number, j: number): number {
  return [-1, 4 + 3 * x[j] ** 2, -0.5, 0.3 * Math.cos(x[j])][j - i + 1] ?? 0;
}

export const problems: Catalogue = {
  /** Their slopes are at least 1 in size. */
  cubic: (root, sign) => (x: number) => sign * (x - root) * (1 + (x - root) ** 2),
  cliff: (root, steepness) => (x: number) => x - root + Math.atan(steepness * (x - root)),
  chain: (load) => (x: Float64Array, fvec: Float64Array, iflag: Ref) => {
    if (iflag.value > 0) for (let i = 0; i < x.length; i++) fvec[i] = chainRow(x, i, load);
  },
  chainWithJacobian: (load) => (x: Float64Array, fvec: Float64Array, fjac: Float64Array, iflag: Ref) => {
    const n = x.length;
    if (iflag.value === 1) for (let i = 0; i < n; i++) fvec[i] = chainRow(x, i, load);
    if (iflag.value === 2) for (let k = 0; k < n * n; k++) fjac[k] = chainSlope(x, k % n, Math.floor(k / n));
  },
  /** For a system with or without a Jacobian. */
  stop:
    (code) =>
    (...all: unknown[]) => {
      (all.at(-1) as Ref).value = code;
    },
  bowl: (centre, skew) => (x: number, f: Ref) => {
    f.value = Math.exp(skew * (x - centre)) / skew - (x - centre);
  },
};
