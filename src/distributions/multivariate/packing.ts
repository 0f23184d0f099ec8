/**
 * Lays a distribution out in the order that kernels/density.kernel.ts reads it: n means, n scales, and then the weights
 * of each pair of rows, interleaved, with the weight that couples the two and one unused number.
 */
import type { MatrixView } from "../../linear/matrix.js";
import type { Whitening } from "./whitening.js";

export type Sizes = Pick<Whitening, "shape" | "dimension" | "rank">;

export function packedLength({ shape, dimension: n, rank }: Sizes): number {
  if (shape === "diagonal") return 2 * n;
  return 2 * n + (shape === "triangular" ? Math.floor((n * n) / 2) : Math.ceil(rank / 2) * (2 * n + 2));
}

function packDiagonal({ values, rowStride }: MatrixView, n: number, target: Float64Array, scales: number): void {
  for (let i = 0; i < n; i++) {
    const variance = values[i * rowStride];
    target[scales + i] = variance > 0 ? 1 / Math.sqrt(variance) : 0;
  }
}

/** Each row is divided by its diagonal element, whose reciprocal is the scale. */
function packTriangle(matrix: MatrixView, n: number, target: Float64Array, scales: number): void {
  const { values, rowStride, columnStride } = matrix;
  for (let i = 0; i < n; i++) target[scales + i] = 1 / values[i * (rowStride + columnStride)];
  let at = scales + n;
  for (let i = n % 2; i < n; i += 2) {
    const upper = i * rowStride;
    const lower = upper + rowStride;
    const upperDiagonal = values[upper + i * columnStride];
    const lowerDiagonal = values[lower + (i + 1) * columnStride];
    for (let j = 0; j < i; j++) {
      target[at++] = values[upper + j * columnStride] / upperDiagonal;
      target[at++] = values[lower + j * columnStride] / lowerDiagonal;
    }
    target[at] = values[lower + i * columnStride] / lowerDiagonal;
    at += 2;
  }
}

function packProjection(matrix: MatrixView, n: number, rank: number, target: Float64Array, scales: number): void {
  const { values, rowStride, columnStride } = matrix;
  target.fill(1, scales, scales + n);
  let at = scales + n;
  for (let i = 0; i < rank; i += 2) {
    for (let j = 0; j < n; j++) {
      target[at++] = values[i * rowStride + j * columnStride];
      target[at++] = i + 1 < rank ? values[(i + 1) * rowStride + j * columnStride] : 0;
    }
    target[at] = 0;
    at += 2;
  }
}

/** Writes `packedLength` numbers from `at`. */
export function pack(mean: ArrayLike<number>, whitening: Whitening, target: Float64Array, at: number): void {
  const { shape, matrix, dimension: n, rank } = whitening;
  for (let i = 0; i < n; i++) target[at + i] = mean[i];
  if (shape === "diagonal") packDiagonal(matrix, n, target, at + n);
  else if (shape === "triangular") packTriangle(matrix, n, target, at + n);
  else packProjection(matrix, n, rank, target, at + n);
}
