/** Discrete Fourier transforms of any length. All are scaled by 1/√n, so they keep the sum of squares. */
import { checkChoice, checkNumbers, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { serialisable } from "../base/serialisable.js";
import { byRows } from "../linear/matrix.js";
import { spectrumOfRow, synthesiseRow, transformGrid, transformRows } from "./layouts.js";

export interface ComplexSequence {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

export interface FourierOptions {
  readonly real: ArrayLike<number>;
  /** Zeros by default. */
  readonly imaginary?: ArrayLike<number>;
  /** Uses exp(+2πi·j·k/n), which undoes the transform. */
  readonly inverse?: boolean;
  /** Takes the data as this many rows end to end, and transforms along both axes. 1 by default. */
  readonly rows?: number;
}

export interface HalfSpectrum {
  readonly real: ArrayLike<number>;
  readonly imaginary: ArrayLike<number>;
  /** Of the real sequence: `real` and `imaginary` have ⌊length/2⌋ + 1 elements. */
  readonly length: number;
}

function copyOfNumbers(name: string, values: ArrayLike<number>, length?: number): Float64Array {
  checkNumbers(name, values, length);
  const copy = newReals(values.length);
  copy.set(values);
  return copy;
}

function halfLength(n: number): number {
  return n === 0 ? 0 : Math.floor(n / 2) + 1;
}

/**
 * Zₖ = Σⱼ zⱼ·exp(-2πi·j·k/n) / √n, within 4e-15 of the largest. One NaN spreads to every result.
 * @throws ArgumentError
 * @throws ResourceError past 2^25 points along an axis
 */
export function fourierTransform(options: FourierOptions): ComplexSequence {
  checkOptions(options, ["real", "imaginary", "inverse", "rows"]);
  const { inverse = false, rows = 1 } = options;
  checkChoice("inverse", inverse, [false, true]);
  const real = copyOfNumbers("real", options.real);
  const count = real.length;
  const imaginary =
    options.imaginary === undefined ? newReals(count) : copyOfNumbers("imaginary", options.imaginary, count);
  if (!(Number.isInteger(rows) && rows >= 1 && count % rows === 0)) {
    throw new ArgumentError("rows", rows, `be a positive integer that divides ${count}`);
  }
  const [x, y] = (inverse ? [imaginary, real] : [real, imaginary]).map((part) => byRows(part, rows, count / rows));
  if (count > 0) (rows === 1 ? transformRows : transformGrid)(x, y);
  return serialisable({ real, imaginary });
}

/**
 * The transform of real data, for k up to n/2: Zₙ₋ₖ is the conjugate of Zₖ.
 * @throws ArgumentError
 * @throws ResourceError past 2^25 points
 */
export function realFourierTransform(values: ArrayLike<number>): ComplexSequence & HalfSpectrum {
  checkNumbers("values", values);
  const { length } = values;
  const z = length === 0 ? [] : spectrumOfRow(byRows(values, 1, length), 0);
  const [real, imaginary] = [0, 1].map((part) => newReals(halfLength(length)).map((_, k) => z[2 * k + part]));
  return serialisable({ real, imaginary, length });
}

/**
 * Undoes `realFourierTransform`. The imaginary parts at k = 0 and k = length/2 are taken as 0.
 * @throws ArgumentError
 * @throws ResourceError past 2^25 points
 */
export function inverseRealFourierTransform(spectrum: HalfSpectrum): Float64Array {
  checkOptions(spectrum, ["real", "imaginary", "length"]);
  const { real, imaginary, length } = spectrum;
  if (!(Number.isInteger(length) && length >= 0)) throw new ArgumentError("length", length, "be an integer from 0");
  checkNumbers("real", real, halfLength(length));
  checkNumbers("imaginary", imaginary, halfLength(length));
  const values = newReals(length);
  if (length > 0)
    synthesiseRow(
      byRows(values, 1, length),
      0,
      (k) => real[k],
      (k) => -imaginary[k],
    );
  return serialisable(values);
}
