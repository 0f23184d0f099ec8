/**
 * How a smoothing fit ended. The fit is usable after each.
 * - `met`: the residual sum is within 0.1% of the target.
 * - `polynomial`: the sum is below the target without any interior knot.
 * - `interpolating`: every possible knot is in use. The sum is rounding error, unless tied points disagree.
 * - `knotLimit`: the target needs more knots than were allowed.
 * - `tooFewPoints`: scattered data already have fewer points than the surface has coefficients.
 * - `crowdedKnots`: every knot that could be added for scattered data is too near an old one.
 * - `notConverged`: the sum missed the target, usually because that is below the rounding errors of the fit.
 */
export type SmoothingStatus =
  "met" | "polynomial" | "interpolating" | "knotLimit" | "tooFewPoints" | "crowdedKnots" | "notConverged";

export interface TrialFit {
  readonly coefficients: Float64Array;
  /** Σ (weight·residual)². */
  readonly sum: number;
  /** Absent if it is always full. */
  readonly rank?: number;
}

/** The fits on fixed knots that minimise sum + Σ (jump in the third derivative / p)². */
export interface PenalisedFits {
  readonly firstP: number;
  at(p: number): TrialFit;
}

/** What sizes the next batch of knots. The lists have an element for each axis. */
export interface BatchHistory {
  /** The least squares sum before the last batch. */
  previousSum: number;
  /** The axis that got the last batch, or -1. */
  lastAxis: number;
  readonly sizes: number[];
  /** The fall in the sum that an axis's last batch gave. */
  readonly gains: number[];
  /** Makes the next batch as large as the last one, whatever that gained. */
  repeatsSize?: boolean;
}

/** Where a fit ended, and so where one with another target can go on. */
export interface SmoothingState<History = unknown> {
  /** A whole knot vector for each axis. */
  readonly knots: readonly Float64Array[];
  /** The sum without interior knots; 0 if it is unknown. */
  readonly polynomialSum: number;
  readonly history: History;
}

export interface Smoothed<History = unknown> extends TrialFit, SmoothingState<History> {
  readonly status: SmoothingStatus;
}

/** The knots of a fit, which start with none in the interior. */
export interface Placement<History> {
  readonly knots: readonly Float64Array[];
  readonly history: History;
  /** Takes over a state, unless it cannot have come from these data. */
  resume(state: SmoothingState<History>): boolean;
}

/** One kind of data. Each method works on the present knots. */
export interface Fitter<History> {
  readonly placement: Placement<History>;
  leastSquares(): TrialFit;
  /** Adds at least one knot where the least squares fit is poor, or says why it cannot. */
  addKnots(fit: TrialFit): SmoothingStatus | undefined;
  /** The fits are valid only while `use` runs. */
  penalised(use: (fits: PenalisedFits) => TrialFit): TrialFit;
  /** The sum from the spline's values at the points. */
  measure(coefficients: Float64Array): number;
}
