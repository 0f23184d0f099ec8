// Written by golden/generators/ode_tables.py with mpmath 1.2.1 at 80 digits.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: tables hold literals

/** The collocation points, as fractions of a step. */
export const RADAU_POINTS: readonly number[] = [0.1550510257216822, 0.6449489742783178, 1.0];

/** γ, α and β, where T⁻¹·A⁻¹·T has the rows (γ, 0, 0), (0, α, -β) and (0, β, α). */
export const EIGENVALUES: readonly number[] = [3.637834252744496, 2.6810828736277523, 3.0504301992474105];

/** By rows, as are the next two. */
export const T: readonly number[] = [
  0.09443876248897524, -0.1412552950209542, -0.030029194105147424, 0.2502131229653333, 0.20412935229379994,
  0.3829421127572619, 1.0, 1.0, 0.0,
];

/** T⁻¹. */
export const T_INVERSE: readonly number[] = [
  4.178718591551905, 0.32768282076106237, 0.5233764454994495, -4.178718591551905, -0.32768282076106237,
  0.47662355450055044, -0.5028726349457868, 2.571926949855605, -0.5960392048282249,
];

/** Takes the increments at `RADAU_POINTS` to the coefficients of θ, θ² and θ³ in the cubic through them. */
export const TO_CUBIC: readonly number[] = [
  10.048809399827416, -1.382142733160749, 0.3333333333333333, -25.62959144707664, 10.296258113743306,
  -2.6666666666666665, 15.580782047249224, -8.914115380582556, 3.3333333333333335,
];
