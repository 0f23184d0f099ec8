import { evenAbove } from "../../base/arena.js";
import { copyNumbers } from "../../base/memory.js";
import type { L1Arena } from "./arena.js";

/**
 * A scaled problem in the kernel's memory. With r = matrix·x - rhs, it is to minimise Σ weight·|r| over the first
 * `equations` rows, subject to r ≥ 0 in the others. Weights are powers of two, and entries are below 2.
 */
export interface ScaledRows {
  readonly arena: L1Arena;
  readonly unknowns: number;
  /** The length of a row, and of every vector of unknowns, with its padding. */
  readonly width: number;
  readonly equations: number;
  readonly count: number;
  readonly matrix: Float64Array;
  /** `matrix.byteOffset`, which is slow to read once a row. */
  readonly matrixAt: number;
  readonly rhs: Float64Array;
  readonly weights: Float64Array;
  /** Entries differ so much in size that a gradient in double-double may lose the small ones. */
  isGraded: boolean;
}

/** The matrix is left for the caller to fill. */
export function newScaledRows(arena: L1Arena, unknowns: number, equations: number, count: number): ScaledRows {
  const width = evenAbove(unknowns);
  const matrix = arena.uninitialised(count * width);
  return {
    arena,
    unknowns,
    width,
    equations,
    count,
    matrix,
    matrixAt: matrix.byteOffset,
    rhs: arena.zeros(count),
    weights: arena.zeros(count),
    isGraded: false,
  };
}

/** A view of the constraints alone. */
export function constraintsOf(rows: ScaledRows): ScaledRows {
  const { arena, unknowns, width, equations, count, isGraded } = rows;
  return {
    arena,
    unknowns,
    width,
    equations: 0,
    count: count - equations,
    matrix: rows.matrix.subarray(equations * width),
    matrixAt: rowAddress(rows, equations),
    rhs: rows.rhs.subarray(equations),
    weights: rows.weights.subarray(equations),
    isGraded,
  };
}

export function rowAddress({ matrixAt, width }: ScaledRows, row: number): number {
  return matrixAt + 8 * width * row;
}

export function copyRow(source: ScaledRows, from: number, target: ScaledRows, to: number): void {
  const { width } = source;
  copyNumbers(source.matrix, from * width, width, target.matrix, to * width);
  target.rhs[to] = source.rhs[from];
  target.weights[to] = source.weights[from];
}
