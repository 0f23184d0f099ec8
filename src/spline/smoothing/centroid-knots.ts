/** Adds knots for scattered data, one at a time: at the centroid of the squared residuals in the worst strip. */
import { ORDER } from "../knots.js";
import type { ScatteredAxis } from "./scattered-axis.js";
import type { Placement, SmoothingState, SmoothingStatus } from "./types.js";

export class CentroidKnots implements Placement<undefined> {
  readonly history = undefined;
  readonly axes: readonly ScatteredAxis[];
  /** The axis that varies fastest in the triangle. It has no more knots than the other, which keeps the band narrow. */
  fastAxis = 1;

  constructor(axes: readonly ScatteredAxis[]) {
    this.axes = axes;
  }

  get knots(): Float64Array[] {
    return this.axes.map(({ knots }) => knots);
  }

  #orient(): void {
    const { knots, fastAxis } = this;
    if (knots[fastAxis].length > knots[1 - fastAxis].length) this.fastAxis = 1 - fastAxis;
  }

  resume({ knots }: SmoothingState<undefined>): boolean {
    const isSound = this.axes.every((axis, a) => axis.resume(knots[a]));
    this.#orient();
    return isSound;
  }

  /** @param squares the squared weighted residual at each point */
  add(squares: Float64Array): SmoothingStatus | undefined {
    const { axes, knots, fastAxis } = this;
    if ((knots[0].length - ORDER) * (knots[1].length - ORDER) > squares.length) return "tooFewPoints";
    const open = [axes[1 - fastAxis], axes[fastAxis]].filter(({ room }) => room > 0);
    if (open.length === 0) return "knotLimit";
    const candidates = open.flatMap((axis) => axis.candidates(squares));
    if (candidates.length === 0) return "crowdedKnots";
    const { axis, knot } = candidates.reduce((worst, next) => (next.share > worst.share ? next : worst));
    axis.insert(knot);
    this.#orient();
    return undefined;
  }
}
