/** Factors that two sound libraries may choose differently. */
import { layoutOf } from "../../calls/layout.js";
import { scalarsOf } from "../../calls/shape.js";
import type { Values } from "../../calls/types.js";
import { elementOf, type Findings } from "../../compare/findings.js";
import { judgeOutputs } from "../../compare/outputs.js";
import { ALLOWED_ERROR, largest } from "../../compare/tolerance.js";
import { times } from "../../diff/draw.js";
import { type NumberRows, table, timesTransposed } from "./problems.js";

/** From the call's inputs, or from the outputs of one side. */
export function matrixIn({ shape, inputs }: Findings, values: Values, key: string): NumberRows {
  const { matrix } = shape.leaves.find((leaf) => leaf.key === key) ?? {};
  if (matrix === undefined) throw new TypeError(`${shape.name} has no matrix ${key}`);
  const { rows, columns, rowStride, columnStride } = layoutOf(matrix, scalarsOf(shape, inputs));
  return table(rows, columns, (i, j) => (values[key] as Float64Array)[i * rowStride + j * columnStride]);
}

function sizeOf(a: NumberRows): number {
  return largest(a.map((row) => largest(row)));
}

/** @param what names the product, which is made from the library's `key` */
function expectProduct(
  findings: Findings,
  key: string,
  what: string,
  product: NumberRows,
  wanted: NumberRows,
  size: number,
): void {
  for (const [i, row] of wanted.entries()) {
    for (const [j, ours] of row.entries()) {
      const describe = (theirs: number): string =>
        `the library's ${what} is ${theirs} at (${i + 1}, ${j + 1}), not ${ours}`;
      findings.pair({ key, ours, theirs: product[i][j], tolerance: ALLOWED_ERROR * size, describe });
    }
  }
}

/** Any orthonormal eigenvectors will do. Other signs are reported, since a program's output may show them. */
export function judgeEigenvectors(findings: Findings): void {
  const { inputs, ours, theirs } = findings;
  judgeOutputs(findings, { except: ["v"] });
  const [a, mine, v] = [
    matrixIn(findings, inputs, "a"),
    matrixIn(findings, ours.values, "v"),
    matrixIn(findings, theirs.values, "v"),
  ];
  const n = a.length;
  const values = times(n, (k) => elementOf(ours, "r", k));
  const scaled = table(n, n, (i, k) => v[i][k] * values[k]);
  const symmetric = table(n, n, (i, j) => a[Math.max(i, j)][Math.min(i, j)]);
  expectProduct(findings, "v", "V·Λ·Vᵀ", timesTransposed(scaled, v), symmetric, largest(values));
  expectProduct(
    findings,
    "v",
    "V·Vᵀ",
    timesTransposed(v, v),
    table(n, n, (i, j) => Number(i === j)),
    1,
  );
  const k = values.findIndex((_, j) => mine.reduce((sum, row, i) => sum + row[j] * v[i][j], 0) < 0.999);
  if (k >= 0) findings.reject("v", `has another sign, or another basis, in column ${k + 1}`, "eigenvector-signs");
}

/** A tie for the pivot lets the factors part ways, so the library's need only be sound. */
export function judgeLu(findings: Findings): void {
  const { inputs, ours, theirs } = findings;
  const [a, factors] = [[...matrixIn(findings, inputs, "a")], matrixIn(findings, theirs.values, "a")];
  const [rows, columns] = [a.length, Number(inputs.n)];
  const pivots = times(Math.min(rows, columns), (k) => elementOf(theirs, "ipiv", k) - 1);
  const parting = pivots.findIndex((row, k) => row !== elementOf(ours, "ipiv", k) - 1);
  if (parting < 0 || pivots.some((row, k) => !(row >= k && row < rows))) {
    judgeOutputs(findings);
    return;
  }
  for (const [k, row] of pivots.entries()) [a[k], a[row]] = [a[row], a[k]];
  const lower = table(rows, pivots.length, (i, k) => (i > k ? factors[i][k] : Number(i === k)));
  const upperByColumns = table(columns, pivots.length, (j, k) => (k <= j ? factors[k][j] : 0));
  expectProduct(findings, "a", "L·U", timesTransposed(lower, upperByColumns), a, sizeOf(upperByColumns));
  const isSound = sizeOf(lower) <= 1 + ALLOWED_ERROR;
  findings.reject("ipiv", `has another row at step ${parting + 1}`, isSound ? "near-singular" : undefined);
}
