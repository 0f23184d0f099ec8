/**
 * The passes of Stockham's self-sorting transform. With n = p·m·s and w = exp(-2πi/n), a pass of radix p sets
 *
 *     y[q + s·(p·j + k)] = w^(j·k·s) · Σₜ x[q + s·(j + m·t)]·w^(t·k·n/p),    for q < s, j < m, and k, t < p.
 *
 * Arrays hold real and imaginary parts in turn, so `span` is 2s and `w` has 2n numbers.
 */

export function passOfFour(x: Float64Array, y: Float64Array, w: Float64Array, span: number): void {
  const part = w.length >> 2;
  for (let first = 0; first < part; first += span) {
    const w1r = w[first];
    const w1i = w[first + 1];
    const w2r = w[2 * first];
    const w2i = w[2 * first + 1];
    const w3r = w[3 * first];
    const w3i = w[3 * first + 1];
    for (let from = first, to = 4 * first; from < first + span; from += 2, to += 2) {
      const ar = x[from];
      const ai = x[from + 1];
      const br = x[from + part];
      const bi = x[from + part + 1];
      const cr = x[from + 2 * part];
      const ci = x[from + 2 * part + 1];
      const dr = x[from + 3 * part];
      const di = x[from + 3 * part + 1];
      y[to] = ar + cr + (br + dr);
      y[to + 1] = ai + ci + (bi + di);
      storeProduct(y, to + span, ar - cr + (bi - di), ai - ci - (br - dr), w1r, w1i);
      storeProduct(y, to + 2 * span, ar + cr - (br + dr), ai + ci - (bi + di), w2r, w2i);
      storeProduct(y, to + 3 * span, ar - cr - (bi - di), ai - ci + (br - dr), w3r, w3i);
    }
  }
}

export function passOfTwo(x: Float64Array, y: Float64Array, w: Float64Array, span: number): void {
  const part = w.length >> 1;
  for (let first = 0; first < part; first += span) {
    for (let from = first, to = 2 * first; from < first + span; from += 2, to += 2) {
      y[to] = x[from] + x[from + part];
      y[to + 1] = x[from + 1] + x[from + part + 1];
      storeProduct(y, to + span, x[from] - x[from + part], x[from + 1] - x[from + part + 1], w[first], w[first + 1]);
    }
  }
}

/** For any odd p. Terms t and p - t share a cosine and a sine, as do results k and p - k. It spoils x. */
export function oddPass(x: Float64Array, y: Float64Array, w: Float64Array, span: number, p: number): void {
  const size = w.length;
  const part = (size / p) | 0;
  for (let first = 0; first < part; first += span) {
    for (let from = first, to = p * first; from < first + span; from += 2, to += 2) {
      let totalR = x[from];
      let totalI = x[from + 1];
      for (let t = from + part, u = from + size - part; t < u; t += part, u -= part) {
        const tr = x[t];
        const ti = x[t + 1];
        totalR += x[t] = tr + x[u];
        totalI += x[t + 1] = ti + x[u + 1];
        x[u] = tr - x[u];
        x[u + 1] = ti - x[u + 1];
      }
      y[to] = totalR;
      y[to + 1] = totalI;
      for (let k = 1, l = p - 1; k < l; k++, l--) {
        let evenR = x[from];
        let evenI = x[from + 1];
        let oddR = 0;
        let oddI = 0;
        for (let t = from + part, u = from + size - part, root = 0; t < u; t += part, u -= part) {
          root += k * part;
          if (root >= size) root -= size;
          evenR += x[t] * w[root];
          evenI += x[t + 1] * w[root];
          oddR -= x[u + 1] * w[root + 1];
          oddI += x[u] * w[root + 1];
        }
        storeProduct(y, to + k * span, evenR + oddR, evenI + oddI, w[k * first], w[k * first + 1]);
        storeProduct(y, to + l * span, evenR - oddR, evenI - oddI, w[l * first], w[l * first + 1]);
      }
    }
  }
}

export function storeProduct(y: Float64Array, at: number, ar: number, ai: number, br: number, bi: number): void {
  y[at] = ar * br - ai * bi;
  y[at + 1] = ar * bi + ai * br;
}
