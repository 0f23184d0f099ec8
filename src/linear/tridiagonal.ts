/**
 * Eigenvalues of a symmetric tridiagonal matrix by the QL method with explicit shifts (Bowdler, Martin, Reinsch and
 * Wilkinson, 1968). The signs of the rotations are part of the interface: they fix the signs of the eigenvectors.
 */
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { hypotenuse } from "../base/hypotenuse.js";

/** Follows each step's rotations, which turn vectors that start as the identity into the eigenvectors. */
export interface Rotations {
  /** Gets each one's c and s in turn. */
  readonly angles: Float64Array;
  /** For i from `bottom` - 1 down to `top`, vectors i and i + 1 must go from (x, y) to (c·x - s·y, s·x + c·y). */
  apply(top: number, bottom: number): void;
}

/** An eigenvalue usually takes two. */
const MAX_STEPS_PER_EIGENVALUE = 30;

/** In `shiftAt`, |p| below this counts as 0, so that rounding does not pick the shift, and with it the vectors' signs. */
const TIE = 1e-10;

/** Wilkinson's shift: the eigenvalue of the 2 by 2 block at `top` that is nearer to its first element. */
function shiftAt(d: Float64Array, e: Float64Array, top: number): number {
  const p = (d[top + 1] - d[top]) / (2 * e[top]);
  return d[top] - e[top] / (p + (p < -TIE ? -1 : 1) * hypotenuse(p, 1));
}

/** Replaces the block from `top` to `bottom`, Q·L, by L·Q. */
function qlStep(d: Float64Array, e: Float64Array, top: number, bottom: number, rotations?: Rotations): void {
  let p = d[bottom];
  let c = 1;
  let s = 0;
  for (let i = bottom - 1; i >= top; i--) {
    const g = c * e[i];
    const h = c * p;
    const r = ((Math.abs(p) >= Math.abs(e[i]) ? p : e[i]) < 0 ? -1 : 1) * hypotenuse(p, e[i]);
    e[i + 1] = s * r;
    s = r === 0 ? 0 : e[i] / r;
    c = r === 0 ? 1 : p / r;
    p = c * d[i] - s * g;
    d[i + 1] = h + s * (c * g + s * d[i]);
    if (rotations === undefined) continue;
    rotations.angles[2 * (bottom - 1 - i)] = c;
    rotations.angles[2 * (bottom - 1 - i) + 1] = s;
  }
  e[top] = s * p;
  d[top] = c * p;
  rotations?.apply(top, bottom);
}

/**
 * Overwrites the diagonal `d` with the eigenvalues, in no order, each within a few roundings of the matrix's norm.
 * @param e as long as `d`, and spoiled: element i couples i and i + 1, and the last is ignored
 * @param negligible a coupling this small counts as 0, however small its neighbours are
 * @returns whether it converged, which it does unless an element is not finite
 */
export function diagonalise(d: Float64Array, e: Float64Array, rotations?: Rotations, negligible = 0): boolean {
  const n = d.length;
  let stepsLeft = MAX_STEPS_PER_EIGENVALUE * n;
  let totalShift = 0;
  let tolerance = negligible;
  e[n - 1] = 0;
  for (let top = 0; top < n; top++) {
    tolerance = Math.max(tolerance, UNIT_ROUNDOFF * (Math.abs(d[top]) + Math.abs(e[top])));
    if (!Number.isFinite(tolerance)) return false;
    let bottom = top;
    while (bottom < n - 1 && !(Math.abs(e[bottom]) <= tolerance)) bottom++;
    while (!(Math.abs(e[top]) <= tolerance)) {
      if (stepsLeft-- === 0 || Number.isNaN(e[top])) return false;
      const shift = shiftAt(d, e, top);
      for (let i = top; i < n; i++) d[i] -= shift;
      totalShift += shift;
      qlStep(d, e, top, bottom, rotations);
    }
    d[top] += totalShift;
  }
  return true;
}
