import { elementOf, type Findings, isWithin } from "../findings.js";
import { judgeFit } from "../fitted.js";
import { basisAt, interior, isUnordered, knotsBefore, piecesAt, someOutside } from "../knots.js";
import { Equations, type Sensitivity } from "../least-squares.js";
import type { QuestionId } from "../questions.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"m" | "px" | "py" | "eps", number> &
  Record<"x" | "y" | "f" | "w" | "lamda" | "mu", Reals> & { point: Int32Array };

/** Walks the panel lists. */
function listsAre({ m, px, py, x, y, lamda, mu, point }: Inputs): "right" | "misplaced" | "broken" {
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

function axisViolations(data: Reals, knots: Reals): Record<"unordered" | "outside" | "coincident", boolean> {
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

function equationsOf({ m, px, py, x, y, f, w }: Inputs, { ours }: Findings): Equations {
  const [lamda, mu] = [ours.values.lamda, ours.values.mu] as Reals[];
  const pattern = Array.from({ length: 16 }, (_, j) => (j >> 2) * (py - 4) + (j & 3));
  const equations = new Equations((px - 4) * (py - 4), pattern);
  for (let i = 0; i < m; i++) {
    const [[, column], [, row]] = [piecesAt(lamda, px, x[i]), piecesAt(mu, py, y[i])];
    const [across, up] = [basisAt(lamda, column, x[i]), basisAt(mu, row, y[i])];
    const basis = pattern.map((_, j) => across[j >> 2] * up[j & 3]);
    equations.add(column * (py - 4) + row, basis, f[i], w[i]);
  }
  return equations;
}

function rootMeanWeight({ m, w }: Inputs): number {
  return w.subarray(0, m).reduce((norm, weight) => Math.hypot(norm, weight), 0) / Math.sqrt(m);
}

/** The share of the weights that are not zero. A mean square that leaves the zeros out multiplies `dl` by it. */
function weightedShare({ m, w }: Inputs): number {
  return w.subarray(0, m).filter((weight) => weight !== 0).length / m;
}

/** The question that covers the rank, if an element of the diagonal is too near the threshold to be sure of it. */
function rankQuestion(inputs: Inputs, sensitivity: Sensitivity, threshold: number): QuestionId | undefined {
  const { diagonal, diagonalTolerance } = sensitivity;
  if (diagonal.some((element, j) => !(Math.abs(element - threshold) > diagonalTolerance[j]))) return "rank-threshold";
  const withoutZeros = threshold / Math.sqrt(weightedShare(inputs));
  return diagonal.some((element) => element >= threshold && element < withoutZeros) ? "mean-weight" : undefined;
}

function judgeDiagonal(inputs: Inputs, findings: Findings, sensitivity: Sensitivity, open?: QuestionId): void {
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

export const e02da: Rules<Inputs> = {
  unspecified: (inputs) => (listsAre(inputs) === "broken" ? "broken-lists" : undefined),

  violations(inputs) {
    const { m, px, py, x, y, w, lamda, mu } = inputs;
    const axes = [
      axisViolations(x.subarray(0, m), interior(lamda, px)),
      axisViolations(y.subarray(0, m), interior(mu, py)),
    ];
    const unorderedKnots = axes.some(({ unordered }) => unordered);
    return {
      unorderedKnots,
      knotOutside: axes.some(({ outside }) => outside),
      coincidentKnots: m > 1 && axes.some(({ coincident }) => coincident),
      panelOrder: px >= 8 && py >= 8 && (unorderedKnots || listsAre(inputs) !== "right"),
      rankZero: w.subarray(0, m).every((weight) => weight === 0),
    };
  },

  judge(inputs, findings) {
    for (const key of ["lamda", "mu"]) findings.same(key);
    const equations = equationsOf(inputs, findings);
    const threshold = Math.sqrt(Math.max(inputs.eps, 0)) * rootMeanWeight(inputs);
    const sensitivity = equations.sensitivity(threshold);
    const open = rankQuestion(inputs, sensitivity, threshold);
    findings.close("rank", undefined, 0, open);
    judgeDiagonal(inputs, findings, sensitivity, open);
    // Dropping true zeros gives the shortest least squares solution, which is documented. Dropping more is our reading.
    const { diagonal, diagonalTolerance } = sensitivity;
    const truncated = diagonal.some((element, j) => element < threshold && element > diagonalTolerance[j]);
    judgeFit(
      findings,
      { equations, sensitivity, sumKey: "sigma" },
      open ?? (truncated ? "deficient-surface" : undefined),
    );
  },
};
