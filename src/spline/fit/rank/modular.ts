/** Arithmetic modulo a prime, on residues from -p/2 to p/2, whose products are exact in doubles. */
import { exponentOf, shifted } from "../../../base/magnitudes.js";

/** 2^26 - 5. */
const PRIME = 67_108_859;

/** Of a whole number below 2^53. */
export function modulo(whole: number): number {
  return whole - PRIME * Math.round(whole / PRIME);
}

function power(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square = modulo(square * square)) {
    if (rest & 1) result = modulo(result * square);
  }
  return result;
}

/** By Fermat's little theorem; 0 for 0. */
export function inverse(residue: number): number {
  return power(residue, PRIME - 2);
}

/** Of 2^1074·x, which is a whole number for every finite double. */
export function residueOf(x: number): number {
  const exponent = Math.max(exponentOf(x), -1022);
  return modulo(modulo(shifted(x, 52 - exponent) % PRIME) * power(2, exponent + 1022));
}
