import { largest } from "../../base/magnitudes.js";
import type { ScaledRows } from "./scaled-rows.js";

/** Where fewer than 10 bits cancel, a plain product gives the residual to about 1e-13. */
const HARMLESS_CANCELLATION = 1 / 1024;

/** values = matrix·x - rhs, each accurate relative to itself, and terms = |matrix|·|x| + |rhs|. */
export function computeResiduals(rows: ScaledRows, x: Float64Array, values: Float64Array, terms: Float64Array): void {
  const { arena, matrixAt, rhs, count, width } = rows;
  arena.scoped(() => {
    const point = arena.uninitialised(width);
    point.set(x);
    arena.run.residuals(
      values.byteOffset,
      terms.byteOffset,
      matrixAt,
      point.byteOffset,
      rhs.byteOffset,
      HARMLESS_CANCELLATION,
      count,
      // At the origin no column counts, which saves a pass over the matrix.
      largest(x) === 0 ? 0 : width,
    );
  });
}

/** Fresh residuals of every row at one point. */
export interface Residuals {
  readonly values: Float64Array;
  readonly terms: Float64Array;
}

/** The residuals last only as long as `use` runs. */
export function withResiduals<Result>(
  rows: ScaledRows,
  x: Float64Array,
  use: (residuals: Residuals) => Result,
): Result {
  return rows.arena.scoped(() => {
    const values = rows.arena.uninitialised(rows.count);
    const terms = rows.arena.uninitialised(rows.count);
    computeResiduals(rows, x, values, terms);
    return use({ values, terms });
  });
}

/** Σ weight·|value| over the equations, summed with compensation. */
export function weightedNorm({ equations, weights }: ScaledRows, values: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < equations; i++) {
    const term = weights[i] * Math.abs(values[i]) - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** The largest violation of a constraint, relative to its terms. */
export function worstViolation({ equations, count }: ScaledRows, { values, terms }: Residuals): number {
  let worst = 0;
  for (let i = equations; i < count; i++) {
    if (!(values[i] >= 0)) worst = Math.max(worst, -values[i] / terms[i]);
  }
  return worst;
}
