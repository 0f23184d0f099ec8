import { byColumns, byRows, copyMatrix, copyOf } from "../../../src/linear/matrix.js";
import type { CallOf, Family } from "../../description/family.js";

export const spec: Family = {
  purpose: "Transposes a matrix within its array",
  stems: "matop_real_gen_trans_inplace",
  arguments: {
    a: "inout real[mn]: An `m` by `n` matrix, by columns; on exit, its transpose by columns",
    m: "integer: Number of rows on entry",
    n: "integer: Number of columns on entry",
    mn: "integer: Number of elements",
    move: "work integer[lmove]",
    lmove: "integer: Length of `move`",
  },
  errors: {
    badCount: "1† require[mn == m * n]",
    negativeSize: "1‡ require[m >= 0 && n >= 0]",
    noWorkspace: "2† require[lmove >= 1]",
  },
};

export function body({ a, m, n }: CallOf<"f01cr">): void {
  if (m > 1 && n > 1) copyMatrix(copyOf(byColumns(a, m, n)), byRows(a, m, n));
}
