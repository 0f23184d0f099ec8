/**
 * Long steps for problems with many more equations than unknowns, after Portnoy and Koenker: the solution for a sample
 * of the equations, and then that for the equations which it nearly satisfies. Each is taken only if it lowers the norm
 * of the whole problem, and the descent on the whole problem follows.
 */
import { Descent } from "../descent/descent.js";
import { withoutNoise } from "../feasibility.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { isClearlyBetter, meritOf, type StepListener, UNWATCHED } from "../progress.js";
import { nearRowsOf, sampleOf } from "./subproblems.js";

/** Below this many equations a pass over all of them costs little more than updating the basis. */
const FEWEST_EQUATIONS = 1500;
const EQUATIONS_PER_SAMPLED = 6;
const BAND_MARGIN = 2;
const MAX_BANDS = 4;

/** Moves x to the minimum of a reduced problem, or as near as one descent gets. */
function minimiseReduced(reduced: ScaledRows, x: Float64Array): void {
  const descent = new Descent(reduced, "norm", x);
  while (descent.step());
  x.set(withoutNoise(reduced, descent.polished()));
}

/** Moves x, which meets the constraints. Says whether the search may go on. */
export function takeShortcuts(rows: ScaledRows, x: Float64Array, onStep: StepListener): boolean {
  const { arena, equations, unknowns, count } = rows;
  const sampleSize = Math.ceil(equations / EQUATIONS_PER_SAMPLED);
  // Reduced problems, and their own in turn, must fit into half the memory of this one.
  const room = Math.floor(count / 3) - (count - equations) - 1;
  // A sample of s rows errs by about √(n/s) of a typical residual, so that share of the rows may change sides.
  let bandSize = Math.ceil(BAND_MARGIN * equations * Math.sqrt(unknowns / sampleSize));
  if (equations < FEWEST_EQUATIONS || Math.max(sampleSize, bandSize) > room) return true;

  let merit = meritOf(rows, x);
  function take(proposal: Float64Array): boolean {
    const proposed = meritOf(rows, proposal);
    if (!isClearlyBetter(proposed, merit)) return false;
    merit = proposed;
    x.set(proposal);
    return true;
  }

  const estimate = x.slice();
  arena.scoped(() => {
    const sample = sampleOf(rows, sampleSize, room);
    takeShortcuts(sample, estimate, UNWATCHED);
    minimiseReduced(sample, estimate);
  });
  if (take(estimate) && !onStep(x)) return false;

  for (let round = 0; round < MAX_BANDS && bandSize <= room; round++) {
    const proposal = x.slice();
    const strays = arena.scoped(() => {
      const band = nearRowsOf(rows, x, bandSize, room);
      if (band === undefined) return 0;
      minimiseReduced(band.rows, proposal);
      return band.countStrays(proposal);
    });
    const isTaken = take(proposal);
    if (isTaken && !onStep(x)) return false;
    if (strays === 0) break;
    bandSize = isTaken ? Math.ceil(Math.max(bandSize / 2, 10 * unknowns)) : 2 * bandSize;
  }
  return true;
}
