// Written as literals: `**` is the host's Math.pow, which engines round differently.

/** 2^-53, the largest relative error of one rounding: half of `Number.EPSILON`. */
export const UNIT_ROUNDOFF = 1.1102230246251565e-16;

/** 2^-1022, the smallest positive normal double. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** √(2^-53). */
export const ROOT_OF_ROUNDOFF = 1.0536712127723509e-8;

/** For exact scaling. */
export const TWO_TO_64 = 18_446_744_073_709_552_000;
export const TWO_TO_128 = 3.402823669209385e38;
export const TWO_TO_MINUS_128 = 2.938735877055719e-39;
