/** The equations of a surface fit, and when its rank and its panel lists are open. */

import { elementOf, type Findings, isWithin } from "../../compare/findings.js";
import type { QuestionId } from "../../compare/questions.js";
import { basisAt, isUnordered, knotsBefore, piecesAt, someOutside } from "../shared/knots.js";
import { BandEquations, type Sensitivity } from "../shared/least-squares.js";
import type { Reals } from "../types.js";

export type SurfaceFitInputs = Record<"m" | "px" | "py" | "eps", number> &
  Record<"x" | "y" | "f" | "w" | "lamda" | "mu", Reals> & { point: Int32Array };

/** Walks the panel lists. */
export function listsAre({ m, px, py, x, y, lamda, mu, point }: SurfaceFitInputs): "right" | "misplaced" | "broken" {
  if (px < 8 || py < 8 || point.length < m + (px - 7) * (py - 7)) return "broken";
  const seen = new Uint8Array(Math.max(m, 0));
  let misplaced = false;
  for (let panel = 0; panel < (px - 7) * (py - 7); panel++) {
    for (let i = point[m + panel] - 1; i !== -1; i = point[i] - 1) {
      if (seen[i] !== 0) return "broken";
      seen[i] = 1;
      misplaced ||= knotsBefore(lamda, px, x[i]) * (py - 7) + knotsBefore(mu, py, y[i]) !== panel;
    }
  }
  if (seen.includes(0)) return "broken";
  return misplaced ? "misplaced" : "right";
}

export function axisViolations(data: Reals, knots: Reals): Record<"unordered" | "outside" | "coincident", boolean> {
  const [low, high] = [
    data.reduce((a, b) => Math.min(a, b), Infinity),
    data.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  return {
    unordered: isUnordered(knots, 0, knots.length),
    outside: someOutside(knots, 0, knots.length, low, high),
    coincident: low === high || knots.some((knot, i) => knot === low || knot === high || knot === knots[i + 4]),
  };
}

export function equationsOf({ m, px, py, x, y, f, w }: SurfaceFitInputs, { ours }: Findings): BandEquations {
  const [lamda, mu] = [ours.values.lamda, ours.values.mu] as Reals[];
  const pattern = Array.from({ length: 16 }, (_, j) => (j >> 2) * (py - 4) + (j & 3));
  const equations = new BandEquations((px - 4) * (py - 4), pattern);
  for (let i = 0; i < m; i++) {
    const [[, column], [, row]] = [piecesAt(lamda, px, x[i]), piecesAt(mu, py, y[i])];
    const [across, up] = [basisAt(lamda, column, x[i]), basisAt(mu, row, y[i])];
    const basis = pattern.map((_, j) => across[j >> 2] * up[j & 3]);
    equations.add(column * (py - 4) + row, basis, f[i], w[i]);
  }
  return equations;
}

export function rootMeanWeight({ m, w }: SurfaceFitInputs): number {
  return w.subarray(0, m).reduce((norm, weight) => Math.hypot(norm, weight), 0) / Math.sqrt(m);
}

/** The share of the weights that are not zero. A mean square that leaves the zeros out multiplies `dl` by it. */
function weightedShare({ m, w }: SurfaceFitInputs): number {
  return w.subarray(0, m).filter((weight) => weight !== 0).length / m;
}

/** The question that covers the rank, if an element of the diagonal is too near the threshold to be sure of it. */
export function rankQuestion(
  inputs: SurfaceFitInputs,
  sensitivity: Sensitivity,
  threshold: number,
): QuestionId | undefined {
  const { diagonal, diagonalTolerance } = sensitivity;
  if (diagonal.some((element, j) => !(Math.abs(element - threshold) > diagonalTolerance[j]))) return "rank-threshold";
  const withoutZeros = threshold / Math.sqrt(weightedShare(inputs));
  return diagonal.some((element) => element >= threshold && element < withoutZeros) ? "mean-weight" : undefined;
}

export function judgeDiagonal(
  inputs: SurfaceFitInputs,
  findings: Findings,
  sensitivity: Sensitivity,
  open?: QuestionId,
): void {
  const [scale, share] = [rootMeanWeight(inputs), weightedShare(inputs)];
  let under = open;
  for (const [j, limit] of sensitivity.diagonalTolerance.entries()) {
    const [ours, inRoot] = [elementOf(findings.ours, "dl", j), limit / scale];
    if (ours < inputs.eps) under ??= "deficient-surface";
    const tolerance = inRoot * (2 * Math.sqrt(ours) + inRoot);
    const omitsZeros = share < 1 && isWithin(share * ours, elementOf(findings.theirs, "dl", j), tolerance);
    findings.close("dl", j, tolerance, under ?? (omitsZeros ? "mean-weight" : undefined));
  }
}

export type PanelInputs = Record<"m" | "px" | "py", number> & Record<"lamda" | "mu", Reals>;
