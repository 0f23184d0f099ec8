/**
 * The passes of Stockham's self-sorting transform. With n = p·m·s and w = exp(-2πi/n), a pass of radix p sets
 *
 *     y[q + s·(p·j + k)] = w^(j·k·s) · Σₜ x[q + s·(j + m·t)]·w^(t·k·n/p),    for q < s, j < m, and k, t < p.
 *
 * A vector holds one complex number. `x`, `y` and `w`, the table of w's powers, are addresses; `size` and `span` are n
 * and s in bytes.
 */
import { add, mul, mulAdd, splat, sub } from "../../base/elementary/kernels/lanes";

function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

function timesI(z: v128): v128 {
  const flipped = conjugate(z);
  return v128.shuffle<f64>(flipped, flipped, 1, 0);
}

/** z times the complex number at `factor`. */
function times(z: v128, factor: usize): v128 {
  return mulAdd(z, v128.load64_splat(factor), mul(timesI(z), v128.load64_splat(factor, 8)));
}

export function passOfFour(x: usize, y: usize, w: usize, size: usize, span: usize): void {
  const part = size / 4;
  for (let first: usize = 0; first < part; first += span) {
    for (let from = x + first, to = y + 4 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      const c = v128.load(from + 2 * part);
      const d = v128.load(from + 3 * part);
      const turned = timesI(sub(b, d));
      v128.store(to, add(add(a, c), add(b, d)));
      v128.store(to + span, times(sub(sub(a, c), turned), w + first));
      v128.store(to + 2 * span, times(sub(add(a, c), add(b, d)), w + 2 * first));
      v128.store(to + 3 * span, times(add(sub(a, c), turned), w + 3 * first));
    }
  }
}

export function passOfTwo(x: usize, y: usize, w: usize, size: usize, span: usize): void {
  const part = size / 2;
  for (let first: usize = 0; first < part; first += span) {
    for (let from = x + first, to = y + 2 * first; from < x + first + span; from += 16, to += 16) {
      const a = v128.load(from);
      const b = v128.load(from + part);
      v128.store(to, add(a, b));
      v128.store(to + span, times(sub(a, b), w + first));
    }
  }
}

/** For any odd p. Terms t and p - t share a cosine and a sine, as do results k and p - k. It spoils x. */
export function oddPass(x: usize, y: usize, w: usize, size: usize, span: usize, p: usize): void {
  const part = size / p;
  for (let first: usize = 0; first < part; first += span) {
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
        for (let t = from + part, u = from + size - part, root = k * part; t < u; t += part, u -= part) {
          even = mulAdd(v128.load(t), v128.load64_splat(w + root), even);
          odd = mulAdd(v128.load(u), v128.load64_splat(w + root, 8), odd);
          root += k * part;
          if (root >= size) root -= size;
        }
        v128.store(to + k * span, times(add(even, timesI(odd)), w + k * first));
        v128.store(to + l * span, times(sub(even, timesI(odd)), w + l * first));
      }
    }
  }
}

/** y = x·factors, element by element. */
export function multiply(x: usize, y: usize, factors: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(y + at, times(v128.load(x + at), factors + at));
}

/** y = conj(x)·factors. */
export function multiplyConjugate(x: usize, y: usize, factors: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(y + at, times(conjugate(v128.load(x + at)), factors + at));
}
