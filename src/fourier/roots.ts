/** Roots of unity, each within an ulp. Complex arrays hold real and imaginary parts in turn. */
import { ddDivide, low } from "../base/double-double.js";
import { cosPi, sinPi } from "../base/elementary/scalar.js";

/** Sets complex element `at` to exp(-πi·numerator/denominator). */
function storeRoot(target: Float64Array, at: number, numerator: number, denominator: number): void {
  const ratio = ddDivide(numerator, 0, denominator, 0);
  const ratioLow = low();
  target[2 * at] = cosPi(ratio, ratioLow);
  target[2 * at + 1] = -sinPi(ratio, ratioLow);
}

/** Stores exp(-2πi·k/n) for k < n. Those past an axis of symmetry are reflections of earlier ones. */
export function storeRootsOfUnity(roots: Float64Array, n: number): void {
  for (let k = 0; k < n; k++) {
    if (2 * k > n) {
      roots[2 * k] = roots[2 * (n - k)];
      roots[2 * k + 1] = -roots[2 * (n - k) + 1];
    } else if (4 * k > n && n % 2 === 0) {
      roots[2 * k] = -roots[n - 2 * k];
      roots[2 * k + 1] = roots[n - 2 * k + 1];
    } else if (8 * k > n && n % 4 === 0) {
      roots[2 * k] = -roots[n / 2 - 2 * k + 1];
      roots[2 * k + 1] = -roots[n / 2 - 2 * k];
    } else {
      storeRoot(roots, k, 2 * k, n);
    }
  }
}

/** Stores cⱼ = exp(-πi·j²/n) for j < n. The second half is cₙ₋ⱼ = (-1)ⁿ·cⱼ. */
export function storeChirp(chirp: Float64Array, n: number): void {
  const sign = n % 2 === 0 ? 1 : -1;
  for (let j = 0; 2 * j <= n; j++) storeRoot(chirp, j, (j * j) % (2 * n), n);
  for (let j = 1; 2 * j < n; j++) {
    chirp[2 * (n - j)] = sign * chirp[2 * j];
    chirp[2 * (n - j) + 1] = sign * chirp[2 * j + 1];
  }
}
