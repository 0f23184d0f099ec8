/**
 * The tolerances that the parts of the L1 fit share. A row's "terms" are Σ|a_j·x_j| + |b|, so a tolerance relative to
 * them means the same however the rows and the columns are scaled. Its "rate" along an edge e is row·e.
 */
import { UNIT_ROUNDOFF } from "../base/constants.js";

/** A residual this small, relative to its terms, is zero: rounding x costs one unit, and each update a few more. */
export const ZERO_RESIDUAL = 16 * UNIT_ROUNDOFF;

/** A row whose rate along an edge is this small, relative to its terms, is parallel to the edge. */
export const ZERO_RATE = 32 * UNIT_ROUNDOFF;

/** A column is dependent if changing each element by this share of itself could make it a combination of the others. */
export const DEPENDENT_COLUMN = 3 * UNIT_ROUNDOFF;

/** The descent may overlook a column that is independent by less than this share. */
export const WEAK_COLUMN = 1e-10;

/** An edge is flat if its slope is this small relative to Σ|rate|. Following it could gain at most twice this share. */
export const FLAT_SLOPE = 1e-13;

/** At a minimum, Σ multiplier·row is within this share of the sum of the weights. */
export const ACCEPTED_IMBALANCE = 1e-10;

/** A change in x below this share of each element is rounding, and no step. */
export const NOTICED_MOVE = 512 * UNIT_ROUNDOFF;

/** A violation past this, relative to its terms, is more than rounding in the descent explains, and is repaired. */
export const NOTICED_VIOLATION = 512 * UNIT_ROUNDOFF;

/** Constraints contradict one another if a combination of them fails by this much, relative to its terms. */
export const PROVED_VIOLATION = 2048 * UNIT_ROUNDOFF;

/** No solution violates a constraint by more, relative to its terms: a quarter of the promised 1e-9. */
export const ACCEPTED_VIOLATION = 2.5e-10;

/** No solution's duality gap exceeds these shares of the norm and of Σ|b| together: 0.9 of what is promised. */
export const GAP_OF_NORM = 9e-10;
export const GAP_OF_DATA = 9e-13;

/** A row is reported as active if its residual is this small relative to the data, or is rounding noise. */
export const REPORTED_ZERO = 1e-11;
