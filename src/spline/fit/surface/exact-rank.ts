/**
 * The rank that a surface fit has in exact arithmetic. Floating point cannot tell sites on a few lines, whose fit is
 * accurate, from sites very near them, whose exact fit follows the data more closely. But doubles are rational, so
 * Gaussian elimination modulo a large prime can. It gives too low a rank with a probability of about 1e-8.
 */
import { newReals } from "../../../base/memory.js";
import { ORDER } from "../../knots.js";
import { inverse, modulo, residueOf } from "../rank/modular.js";
import { chooseScaling } from "../scaling.js";
import { FIELDS, type SurfaceData, sortByPanel, WEIGHT, Y } from "./panel-points.js";
import { intervalCount, type Mesh } from "./panels.js";
import { shapeOf } from "./reduction.js";

/** The B-splines that act on one panel. */
const PATCH_SIZE = 16;

/** A banded row echelon form with a unit diagonal. */
class ModularBand {
  rank = 0;
  readonly #width: number;
  readonly #rows: Float64Array;
  readonly #row: Float64Array;

  constructor(size: number, width: number) {
    this.#width = width;
    this.#rows = newReals(size * width);
    this.#row = newReals(width);
  }

  /**
   * Adds a row with a[i]·b[j] in column `first + i·stride + j`, and says whether it is independent of the earlier rows.
   * `first` may never decrease.
   */
  add(first: number, stride: number, a: number[], b: number[]): boolean {
    const [width, rows, row] = [this.#width, this.#rows, this.#row.fill(0)];
    for (let i = 0; i < ORDER; i++) for (let j = 0; j < ORDER; j++) row[i * stride + j] = modulo(a[i] * b[j]);
    for (let k = 0; k < width; k++) {
      const lead = row[k];
      if (lead === 0) continue;
      const pivot = (first + k) * width - k;
      if (rows[pivot + k] === 0) {
        const scale = inverse(lead);
        for (let j = k; j < width; j++) rows[pivot + j] = modulo(scale * row[j]);
        this.rank++;
        return true;
      }
      for (let j = k + 1; j < width; j++) row[j] = modulo(row[j] - lead * rows[pivot + j]);
    }
    return false;
  }
}

/** The four B-splines at x in an interval, counted from 0, by the recurrence of Cox and de Boor. */
function modularBasis(knots: Float64Array): (interval: number, x: number) => number[] {
  const t = knots.map(residueOf);
  const overSpans = [1, 2, 3].map((degree) => t.slice(degree).map((end, j) => inverse(modulo(end - t[j]))));
  return (interval, x) => {
    const [site, values] = [residueOf(x), [1, 0, 0, 0]];
    for (let degree = 1; degree < ORDER; degree++) {
      for (let k = degree - 1; k >= 0; k--) {
        const j = interval + ORDER - degree + k;
        const share = modulo(values[k] * overSpans[degree - 1][j]);
        values[k + 1] = modulo(values[k + 1] + share * (site - t[j]));
        values[k] = modulo(share * (t[j + degree] - site));
      }
    }
    return values;
  };
}

/** As in the reduction, only the rows that are independent within their panel and strip pay for the wide band. */
export function exactRank(data: SurfaceData, mesh: Mesh, panels: Int32Array): number {
  const { fields, starts } = sortByPanel(data, mesh, panels, chooseScaling(data));
  const { size, width } = shapeOf(mesh);
  const [alongX, alongY] = [modularBasis(mesh.xKnots), modularBasis(mesh.yKnots)];
  const ny = mesh.yKnots.length - ORDER;
  const whole = new ModularBand(size, width);
  for (let ix = 0, panel = 0; ix < intervalCount(mesh.xKnots); ix++) {
    const strip = new ModularBand(ORDER * ny, PATCH_SIZE);
    for (let iy = 0; iy < intervalCount(mesh.yKnots); iy++, panel++) {
      const patch = new ModularBand(PATCH_SIZE, PATCH_SIZE);
      for (let point = starts[panel]; point < starts[panel + 1] && patch.rank < PATCH_SIZE; point += FIELDS) {
        if (fields[point + WEIGHT] === 0) continue;
        const [inX, inY] = [alongX(ix, fields[point]), alongY(iy, fields[point + Y])];
        if (patch.add(0, ORDER, inX, inY) && strip.add(ORDER * iy, ORDER, inY, inX))
          whole.add(ix * ny + iy, ny, inX, inY);
      }
    }
  }
  return whole.rank;
}
