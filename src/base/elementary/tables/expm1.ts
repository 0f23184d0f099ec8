// Written by golden/generators/elementary_tables.py with mpmath 1.2.1 at 80 digits.

/** (e^x - 1 - x) / x² for |x| ≤ 1/8. */
export const EXPM1_SERIES: readonly number[] = [
  0.5, 0.1666666666666666, 0.04166666666666666, 0.0083333333333782, 0.001388888888893, 0.00019841268808, 2.48015863e-5,
  2.756613e-6, 2.7565e-7
];
