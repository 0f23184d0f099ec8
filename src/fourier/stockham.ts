/** The mixed-radix transform of length n. Its memory holds two buffers of n complex numbers, and then its passes' tables. */
import { sumOf } from "../base/magnitudes.js";
import { storeRootsOfUnity } from "./roots.js";
import type { TransformSpace } from "./workspace.js";

/** The radix of each pass, from n's prime factors. Twos are joined into eights, and fours at the end. */
export function radicesOf(factors: readonly number[]): number[] {
  const radices: number[] = [];
  let twos = 0;
  for (const p of factors) if (p === 2) twos++;
  for (; twos >= 3 && twos !== 4; twos -= 3) radices.push(8);
  for (; twos >= 2; twos -= 2) radices.push(4);
  if (twos === 1) radices.push(2);
  for (const p of factors) if (p !== 2) radices.push(p);
  return radices;
}

/** The index after the tables. The passes have n - 1 twiddle factors in all. */
export function afterPassTables(n: number, radices: readonly number[]): number {
  return 4 * n + 2 * (n - 1 + sumOf(radices));
}

/** It spoils the first buffer. */
export function storePassTables({ reals, run }: TransformSpace, n: number, radices: readonly number[]): void {
  storeRootsOfUnity(reals, n);
  let table = 32 * n;
  let span = 16;
  for (const p of radices) {
    table = run.storeTable(table, 16 * n, span, p);
    span *= p;
  }
}

/** Transforms the first buffer, and returns the address of the result. */
export function runPasses({ run }: TransformSpace, n: number, radices: readonly number[]): number {
  const size = 16 * n;
  let x = 0;
  let table = 2 * size;
  let span = 16;
  for (const p of radices) {
    const y = size - x;
    if (p === 8) run.passOfEight(x, y, table, size, span);
    else if (p === 4) run.passOfFour(x, y, table, size, span);
    else if (p === 2) run.passOfTwo(x, y, table, size, span);
    else if (p === 3) run.passOfThree(x, y, table, size, span);
    else if (p === 5) run.passOfFive(x, y, table, size, span);
    else run.oddPass(x, y, table, size, span, p);
    x = y;
    span *= p;
    table += 16 * (p + (p - 1) * (size / span));
  }
  return x;
}
