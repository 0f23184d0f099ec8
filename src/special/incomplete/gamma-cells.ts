/**
 * The incomplete gamma function as its callers use it. Most ask for many points with one shape, so near the mean the
 * axis is cut into cells, each with the Taylor series of the tail at its centre, and the latest cells are kept. A point
 * goes through its cell whether that was kept or not, so no result depends on earlier calls.
 */
import { divideByScale, evaluateGamma, GAMMA_POINT } from "./gamma.js";
import { TAIL } from "./tail.js";

/** From a cell's centre the log density changes by at most about 3/8, and x by 1/16. So many terms then suffice. */
const TERMS = 14;

// A row holds its shape, its cell, the centre, and the coefficients, constant first. Each tail has its own rows.
const CELL = 1;
const CENTRE = 2;
const SERIES = 3;
const ROW = 18;
const ROWS_PER_TAIL = 256;

/** 2·`ROWS_PER_TAIL` rows. */
const cells = /* @__PURE__ */ new Float64Array(9216);
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** With x = centre·(1 + u), the density f in u satisfies (1 + u)·f' = (a - 1 - x)·f, which gives its coefficients. */
function expand(row: number, cell: number, dropped: number, isUpper: boolean): void {
  bits.setInt32(0, 0, true);
  bits.setInt32(4, (cell << dropped) + (1 << (dropped - 1)), true);
  const centre = bits.getFloat64(0, true);
  const { a } = GAMMA_POINT;
  GAMMA_POINT.x = centre;
  GAMMA_POINT.scale = 1;
  evaluateGamma(isUpper);
  cells[row] = a;
  cells[row + CELL] = cell;
  cells[row + CENTRE] = centre;
  cells[row + SERIES] = TAIL.value;
  let previous = 0;
  let coefficient = isUpper ? -TAIL.density : TAIL.density;
  for (let k = 1; k <= TERMS; k++) {
    const reciprocal = 1 / k;
    cells[row + SERIES + k] = coefficient * reciprocal;
    const next = (a - centre - k) * reciprocal * coefficient - centre * reciprocal * previous;
    previous = coefficient;
    coefficient = next;
  }
}

function evaluate(isUpper: boolean): void {
  const { a, scale } = GAMMA_POINT;
  let x = GAMMA_POINT.x / scale;
  if (!(x > 1e-3 && a < 1e8 && (x - a) * (x - a) < 36 * (a + 1) && TAIL.magnifier === 1)) {
    evaluateGamma(isUpper);
    return;
  }
  let xLow = 0;
  if (scale !== 1 && scale !== 2) {
    divideByScale();
    x = GAMMA_POINT.x;
    xLow = GAMMA_POINT.xLow;
  }

  // The leading bits of x name its cell. Enough are kept that |u| ≤ 1/(16·√(a + 1)).
  const dropped = 17 - ((33 - Math.clz32(a + 1)) >> 1);
  bits.setFloat64(0, x, true);
  const cell = bits.getInt32(4, true) >> dropped;
  const c = cells;
  const row = ((cell & (ROWS_PER_TAIL - 1)) + +isUpper * ROWS_PER_TAIL) * ROW;
  if (c[row] !== a || c[row + CELL] !== cell) expand(row, cell, dropped, isUpper);

  const u = (x - c[row + CENTRE] + xLow) / c[row + CENTRE];
  const u2 = u * u;
  const u4 = u2 * u2;
  const i = row + SERIES;
  const first = c[i + 1] + u * c[i + 2] + u2 * (c[i + 3] + u * c[i + 4]);
  const second = c[i + 5] + u * c[i + 6] + u2 * (c[i + 7] + u * c[i + 8]);
  const third = c[i + 9] + u * c[i + 10] + u2 * (c[i + 11] + u * c[i + 12]) + u4 * (c[i + 13] + u * c[i + 14]);
  TAIL.value = c[i] + u * (first + u4 * (second + u4 * third));
  if (!TAIL.isInverting) return;

  let odd = 0;
  let even = 0;
  for (let k = TERMS; k > 0; k -= 2) {
    odd = odd * u2 + (k - 1) * c[i + k - 1];
    even = even * u2 + k * c[i + k];
  }
  TAIL.density = Math.abs(odd + u * even) * (1 + u);
  TAIL.slope = a - x;
  TAIL.curvature = -x;
}

/** P(a, x/scale) or Q(a, x/scale), for x ≥ 0 and a positive shape and scale. */
export function gammaTail(x: number, a: number, scale: number, isUpper: boolean): number {
  GAMMA_POINT.x = x;
  GAMMA_POINT.a = a;
  GAMMA_POINT.scale = scale;
  evaluate(isUpper);
  return TAIL.value;
}
