/**
 * The passes of Stockham's self-sorting transform. With n = p·m·s and w = exp(-2πi/n), a pass of radix p sets
 *
 *     y[q + s·(p·j + k)] = w^(j·k·s) · Σₜ x[q + s·(j + m·t)]·w^(t·k·n/p),    for q < s, j < m, and k, t < p.
 *
 * A vector holds one complex number. `x`, `y` and `table` are addresses; `size` and `span` are n and s in bytes. The table
 * holds the p roots w^(k·n/p), and then for each j the twiddle factors w^(j·k·s) for k from 1, so it is read in order.
 */
import { add, entry, mul, mulAdd, splat, sub } from "../../base/elementary/kernels/lanes";

function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

function timesI(z: v128): v128 {
  const flipped = conjugate(z);
  return v128.shuffle<f64>(flipped, flipped, 1, 0);
}

/** z times element k of a complex array. */
function times(z: v128, factors: usize, k: usize): v128 {
  return mulAdd(z, entry(factors, 2 * k), mul(timesI(z), entry(factors, 2 * k + 1)));
}

/** Writes a pass's table from the n powers of w at address 0, and returns the address after it. */
export function storeTable(table: usize, size: usize, span: usize, p: usize): usize {
  const part = size / p;
  let to = table;
  for (let k: usize = 0; k < p; k++, to += 16) v128.store(to, v128.load(k * part));
  for (let first: usize = 0; first < part; first += span) {
    for (let k: usize = 1; k < p; k++, to += 16) v128.store(to, v128.load(k * first));
  }
  return to;
}

export function passOfTwo(x: usize, y: usize, table: usize, size: usize, span: usize): void {
  const part = size / 2;
  for (let first: usize = 0, w = table + 16; first < part; first += span, w += 16) {
    for (let from = x + first, to = y + 2 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      v128.store(to, add(a, b));
      v128.store(to + span, times(sub(a, b), w, 1));
    }
  }
}

export function passOfFour(x: usize, y: usize, table: usize, size: usize, span: usize): void {
  const part = size / 4;
  for (let first: usize = 0, w = table + 48; first < part; first += span, w += 48) {
    for (let from = x + first, to = y + 4 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      const c = v128.load(from + 2 * part);
      const d = v128.load(from + 3 * part);
      const turned = timesI(sub(b, d));
      v128.store(to, add(add(a, c), add(b, d)));
      v128.store(to + span, times(sub(sub(a, c), turned), w, 1));
      v128.store(to + 2 * span, times(sub(add(a, c), add(b, d)), w, 2));
      v128.store(to + 3 * span, times(add(sub(a, c), turned), w, 3));
    }
  }
}

/** Results k and k + 4 are Eₖ ± exp(-2πi·k/8)·Oₖ, where E and O are the transforms of the even and the odd terms. */
export function passOfEight(x: usize, y: usize, table: usize, size: usize, span: usize): void {
  const part = size / 8;
  const rootOfHalf = entry(table, 2);
  for (let first: usize = 0, w = table + 112; first < part; first += span, w += 112) {
    for (let from = x + first, to = y + 8 * first; from < x + first + span; from += 16, to += 16) {
      const x0 = v128.load(from);
      const x2 = v128.load(from + 2 * part);
      const x4 = v128.load(from + 4 * part);
      const x6 = v128.load(from + 6 * part);
      const even0 = add(add(x0, x4), add(x2, x6));
      const even1 = sub(sub(x0, x4), timesI(sub(x2, x6)));
      const even2 = sub(add(x0, x4), add(x2, x6));
      const even3 = add(sub(x0, x4), timesI(sub(x2, x6)));
      const x1 = v128.load(from + part);
      const x3 = v128.load(from + 3 * part);
      const x5 = v128.load(from + 5 * part);
      const x7 = v128.load(from + 7 * part);
      const odd0 = add(add(x1, x5), add(x3, x7));
      const odd1 = sub(sub(x1, x5), timesI(sub(x3, x7)));
      const odd2 = sub(add(x1, x5), add(x3, x7));
      const odd3 = add(sub(x1, x5), timesI(sub(x3, x7)));
      const turned1 = mul(rootOfHalf, sub(odd1, timesI(odd1)));
      const turned3 = mul(rootOfHalf, add(odd3, timesI(odd3)));
      v128.store(to, add(even0, odd0));
      v128.store(to + span, times(add(even1, turned1), w, 1));
      v128.store(to + 2 * span, times(sub(even2, timesI(odd2)), w, 2));
      v128.store(to + 3 * span, times(sub(even3, turned3), w, 3));
      v128.store(to + 4 * span, times(sub(even0, odd0), w, 4));
      v128.store(to + 5 * span, times(sub(even1, turned1), w, 5));
      v128.store(to + 6 * span, times(add(even2, timesI(odd2)), w, 6));
      v128.store(to + 7 * span, times(add(even3, turned3), w, 7));
    }
  }
}

