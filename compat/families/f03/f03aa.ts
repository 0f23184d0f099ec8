import { SMALLEST_NORMAL } from "../../../src/base/constants.js";
import { determinantOf } from "../../../src/linear/lu.js";
import { byColumns } from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { factorGeneral, storeCrout } from "../shared/factors.js";

export const spec: Family = {
  purpose: "Determinant of a matrix",
  core: "determinant",
  arguments: {
    a: "inout real[n, n; lda] algorithmic: The matrix; on exit, Crout's factors",
    lda: "integer: Leading dimension of `a`",
    n: "integer: Order of the matrix",
    det: "out real: The determinant; 0 after codes 1 to 3",
    wkspce: "work real[n]",
  },
  errors: {
    badSize: "4 require[n >= 0 && lda >= max(1, n)]",
    singular: "1: a pivot is 0 or not finite",
    overflow: "2: the determinant overflows",
    underflow: "3: the determinant is below the smallest normal number",
  },
  toolbox: false,
};

export function body({ a, lda, n, det }: CallOf<"f03aa">): ResultOf<"f03aa"> {
  const matrix = byColumns(a, n, n, lda);
  const lu = factorGeneral(matrix);
  writeCell(det, 0);
  if ("key" in lu) return lu;
  const value = determinantOf(lu);
  if (Math.abs(value) === Infinity) return fault("overflow", "The determinant of `a` is too large for a double.");
  if (Math.abs(value) < SMALLEST_NORMAL) return fault("underflow", "The determinant of `a` is too small for a double.");
  storeCrout(lu, matrix);
  return void writeCell(det, value);
}
