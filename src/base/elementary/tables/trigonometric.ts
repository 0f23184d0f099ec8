// Written by golden/generators/elementary_tables.py with mpmath 1.2.1 at 80 digits.

/** π. */
export const PI = 3.141592653589793;
export const PI_LOW = 1.2246467991473532e-16;

/** 2/π. */
export const TWO_OVER_PI = 0.6366197723675814;
export const TWO_OVER_PI_LOW = -3.935735335036497e-17;

/** π/2 in three parts. The first two have 32 bits, so their multiples are exact. */
export const HALF_PI_1 = 1.5707963267341256;

/** The second part. */
export const HALF_PI_2 = 6.077100509014471e-11;

/** The third. */
export const HALF_PI_3 = -2.508278806334166e-20;

/** The digits of 2/π in base 2^24, after the point. */
export const TWO_OVER_PI_DIGITS: readonly number[] = [
  10680707, 7228996, 1387004, 2578385, 16069853, 12639074, 9804092, 4427841, 16666979, 11263675, 12935607, 2387514,
  4345298, 14681673, 3074569, 13734428, 16653803, 1880361, 10960616, 8533493, 3062596, 8710556, 7349940, 6258241,
  3772886, 3769171, 3798172, 8675211, 12450088, 3874808, 9961438, 366607, 15675153, 9132554, 7151469, 3571407, 2607881,
  12013382, 4155038, 6285869, 7677882, 13102053, 15825725, 473591, 9065106, 15363067, 6271263, 9264392, 5636912, 4652155
];

/** (sin r - r) / r³ in r², for |r| ≤ 0.86. */
export const SINE_SERIES: readonly number[] = [
  -0.16666666666666666, 0.008333333333333328, -0.00019841269841258007, 2.75573192143848e-6, -2.50521046759e-8,
  1.605830786e-10, -7.574702e-13
];

/** (cos r - 1 + r²/2) / r⁴ in r², for |r| ≤ 0.86. */
export const COSINE_SERIES: readonly number[] = [
  0.041666666666666664, -0.0013888888888885192, 2.480158729575712e-5, -2.7557315860235e-7, 2.08758794712e-9,
  -1.13651521e-11
];
