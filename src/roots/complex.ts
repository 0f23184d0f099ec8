import { hypotenuse } from "../base/hypotenuse.js";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const modulus = (z: Complex): number => hypotenuse(z.re, z.im);
export const add = (z: Complex, w: Complex): Complex => complex(z.re + w.re, z.im + w.im);
export const subtract = (z: Complex, w: Complex): Complex => complex(z.re - w.re, z.im - w.im);
export const scale = (factor: number, z: Complex): Complex => complex(factor * z.re, factor * z.im);
export const multiply = (z: Complex, w: Complex): Complex =>
  complex(z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re);

/** Smith's method, which forms no squares. */
export function divide(z: Complex, w: Complex): Complex {
  if (Math.abs(w.re) < Math.abs(w.im)) return divide(complex(z.im, -z.re), complex(w.im, -w.re));
  const ratio = w.im / w.re;
  const size = w.re + w.im * ratio;
  return complex((z.re + z.im * ratio) / size, (z.im - z.re * ratio) / size);
}

/** w ± √square, with the sign that cancels least. */
export function addRoot(w: Complex, square: Complex): Complex {
  const larger = Math.sqrt((modulus(square) + Math.abs(square.re)) / 2);
  if (larger === 0) return w;
  const other = square.im / (2 * larger);
  const root = square.re >= 0 ? complex(larger, other) : complex(other, larger);
  return w.re * root.re + w.im * root.im >= 0 ? add(w, root) : subtract(w, root);
}
