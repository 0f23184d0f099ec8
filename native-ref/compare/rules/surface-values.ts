/** Values and derivatives of a surface: errors follow the coefficients that act, not the result. */
import { elementOf, type Findings, isWithin } from "../findings.js";
import { derivativeGain, isUnordered, piecesAt, someOutside } from "../knots.js";
import { ALLOWED_ERROR, largest } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Surface = Record<"px" | "py", number> & Record<"x" | "y" | "lamda" | "mu" | "c", Reals>;
type Grid = Surface & Record<"mx" | "my", number> & Partial<Record<"nux" | "nuy", number>>;

/** A coordinate's place among the knots. */
interface Place {
  /** The coefficients that act on either side of it. */
  readonly start: number;
  readonly end: number;
  readonly gain: number;
  /** The derivative wanted differs on its two sides. */
  readonly jumps: boolean;
}

function placeOf(knots: Reals, count: number, x: number, order = 0): Place {
  const [left, right] = piecesAt(knots, count, x);
  const gain = Math.max(derivativeGain(knots, left, order), derivativeGain(knots, right, order));
  return { start: left, end: right + 4, gain, jumps: right - left + order >= 4 };
}

function tolerance({ c, py }: Surface, across: Place, up: Place): number {
  let most = 0;
  for (let i = across.start; i < across.end; i++) {
    most = Math.max(most, largest(c, i * (py - 4) + up.start, i * (py - 4) + up.end));
  }
  return ALLOWED_ERROR * most * across.gain * up.gain;
}

function forEachNode(grid: Grid, visit: (q: number, r: number, limit: number, jumps: boolean) => boolean): boolean {
  const { mx, my, x, y, px, py, lamda, mu, nux, nuy } = grid;
  const ups = Array.from({ length: my }, (_, r) => placeOf(mu, py, y[r], nuy));
  for (let q = 0; q < mx; q++) {
    const across = placeOf(lamda, px, x[q], nux);
    if (!ups.every((up, r) => visit(q, r, tolerance(grid, across, up), across.jumps || up.jumps))) return false;
  }
  return true;
}

function judgeGrid(grid: Grid, findings: Findings, key: string, isTransposed: boolean): void {
  forEachNode(grid, (q, r, limit, jumps) => {
    const sides = jumps ? "surface-sides" : undefined;
    findings.close(key, q * grid.my + r, limit, isTransposed ? "derivative-grid" : sides);
    return true;
  });
}

function axisViolations(knots: Reals, count: number, points: Reals, length: number): Record<string, boolean> {
  return {
    empty: !(knots[3] < knots[count - 4]),
    knots: isUnordered(knots, 0, count),
    grid: isUnordered(points, 0, length, true),
    outside: someOutside(points, 0, length, knots[3], knots[count - 4]),
  };
}

function violations({ x, y, px, py, lamda, mu }: Surface, mx: number, my: number): Record<string, boolean> {
  const [across, up] = [axisViolations(lamda, px, x, mx), axisViolations(mu, py, y, my)];
  return {
    emptyDomain: across.empty || up.empty,
    unorderedKnots: across.knots || up.knots,
    unorderedGrid: across.grid || up.grid,
    outside: across.outside || up.outside,
    ...{ emptyXDomain: across.empty, unorderedXKnots: across.knots, unorderedX: across.grid, outsideX: across.outside },
    ...{ emptyYDomain: up.empty, unorderedYKnots: up.knots, unorderedY: up.grid, outsideY: up.outside },
  };
}

export const e02de: Rules<Surface & { m: number }> = {
  violations: (inputs) => violations(inputs, inputs.m, inputs.m),
  judge(inputs, findings) {
    const { m, x, y, px, py, lamda, mu } = inputs;
    for (let i = 0; i < m; i++) {
      const [across, up] = [placeOf(lamda, px, x[i]), placeOf(mu, py, y[i])];
      findings.close("ff", i, tolerance(inputs, across, up), across.jumps || up.jumps ? "surface-sides" : undefined);
    }
  },
};

export const e02df: Rules<Grid> = {
  violations: (inputs) => violations(inputs, inputs.mx, inputs.my),
  judge: (inputs, findings) => judgeGrid(inputs, findings, "ff", false),
};

export const e02dh: Rules<Grid> = {
  documentedConditions: ["badXOrder", "badYOrder"],
  violations: e02df.violations,
  judge(inputs, findings) {
    const { mx, my } = inputs;
    const matches = (index: (q: number, r: number) => number): boolean =>
      forEachNode(inputs, (q, r, limit, jumps) => {
        const ours = elementOf(findings.ours, "z", q * my + r);
        return jumps || isWithin(ours, elementOf(findings.theirs, "z", index(q, r)), limit);
      });
    judgeGrid(inputs, findings, "z", matches((q, r) => r * mx + q) && !matches((q, r) => q * my + r));
  },
};
