/**
 * Long steps for problems with many more equations than unknowns: to the minimum of a smoothed norm, and then to that
 * of the band of equations which nearly hold there. Each is taken only if it lowers the norm of the whole problem, and
 * the descent on the whole problem follows.
 */
import { Descent } from "../descent/descent.js";
import { meetConstraints, withZerosRestored } from "../feasibility.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { isClearlyBetter, type Merit, meritOf, type StepListener, UNWATCHED } from "../progress.js";
import { bandAt } from "./band.js";
import { targetZoneSize } from "./huber.js";
import { approachMinimum } from "./newton.js";

/** With fewer equations for each unknown, or a smaller m·n², the descent alone is as fast. */
const LEAST_PER_UNKNOWN = 20;
const LEAST_WORK = 12_000;
/** If most entries are 0, as with dummy variables, the descent needs only about n exchanges, and is hard to beat. */
const LEAST_PER_UNKNOWN_IF_SPARSE = 250;
/** The size of the first band, as a multiple of that of the smoothed zone. */
const FIRST_BAND = 2;
const BAND_GROWTH = 4;

function isLarge({ matrix, equations, unknowns, width }: ScaledRows): boolean {
  if (equations < LEAST_PER_UNKNOWN * (unknowns + 2) || equations * unknowns * unknowns < LEAST_WORK) return false;
  if (equations >= LEAST_PER_UNKNOWN_IF_SPARSE * unknowns) return true;
  // The first n rows stand for all.
  let nonzeros = 0;
  for (let at = 0; at < unknowns * width; at++) nonzeros += Number(matrix[at] !== 0);
  return 4 * nonzeros > unknowns * unknowns;
}

/** The minimum of the band at x, or as near as one descent gets. Undefined if the band is too large. */
function minimumOfBand(rows: ScaledRows, x: Float64Array, size: number): Float64Array | undefined {
  const band = bandAt(rows, x, size);
  if (band === undefined) return undefined;
  const descent = new Descent(band, "norm", x);
  while (descent.step());
  return withZerosRestored(band, descent.polished());
}

/**
 * Whether the excess falls by half its size, as it does in any gain from the origin. An estimate has no active rows, so
 * calls of one step each must not keep giving up theirs for less.
 */
function isLargeGain(before: Merit, after: Merit): boolean {
  return before.excess - after.excess > Math.abs(before.excess) / 2;
}

/** Moves x, which meets the constraints. Says whether the search may go on. */
export function takeShortcuts(rows: ScaledRows, x: Float64Array, onStep: StepListener): boolean {
  const { arena, equations } = rows;
  if (!isLarge(rows)) return true;

  let merit = meritOf(rows, x);
  function offer(proposal: Float64Array, proposed: Merit): boolean {
    if (!isClearlyBetter(proposed, merit)) return true;
    merit = proposed;
    x.set(proposal);
    return onStep(x);
  }

  // If the minimum is the origin, estimates would approach it for ever, each with a large gain.
  const origin = new Float64Array(x.length);
  if (merit.excess > 0 && !offer(origin, meritOf(rows, origin))) return false;

  const estimate = x.slice();
  const isSettled = arena.scoped(() => approachMinimum(rows, estimate));
  meetConstraints(rows, estimate, UNWATCHED);
  const estimated = meritOf(rows, estimate);
  const centre = isClearlyBetter(estimated, merit) ? estimate : x;
  if (isLargeGain(merit, estimated) && !offer(estimate, estimated)) return false;

  for (let size = FIRST_BAND * targetZoneSize(rows); isSettled && size < equations; size *= BAND_GROWTH) {
    const proposal = arena.scoped(() => minimumOfBand(rows, centre, size));
    if (proposal === undefined) break;
    const proposed = meritOf(rows, proposal);
    // A band that is too narrow overshoots, to a point that is worse.
    if (!isClearlyBetter(merit, proposed)) return offer(proposal, proposed);
  }
  return true;
}
