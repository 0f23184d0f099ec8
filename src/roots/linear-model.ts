import { UNIT_ROUNDOFF } from "../base/constants.js";
import { euclideanNorm, hypotenuse } from "../base/hypotenuse.js";
import { newReals } from "../base/memory.js";
import { byColumns, byRows } from "../linear/matrix.js";
import { factorQr, formQ } from "../linear/qr.js";

/** Takes `count` pairs (x, y), which start at those positions, to (c·x + s·y, c·y - s·x). */
function rotate(values: Float64Array, x: number, y: number, count: number, c: number, s: number): void {
  for (let i = 0; i < count; i++) {
    const first = values[x + i];
    const second = values[y + i];
    values[x + i] = c * first + s * second;
    values[y + i] = c * second - s * first;
  }
}

/** f + J·p as a model of the residuals at x + p, held as J = Q·R and Qᵀ·f. */
export class LinearModel {
  /** By columns. */
  readonly q: Float64Array;
  /** By rows, with zeros below the diagonal. */
  readonly r: Float64Array;
  readonly qtf: Float64Array;

  constructor(readonly n: number) {
    this.q = newReals(n * n);
    this.r = newReals(n * n);
    this.qtf = newReals(n);
  }

  /** @param jacobian by columns */
  factor(jacobian: Float64Array, f: Float64Array): void {
    const { n, q, r } = this;
    formQ(factorQr(byColumns(jacobian, n, n), byRows(r, n, n)), byColumns(q, n, n));
    for (let i = 1; i < n; i++) r.fill(0, i * n, i * n + i);
    this.timesQTransposed(f, this.qtf);
  }

  timesQTransposed(v: Float64Array, product: Float64Array): Float64Array {
    const { n, q } = this;
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += q[j * n + i] * v[i];
      product[j] = sum;
    }
    return product;
  }

  timesR(v: Float64Array, product: Float64Array): Float64Array {
    const { n, r } = this;
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = i; j < n; j++) sum += r[i * n + j] * v[j];
      product[i] = sum;
    }
    return product;
  }

  /** -J⁻¹·f. A zero on the diagonal of R counts as one rounding of its column. */
  newtonStep(step: Float64Array): Float64Array {
    const { n, r, qtf } = this;
    for (let i = n - 1; i >= 0; i--) {
      let sum = qtf[i];
      for (let j = i + 1; j < n; j++) sum += r[i * n + j] * step[j];
      let size = 0;
      if (r[i * n + i] === 0) for (let k = 0; k < i; k++) size = Math.max(size, Math.abs(r[k * n + i]));
      step[i] = -sum / (r[i * n + i] || UNIT_ROUNDOFF * size || UNIT_ROUNDOFF);
    }
    return step;
  }

  /**
   * Powell's dogleg: the point within ‖D·p‖ ≤ radius that is furthest along the path from 0 down the gradient of
   * ‖f + J·p‖ to its minimum, and from there to the Newton step.
   * @param descent and `image` are scratch
   */
  doglegStep(
    scales: Float64Array,
    radius: number,
    step: Float64Array,
    descent: Float64Array,
    image: Float64Array,
  ): void {
    const { n, r, qtf } = this;
    const newtonLength = scaledNorm(scales, this.newtonStep(step), image);
    if (newtonLength <= radius) return;
    descent.fill(0);
    for (let i = 0; i < n; i++) for (let j = i; j < n; j++) descent[j] -= r[i * n + j] * qtf[i];
    for (let j = 0; j < n; j++) descent[j] /= scales[j];
    const slope = euclideanNorm(descent);
    const a = radius / newtonLength;
    let [ofNewton, ofDescent] = [a, 0];
    if (slope !== 0) {
      for (let j = 0; j < n; j++) descent[j] = descent[j] / slope / scales[j];
      const curvature = euclideanNorm(this.timesR(descent, image));
      const toMinimum = slope / curvature / curvature;
      const b = toMinimum / radius;
      const residual = euclideanNorm(qtf);
      const t = (residual / slope) * (residual / newtonLength) * b;
      ofNewton =
        b < 1 ? (a * (1 - b * b)) / (t - a * b * b + Math.sqrt((t - a) * (t - a) + (1 - a * a) * (1 - b * b))) : 0;
      ofDescent = (1 - ofNewton) * Math.min(toMinimum, radius);
    }
    for (let j = 0; j < n; j++) step[j] = ofDescent * descent[j] + ofNewton * step[j];
  }

  /** Adds Q·u·vᵀ to J: rotations fold u into its first element, and then clear the subdiagonal that they left in R. */
  addRankOne(u: Float64Array, v: Float64Array): void {
    const { n, r } = this;
    for (let i = n - 2; i >= 0; i--) u[i] = this.mixRows(i, u[i], u[i + 1]);
    for (let j = 0; j < n; j++) r[j] += u[0] * v[j];
    for (let i = 0; i < n - 1; i++) {
      this.mixRows(i, r[i * n + i], r[(i + 1) * n + i]);
      r[(i + 1) * n + i] = 0;
    }
  }

  /** Rotates rows i and i + 1 of R, Qᵀ and Qᵀ·f so that (x, y) goes to (length, 0), and returns that length. */
  private mixRows(i: number, x: number, y: number): number {
    if (y === 0) return x;
    const { n } = this;
    const length = hypotenuse(x, y);
    rotate(this.r, i * n + i, (i + 1) * n + i, n - i, x / length, y / length);
    rotate(this.q, i * n, (i + 1) * n, n, x / length, y / length);
    rotate(this.qtf, i, i + 1, 1, x / length, y / length);
    return length;
  }
}

/** ‖D·v‖, for the diagonal matrix D of `scales`. */
export function scaledNorm(scales: Float64Array, v: Float64Array, scratch: Float64Array): number {
  for (let j = 0; j < v.length; j++) scratch[j] = scales[j] * v[j];
  return euclideanNorm(scratch);
}