/** For any odd p. Terms t and p - t share a cosine and a sine, as do results k and p - k. It spoils x. */
export function oddPass(x: usize, y: usize, table: usize, size: usize, span: usize, p: usize): void {
  const part = size / p;
  for (let first: usize = 0, w = table + 16 * (p - 1); first < part; first += span, w += 16 * (p - 1)) {
    for (let from = x + first, to = y + p * first; from < x + first + span; from += 16, to += 16) {
      let total = v128.load(from);
      for (let t = from + part, u = from + size - part; t < u; t += part, u -= part) {
        const a = v128.load(t);
        const b = v128.load(u);
        v128.store(t, add(a, b));
        v128.store(u, sub(a, b));
        total = add(total, add(a, b));
      }
      v128.store(to, total);
      for (let k: usize = 1, l = p - 1; k < l; k++, l--) {
        let even = v128.load(from);
        let odd = splat(0);
        for (let t = from + part, u = from + size - part, root = 16 * k; t < u; t += part, u -= part) {
          even = mulAdd(v128.load(t), entry(table + root, 0), even);
          odd = mulAdd(v128.load(u), entry(table + root, 1), odd);
          root += 16 * k;
          if (root >= 16 * p) root -= 16 * p;
        }
        v128.store(to + k * span, times(add(even, timesI(odd)), w, k));
        v128.store(to + l * span, times(sub(even, timesI(odd)), w, l));
      }
    }
  }
}

/** `oddPass` written out for p = 3, which halves its time. */
export function passOfThree(x: usize, y: usize, table: usize, size: usize, span: usize): void {
  const part = size / 3;
  const cosine = entry(table, 2);
  const sine = entry(table, 3);
  for (let first: usize = 0, w = table + 32; first < part; first += span, w += 32) {
    for (let from = x + first, to = y + 3 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      const c = v128.load(from + 2 * part);
      const even = mulAdd(add(b, c), cosine, a);
      const odd = timesI(mul(sub(b, c), sine));
      v128.store(to, add(a, add(b, c)));
      v128.store(to + span, times(add(even, odd), w, 1));
      v128.store(to + 2 * span, times(sub(even, odd), w, 2));
    }
  }
}

/** Likewise for p = 5. */
export function passOfFive(x: usize, y: usize, table: usize, size: usize, span: usize): void {
  const part = size / 5;
  const cosine1 = entry(table, 2);
  const sine1 = entry(table, 3);
  const cosine2 = entry(table, 4);
  const sine2 = entry(table, 5);
  for (let first: usize = 0, w = table + 64; first < part; first += span, w += 64) {
    for (let from = x + first, to = y + 5 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      const c = v128.load(from + 2 * part);
      const d = v128.load(from + 3 * part);
      const e = v128.load(from + 4 * part);
      const even1 = mulAdd(add(c, d), cosine2, mulAdd(add(b, e), cosine1, a));
      const even2 = mulAdd(add(c, d), cosine1, mulAdd(add(b, e), cosine2, a));
      const odd1 = timesI(add(mul(sub(b, e), sine1), mul(sub(c, d), sine2)));
      const odd2 = timesI(sub(mul(sub(b, e), sine2), mul(sub(c, d), sine1)));
      v128.store(to, add(add(a, add(b, e)), add(c, d)));
      v128.store(to + span, times(add(even1, odd1), w, 1));
      v128.store(to + 2 * span, times(add(even2, odd2), w, 2));
      v128.store(to + 3 * span, times(sub(even2, odd2), w, 3));
      v128.store(to + 4 * span, times(sub(even1, odd1), w, 4));
    }
  }
}

/** y = x·factors, element by element. */
export function multiply(x: usize, y: usize, factors: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(y + at, times(v128.load(x + at), factors + at, 0));
}

/** y = conj(x)·factors. */
export function multiplyConjugate(x: usize, y: usize, factors: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(y + at, times(conjugate(v128.load(x + at)), factors + at, 0));
}
