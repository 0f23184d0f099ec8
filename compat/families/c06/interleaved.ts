/** One sequence, forward or backward, with real and imaginary parts in turn. */
import { spectrumOfRow, synthesiseRow, transformPairs } from "../../../src/fourier/layouts.js";
import { byRows } from "../../../src/linear/matrix.js";
import type { CallOf, Family } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";

export function specs(): Record<string, Family> {
  const direct =
    "character enum[F=Nag_ForwardTransform B=Nag_BackwardTransform]: F forward; B backward, which undoes it";
  const n = "integer: Length of the sequence";
  const shared = {
    errors: { noValues: "1† NE_INT† require[n >= 1]", badDirection: "2† NE_BAD_PARAM† choice[direct]" },
    cl: {},
  };
  return {
    c06pa: {
      purpose: "Fourier transform of a real sequence, or its inverse",
      core: "realFourierTransform",
      stems: "sum_fft_realherm_1d",
      arguments: {
        direct,
        x: "inout real[2 * floor(n / 2) + 2] declared[n + 2] reads[direct == 'F' ? I <= n : I != 2 && I != n + 2] writes[direct == 'F' || I <= n]: F turns `n` values into the first ⌊n/2⌋ + 1 complex terms of their transform, and B turns those back",
        n,
        work: "work real[3 * n + 100]",
      },
      ...shared,
      toolbox: { call: "x = direct x n", evidence: "inferred" },
    },
    c06pc: {
      purpose: "Fourier transform of a complex sequence, or its inverse",
      core: "fourierTransform",
      stems: "sum_fft_complex_1d",
      arguments: {
        direct,
        x: "inout complex[n]: The values; on exit, the transform",
        n,
        work: "work complex[2 * n + 15]",
      },
      ...shared,
    },
  };
}

export function c06pa({ direct, x, n }: CallOf<"c06pa">): void {
  if (direct === "F") storeReals(spectrumOfRow(byRows(x, 1, n), 0).subarray(0, n + 2 - (n % 2)), x);
  else
    synthesiseRow(
      byRows(x, 1, n),
      0,
      (k) => x[2 * k],
      (k) => -x[2 * k + 1],
    );
}

export function c06pc({ direct, x, n }: CallOf<"c06pc">): void {
  transformPairs(x, n, direct === "B");
}
