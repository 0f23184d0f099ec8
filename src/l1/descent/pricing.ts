import { largest } from "../../base/magnitudes.js";
import { PINNED } from "../basis/basis.js";
import { FLAT_SLOPE } from "../tolerances.js";
import type { Departure } from "./line-search.js";
import type { Objective } from "./objective.js";
import type { Vertex } from "./vertex.js";

/** An edge: the row in `slot` leaves the basis towards `side`. */
export interface PricedEdge extends Departure {
  readonly slot: number;
  readonly side: number;
}

/** In double-double, a slope below this share of the largest is in doubt. */
const DOUBTFUL_SLOPE = 1e-20;

const NEVER = -1;

/**
 * Steepest-edge pricing. Pinned unknowns are freed first, so that a descent which is restarted still reaches a vertex.
 */
export class Pricing {
  /** B⁻ᵀ·gradient: the slope, along each edge, of the rows outside the basis. */
  readonly edgeSlopes: Float64Array;
  readonly #objective: Objective;
  readonly #vertex: Vertex;
  /** For both sides of each slot, the basis at which the edge was last found flat. */
  readonly #flatAt: Int32Array;
  #basisNumber = 0;
  #doubt = 0;

  constructor(objective: Objective, vertex: Vertex) {
    const { arena, width, unknowns } = objective.rows;
    this.#objective = objective;
    this.#vertex = vertex;
    this.edgeSlopes = arena.zeros(width);
    this.#flatAt = arena.list(2 * unknowns).fill(NEVER);
  }

  /** Call for each new basis. False if it is numerically singular. */
  update(): boolean {
    const objective = this.#objective;
    this.#basisNumber++;
    objective.settleGradient();
    const isSolved = this.#vertex.basis.solveTransposed(this.edgeSlopes, objective.gradient, objective.gradientLow);
    // With graded rows, a slope within rounding of 0 may yet be negative, so such edges get a line search too.
    if (objective.rows.isGraded) this.#doubt = DOUBTFUL_SLOPE * Math.max(largest(this.edgeSlopes), 1);
    return isSolved;
  }

  /**
   * The edge with the least slope/length: of pinned unknowns first, then of rows, and last those that are doubtful or
   * were once found flat, since each trial costs a pass over the matrix.
   */
  steepest(): PricedEdge | undefined {
    const { basis, lengths } = this.#vertex;
    let best: PricedEdge | undefined;
    let bestRank = 0;
    let bestSteepness = 0;
    for (let edge = 0; edge < this.#flatAt.length; edge++) {
      const slot = edge >> 1;
      const side = edge % 2 === 0 ? 1 : -1;
      const row = basis.members[slot];
      const ownSlope =
        row === PINNED ? 0 : side > 0 ? this.#objective.slopeAbove(row) : -this.#objective.slopeBelow(row);
      const slope = ownSlope + side * this.edgeSlopes[slot];
      if (!(slope < this.#doubt - FLAT_SLOPE * ownSlope) || this.#flatAt[edge] === this.#basisNumber) continue;
      const rank = this.#flatAt[edge] !== NEVER || slope >= 0 ? 1 : row === PINNED ? 3 : 2;
      const steepness = -slope / Math.sqrt(lengths.squares[slot]);
      if (rank < bestRank || (rank === bestRank && steepness <= bestSteepness)) continue;
      best = { slot, side, ownSlope, slope };
      bestRank = rank;
      bestSteepness = steepness;
    }
    return best;
  }

  markFlat({ slot, side }: PricedEdge): void {
    this.#flatAt[2 * slot + Number(side < 0)] = this.#basisNumber;
  }

  /** For a slot that has a new row. */
  forget(slot: number): void {
    this.#flatAt[2 * slot] = NEVER;
    this.#flatAt[2 * slot + 1] = NEVER;
  }
}
