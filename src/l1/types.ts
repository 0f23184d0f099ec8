/** A point on the way to the solution. */
export interface L1Iterate {
  /** The unknowns: a copy, which the receiver may keep or change. */
  readonly x: Float64Array;
  /** Σ|b - A·x| over all the equations. */
  readonly norm: number;
  /** How many steps have moved `x`. */
  readonly steps: number;
  /**
   * The equations with a zero residual and the constraints that hold as equalities, in ascending order.
   * Equation i is row i; constraint j is row `b.length + j`.
   */
  readonly active: Int32Array;
}

/**
 * - `optimal`: `x` meets the constraints, and multipliers show that no other such point has a smaller norm.
 * - `infeasible`: a nonnegative combination of the constraints is a contradiction.
 * - `stepLimit`: `maxSteps` steps were taken. Pass `x` as `start` to go on.
 * - `illConditioned`: no point could be shown to be optimal in double precision. `x` is the last one reached.
 */
export type L1Status = "optimal" | "infeasible" | "stepLimit" | "illConditioned";

/** The outcome of `fitL1`. Whatever the status, the other members describe the same point. */
export interface L1Fit extends L1Iterate {
  readonly status: L1Status;
  /**
   * Of `a`. A column adds nothing if it is a combination of the others to a few units of rounding in each element.
   * Below the number of unknowns, the equations do not determine `x`, and an uncentred column may have been lost.
   */
  readonly rank: number;
}

/** `count` rows of finite numbers: row i starts at `values[offset + i·stride]`, and goes with `rhs[i]`. */
export interface InputRows {
  readonly count: number;
  readonly values: ArrayLike<number>;
  readonly offset: number;
  readonly stride: number;
  readonly rhs: ArrayLike<number>;
}

/** A problem whose arguments have been checked. */
export interface L1Problem {
  readonly unknowns: number;
  readonly equations: InputRows;
  readonly constraints: InputRows;
  readonly start: ArrayLike<number>;
  readonly maxSteps: number;
  /** Without this, which costs about n exchanges, the rank is NaN. */
  readonly findsRank?: boolean;
  /** Called after each step. Describing the point costs a pass over the rows, so that is done on request. */
  readonly onStep?: (steps: number, describe: () => L1Iterate) => void;
}
