/** Spline interpolation: the coefficients' error is at most the allowed error times |A⁻¹|·|A|·|c|, along each axis. */

import type { Inputs } from "../calls/describe.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, nudged, times } from "../diff/draw.js";
import { type AxisTraits, abscissae, onHardAxes, squares, swapped } from "./shared/axis.js";
import { basisAt, isUnordered, piecesAt } from "./shared/knots.js";
import { BandEquations } from "./shared/least-squares.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

export function interpolationProblem(x: number[], y: number[], spare = 0): Inputs {
  const m = x.length;
  return { m, x, y, lck: m + 4 + spare, lwrk: 6 * m + 16 + spare };
}

export function gridProblem(x: number[], y: number[], f: number[]): Inputs {
  return { mx: x.length, my: y.length, x, y, f };
}

function curveThrough(draw: Draw, x: number[], spare = 0): Inputs {
  return interpolationProblem(
    x,
    x.map(() => draw.normal()),
    spare,
  );
}

function surfaceThrough(draw: Draw, x: number[], y: number[]): Inputs {
  return gridProblem(
    x,
    y,
    times(x.length * y.length, () => draw.normal()),
  );
}

function grid(draw: Draw, traits: AxisTraits = {}): Inputs {
  return surfaceThrough(draw, abscissae(draw, 4, 8, traits), abscissae(draw, 4, 8, traits));
}

/** With a tie, or a pair in the wrong order. */
function unordered(draw: Draw): number[] {
  const x = abscissae(draw, 4, 8);
  const i = draw.integer(0, x.length - 2);
  return draw.chance(0.5) ? swapped(x, i) : x.with(i, x[i + 1]);
}

export const cases: CasesByFamily = {
  e01ba: {
    kinds: {
      ordinary: (draw) => curveThrough(draw, abscissae(draw, 4, 30)),
      "four points": (draw) => curveThrough(draw, abscissae(draw, 4, 4)),
      padded: (draw) => curveThrough(draw, abscissae(draw, 4, 10), draw.integer(1, 9)),
      ...onHardAxes((draw, traits) => curveThrough(draw, abscissae(draw, 4, 20, traits))),
    },
    errors: { unordered: (draw) => curveThrough(draw, unordered(draw)) },
  },
  e01da: {
    kinds: { ordinary: grid, ...onHardAxes(grid) },
    errors: {
      unordered(draw) {
        const [bad, good] = [unordered(draw), abscissae(draw, 4, 6)];
        return draw.chance(0.5) ? surfaceThrough(draw, bad, good) : surfaceThrough(draw, good, bad);
      },
    },
  },
};

type InterpolationGrid = Record<"mx" | "my", number> & Record<"x" | "y", Reals>;

/** With ‖A⁻¹‖∞ this large no digit is certain, and a library may call the equations singular. */
const SINGULAR = 1 / ALLOWED_ERROR;

/** The row sums of |A⁻¹|. A is totally positive, so A⁻¹ has checkerboard signs and they are |A⁻¹·(1, -1, 1, ...)|. */
function magnification(x: Reals, m: number): Float64Array {
  const knots = Float64Array.from({ length: m + 4 }, (_, i) => x[i < 4 ? 0 : i >= m ? m - 1 : i - 2]);
  const equations = new BandEquations(m, [0, 1, 2, 3]);
  for (let i = 0; i < m; i++) {
    const [, first] = piecesAt(knots, m + 4, x[i]);
    equations.add(first, basisAt(knots, first, x[i]), i % 2 === 0 ? 1 : -1, 1);
  }
  return equations.solve().coefficients.map((sum) => Math.max(1, Math.abs(sum)));
}

function isGridUnordered({ mx, my, x, y }: InterpolationGrid): boolean {
  return isUnordered(x, 0, mx, true) || isUnordered(y, 0, my, true);
}

const e01ba: Rules<{ m: number; x: Reals }> = {
  violations: ({ m, x }) => ({ unordered: isUnordered(x, 0, m, true) }),
  judge({ m, x }, findings) {
    for (const key of ["ncap7", "lamda"]) findings.same(key);
    const rounding = ALLOWED_ERROR * largest(findings.ours.values.c as Reals, 0, m);
    for (const [i, gain] of magnification(x, m).entries()) findings.close("c", i, rounding * gain);
  },
};

const e01da: Rules<InterpolationGrid> = {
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

export const rules: RulesByFamily = { e01ba, e01da };

export const probes: readonly Probe[] = [
  ...ask("structures", ["e01bac"], ["ncap7", "lamda", "c"], {
    "all members set by the routine": interpolationProblem([0, 1, 2, 3], squares(4)),
  }),
  ...ask("structures", ["e01dac"], ["px", "py", "mu"], {
    "all members set by the routine": gridProblem([0, 1, 2, 3], [0, 1, 2, 3, 4], squares(20)),
  }),
  ...ask("singular-grid", ["e01da"], [], {
    "grid lines one double apart": gridProblem([0, 1, nudged(1, 1), 3], [0, 1, 2, 3], squares(16)),
    "grid lines 1e-320 apart": gridProblem([0, 1e-320, 2e-320, 3], [0, 1, 2, 3], squares(16)),
  }),
];
