/**
 * Gaussian elimination with partial pivoting, by recursive halving of the columns (Toledo, 1997), which puts nearly all
 * the work in matrix products. Each element has its terms subtracted in the textbook order, so the halving changes no
 * bit. The matrix lies by columns from address 0, padded to a multiple of 8 rows and by one column.
 */
import { subtractProduct } from "./product";
import { addMultipleAt, divideAt } from "./vectors";

/** Blocks start at multiples of this, and are not halved below it. */
const BLOCK: usize = 8;

let rows: usize = 0;
let stride: usize = 0;
let pivots: usize = 0;
let panel: usize = 0;

function at(i: usize, j: usize): usize {
  return 8 * i + j * stride;
}

function wholeBlocks(count: usize): usize {
  return (count + BLOCK - 1) & ~(BLOCK - 1);
}

/** Applies the interchanges of steps `first` to `last` - 1 to the columns `left` to `right` - 1. */
function interchange(first: usize, last: usize, left: usize, right: usize): void {
  for (let column = at(0, left); column < at(0, right); column += stride) {
    for (let k = first; k < last; k++) {
      const other = column + 8 * load<usize>(pivots + 4 * k);
      const value = load<f64>(other);
      store<f64>(other, load<f64>(column + 8 * k));
      store<f64>(column + 8 * k, value);
    }
  }
}

/** The first row from k on whose element in column k is the largest. */
function pivotRow(k: usize): usize {
  let best = k;
  let size = abs(load<f64>(at(k, k)));
  for (let i = k + 1; i < rows; i++) {
    const candidate = abs(load<f64>(at(i, k)));
    if (candidate > size) {
      best = i;
      size = candidate;
    }
  }
  return best;
}

/** Steps `first` to `last` - 1 of the textbook method, on the columns `first` to `right` - 1. */
function eliminate(first: usize, last: usize, right: usize): void {
  for (let k = first; k < last; k++) {
    store<usize>(pivots + 4 * k, pivotRow(k));
    interchange(k, k + 1, first, right);
    const pivot = load<f64>(at(k, k));
    const below = 8 * (rows - k - 1);
    if (pivot !== 0) divideAt(at(k + 1, k), pivot, below);
    for (let j = k + 1; j < right; j++) addMultipleAt(at(k + 1, j), -load<f64>(at(k, j)), at(k + 1, k), below);
  }
}

/** From the rows `top` to `bottom` - 1, subtracts the multiples that steps `first` to `top` - 1 call for. */
export function update(first: usize, top: usize, bottom: usize, left: usize, right: usize): void {
  const height = wholeBlocks(bottom - top);
  subtractProduct(at(top, left), at(top, first), at(first, left), stride, height, right - left, top - first, panel);
}

/** Turns the rows `first` to `last` - 1 of the columns `left` to `right` - 1 into rows of U. */
export function substitute(first: usize, last: usize, left: usize, right: usize): void {
  if (last - first > BLOCK) {
    const middle = first + wholeBlocks((last - first) / 2);
    substitute(first, middle, left, right);
    update(first, middle, last, left, right);
    substitute(middle, last, left, right);
    return;
  }
  for (let j = left; j < right; j++) {
    for (let i = first + 1; i < last; i++) {
      let value = load<f64>(at(i, j));
      for (let k = first; k < i; k++) value -= load<f64>(at(i, k)) * load<f64>(at(k, j));
      store<f64>(at(i, j), value);
    }
  }
}

/** Factors the columns `first` to `right` - 1, from row `first` down. */
export function factorColumns(first: usize, right: usize): void {
  const last = min(rows, right);
  if (last - first <= BLOCK) {
    eliminate(first, last, right);
    return;
  }
  const middle = first + wholeBlocks((last - first) / 2);
  factorColumns(first, middle);
  interchange(first, middle, middle, right);
  substitute(first, middle, middle, right);
  update(first, middle, rows, middle, right);
  factorColumns(middle, right);
  interchange(middle, last, first, middle);
}

/** `scratch` has room for 8·256 numbers. Positions count doubles. The pivot rows go to `pivotsAt` as integers. */
export function factor(height: usize, columns: usize, scratch: usize, pivotsAt: usize): void {
  rows = height;
  stride = 8 * wholeBlocks(height);
  panel = 8 * scratch;
  pivots = 8 * pivotsAt;
  factorColumns(0, columns);
}
