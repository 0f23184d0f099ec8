/** Interpolation: the coefficients' error is at most the allowed error times |A⁻¹|·|A|·|c|, along each axis. */
import { basisAt, isUnordered, piecesAt } from "../knots.js";
import { Equations } from "../least-squares.js";
import { ALLOWED_ERROR, largest } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Grid = Record<"mx" | "my", number> & Record<"x" | "y", Reals>;

/** With this magnification no digit is certain, and a library may call the equations singular. */
const SINGULAR = 1 / ALLOWED_ERROR;

/** The row sums of |A⁻¹|. A is totally positive, so they are the coefficients through alternating signs. */
function magnification(x: Reals, m: number): Float64Array {
  const knots = Float64Array.from({ length: m + 4 }, (_, i) => x[i < 4 ? 0 : i >= m ? m - 1 : i - 2]);
  const equations = new Equations(m, [0, 1, 2, 3]);
  for (let i = 0; i < m; i++) {
    const [, first] = piecesAt(knots, m + 4, x[i]);
    equations.add(first, basisAt(knots, first, x[i]), i % 2 === 0 ? 1 : -1, 1);
  }
  return equations.solve().coefficients.map((sum) => Math.max(1, Math.abs(sum)));
}

export const e01ba: Rules<{ m: number; x: Reals }> = {
  violations: ({ m, x }) => ({ unordered: isUnordered(x, 0, m, true) }),
  judge({ m, x }, findings) {
    for (const key of ["ncap7", "lamda"]) findings.same(key);
    const rounding = ALLOWED_ERROR * largest(findings.ours.values.c as Reals, 0, m);
    for (const [i, gain] of magnification(x, m).entries()) findings.close("c", i, rounding * gain);
  },
};

function isGridUnordered({ mx, my, x, y }: Grid): boolean {
  return isUnordered(x, 0, mx, true) || isUnordered(y, 0, my, true);
}

export const e01da: Rules<Grid> = {
  violations: (grid) => ({ unordered: isGridUnordered(grid) }),
  excuseStatus(grid) {
    if (isGridUnordered(grid)) return undefined;
    const gain = largest(magnification(grid.x, grid.mx)) * largest(magnification(grid.y, grid.my));
    return gain < SINGULAR ? undefined : "singular-grid";
  },
  judge({ mx, my, x, y }, findings) {
    for (const key of ["px", "py", "lamda", "mu"]) findings.same(key);
    const rounding = ALLOWED_ERROR * largest(findings.ours.values.c as Reals, 0, mx * my);
    const [across, up] = [magnification(x, mx), magnification(y, my)];
    for (let i = 0; i < mx * my; i++) findings.close("c", i, rounding * across[Math.floor(i / my)] * up[i % my]);
  },
};
