/** Where a matrix's elements lie in its array, and copies from one such layout to another. */
import { evaluate, type Scalars } from "../../../compat/description/index.js";
import type { MatrixShape } from "../../../compat/description/types.js";
import type { Numbers } from "./types.js";

export interface MatrixLayout {
  readonly rows: number;
  readonly columns: number;
  /** Element (i, j), counted from 0, is at i·rowStride + j·columnStride. */
  readonly rowStride: number;
  readonly columnStride: number;
}

export function layoutOf(matrix: MatrixShape, scalars: Scalars): MatrixLayout {
  const [rows, columns, leading, byRows] = [matrix.rows, matrix.columns, matrix.leading, matrix.rowMajor ?? "0"].map(
    (expression) => evaluate(expression, scalars),
  );
  return { rows, columns, rowStride: byRows ? leading : 1, columnStride: byRows ? 1 : leading };
}

/** Column-major, with no padding. */
export function packed({ rows, columns }: MatrixLayout): MatrixLayout {
  return { rows, columns, rowStride: 1, columnStride: rows };
}

export function copyMatrix<Target extends Numbers>(
  source: ArrayLike<number>,
  from: MatrixLayout,
  target: Target,
  to: MatrixLayout,
): Target {
  for (let j = 0; j < Math.min(from.columns, to.columns); j++) {
    for (let i = 0; i < Math.min(from.rows, to.rows); i++) {
      target[i * to.rowStride + j * to.columnStride] = source[i * from.rowStride + j * from.columnStride];
    }
  }
  return target;
}
