/** The error in a value of a surface follows the coefficients that act there, not the result. */

import { elementOf, type Findings, isWithin } from "../../compare/findings.js";
import type { QuestionId } from "../../compare/questions.js";
import { ALLOWED_ERROR, largest } from "../../compare/tolerance.js";
import { basisAt, derivativeGain, isUnordered, piecesAt, someOutside } from "../shared/knots.js";
import type { Reals } from "../types.js";

export type SurfaceInputs = Record<"px" | "py", number> & Record<"x" | "y" | "lamda" | "mu" | "c", Reals>;
export type GridInputs = SurfaceInputs & Record<"mx" | "my", number> & Partial<Record<"nux" | "nuy", number>>;

/** A coordinate's place among the knots. */
interface KnotSpan {
  /** The coefficients that act on either side of it. */
  readonly start: number;
  readonly end: number;
  /** A bound on the derivative when no coefficient exceeds 1. */
  readonly gain: number;
  /** The derivative wanted differs on its two sides. */
  readonly jumps: boolean;
  /** That derivative of the B-splines of the piece whose first coefficient is `first`. */
  basis(first: number): number[];
}

export function placeOf(knots: Reals, count: number, x: number, order = 0): KnotSpan {
  const [left, right] = piecesAt(knots, count, x);
  const gain = Math.max(derivativeGain(knots, left, order), derivativeGain(knots, right, order));
  const basis = (first: number): number[] => basisAt(knots, first, x, order);
  return { start: left, end: right + 4, gain, jumps: right - left + order >= 4, basis };
}

export function valueTolerance({ c, py }: SurfaceInputs, across: KnotSpan, up: KnotSpan): number {
  let most = 0;
  for (let i = across.start; i < across.end; i++) {
    most = Math.max(most, largest(c, i * (py - 4) + up.start, i * (py - 4) + up.end));
  }
  return ALLOWED_ERROR * most * across.gain * up.gain;
}

/** Whether the surface jumps here, and the value is its limit from one of the panels that meet. */
export function isSomeLimit(surface: SurfaceInputs, across: KnotSpan, up: KnotSpan, value: number): boolean {
  if (!across.jumps && !up.jumps) return false;
  const { c, py } = surface;
  function limitFrom(column: number, row: number): number {
    const alongY = (i: number): number =>
      up.basis(row).reduce((sum, weight, j) => sum + weight * c[(column + i) * (py - 4) + row + j], 0);
    return across.basis(column).reduce((sum, weight, i) => sum + weight * alongY(i), 0);
  }
  const limit = valueTolerance(surface, across, up);
  return [across.start, across.end - 4].some((column) =>
    [up.start, up.end - 4].some((row) => isWithin(limitFrom(column, row), value, limit)),
  );
}

export function sidesQuestion(
  surface: SurfaceInputs,
  across: KnotSpan,
  up: KnotSpan,
  value: number,
): QuestionId | undefined {
  return isSomeLimit(surface, across, up, value) ? "surface-sides" : undefined;
}

export function everyNode(
  grid: GridInputs,
  holds: (q: number, r: number, across: KnotSpan, up: KnotSpan) => boolean,
): boolean {
  const { mx, my, x, y, px, py, lamda, mu, nux, nuy } = grid;
  const ups = Array.from({ length: my }, (_, r) => placeOf(mu, py, y[r], nuy));
  for (let q = 0; q < mx; q++) {
    const across = placeOf(lamda, px, x[q], nux);
    if (!ups.every((up, r) => holds(q, r, across, up))) return false;
  }
  return true;
}

export function judgeGrid(grid: GridInputs, findings: Findings, key: string, isTransposed: boolean): void {
  everyNode(grid, (q, r, across, up) => {
    const index = q * grid.my + r;
    const sides = sidesQuestion(grid, across, up, elementOf(findings.theirs, key, index));
    findings.close(key, index, valueTolerance(grid, across, up), isTransposed ? "derivative-grid" : sides);
    return true;
  });
}

function axisFaults(knots: Reals, count: number, points: Reals, length: number): Record<string, boolean> {
  return {
    empty: count >= 8 && !(knots[3] < knots[count - 4]),
    knots: isUnordered(knots, 0, count),
    grid: isUnordered(points, 0, length, true),
    outside: someOutside(points, 0, length, knots[3], knots[count - 4]),
  };
}

export function violations(
  { x, y, px, py, lamda, mu }: SurfaceInputs,
  mx: number,
  my: number,
): Record<string, boolean> {
  const [across, up] = [axisFaults(lamda, px, x, mx), axisFaults(mu, py, y, my)];
  return {
    emptyDomain: across.empty || up.empty,
    unorderedKnots: across.knots || up.knots,
    unorderedGrid: across.grid || up.grid,
    outside: across.outside || up.outside,
    ...{ emptyXDomain: across.empty, unorderedXKnots: across.knots, unorderedX: across.grid, outsideX: across.outside },
    ...{ emptyYDomain: up.empty, unorderedYKnots: up.knots, unorderedY: up.grid, outsideY: up.outside },
  };
}
