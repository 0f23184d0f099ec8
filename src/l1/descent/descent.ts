import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { exponentOf } from "../../base/magnitudes.js";
import { PINNED } from "../basis/basis.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { missesColumn } from "../rank.js";
import { ACCEPTED_IMBALANCE, NOTICED_MOVE, ZERO_RATE, ZERO_RESIDUAL } from "../tolerances.js";
import { type Breakpoint, LineSearch } from "./line-search.js";
import { type Goal, Objective } from "./objective.js";
import { type PricedEdge, Pricing } from "./pricing.js";
import { Vertex } from "./vertex.js";

/** A fit needs about n·log2(rows) exchanges, and at worst one more for each constraint. This is many times that. */
function exchangeLimit({ unknowns, count, equations }: ScaledRows): number {
  return 1000 + 40 * Math.min(unknowns, count) * (exponentOf(count + 1) + 1) + 10 * (count - equations);
}

/**
 * Active-set descent on the penalty function, from any point. The basis holds the active rows, and is made square by
 * pinning unknowns. Each exchange releases the row or pin whose edge falls most steeply, and follows that edge to its
 * lowest point.
 */
export class Descent {
  readonly x: Float64Array;
  readonly #objective: Objective;
  readonly #vertex: Vertex;
  readonly #search: LineSearch;
  readonly #pricing: Pricing;
  #exchanges = 0;
  /** Σ |slope| over the edges that the multipliers call descending but the line search found flat. */
  #imbalance = 0;
  #isBalanced = false;

  constructor(rows: ScaledRows, goal: Goal, start: Float64Array) {
    this.x = start.slice();
    this.#objective = new Objective(rows, goal, start);
    this.#vertex = new Vertex(rows);
    this.#search = new LineSearch(this.#objective);
    this.#pricing = new Pricing(this.#objective, this.#vertex);
    this.#adoptActiveRows();
  }

  /**
   * Exchanges rows until x moves. False if it will not move again: at a minimum, or because the basis is numerically
   * singular or the exchanges have run out.
   */
  step(): boolean {
    const objective = this.#objective;
    const limit = exchangeLimit(objective.rows);
    while (objective.value > 0 && objective.value < Infinity && this.#exchanges < limit && this.#pricing.update()) {
      const descending = this.#findDescendingEdge();
      if (descending === undefined) return false;
      if (this.#exchange(...descending)) return true;
    }
    return false;
  }

  /** x without the rounding errors of the steps that led to it. */
  polished(): Float64Array {
    return this.#vertex.locate(this.x);
  }

  /** Whether an unknown is still pinned although its reduced cost is not zero, as if its column were dependent. */
  get hasDoubtfulRank(): boolean {
    const { edgeSlopes } = this.#pricing;
    const noise = UNIT_ROUNDOFF * ACCEPTED_IMBALANCE * this.#objective.totalWeight();
    return this.members.some((row, slot) => row === PINNED && Math.abs(edgeSlopes[slot]) > noise);
  }

  /** The row in each slot of the basis. */
  get members(): Int32Array {
    return this.#vertex.basis.members;
  }

  /**
   * The dual solution y: a subgradient of each row's term, with Σ y_i·row_i = 0. It is all zeros, which bounds the norm
   * only by 0, unless a minimum has been reached. The descent cannot go on after this.
   */
  multipliers(): Float64Array {
    const objective = this.#objective;
    if (!this.#isBalanced || this.#missesColumn()) return objective.slopes.fill(0);
    this.#vertex.basis.members.forEach((row, slot) => {
      if (row === PINNED) return;
      objective.slopes[row] = Math.min(
        Math.max(-this.#pricing.edgeSlopes[slot], objective.slopeBelow(row)),
        objective.slopeAbove(row),
      );
    });
    return objective.slopes;
  }

  #missesColumn(): boolean {
    return (
      this.hasDoubtfulRank && missesColumn(this.#objective.rows, this.members.filter((row) => row !== PINNED).length)
    );
  }

  /** Fills the basis with independent rows that are active at the start, by elimination with partial pivoting. */
  #adoptActiveRows(): void {
    const { arena, matrixAt, count, unknowns, width } = this.#objective.rows;
    const { list, rates, terms } = this.#search;
    const { distances } = this.#objective;
    const vertex = this.#vertex;
    let listed = 0;
    for (let row = 0; row < count; row++) {
      if (distances[row] === 0) list[listed++] = row;
    }
    for (let slot = 0; slot < unknowns && listed > 0 && vertex.findEdge(slot, 1); slot++) {
      const edgeAt = vertex.edge.byteOffset;
      arena.run.multiplyListed(rates.byteOffset, terms.byteOffset, matrixAt, edgeAt, list.byteOffset, listed, width);
      let best = -1;
      for (let i = 0, size = 0; i < listed; i++) {
        if (Math.abs(rates[i]) <= Math.max(size, ZERO_RATE * terms[i])) continue;
        size = Math.abs(rates[i]);
        best = i;
      }
      if (best < 0 || !vertex.admits(list[best], rates[best], terms[best])) continue;
      vertex.exchange(list[best]);
      this.#objective.enterBasis(list[best]);
      list[best] = list[--listed];
    }
  }

  #findDescendingEdge(): [PricedEdge, Breakpoint] | undefined {
    const pricing = this.#pricing;
    this.#imbalance = 0;
    for (let candidate = pricing.steepest(); candidate !== undefined; candidate = pricing.steepest()) {
      if (!this.#vertex.findEdge(candidate.slot, candidate.side)) return undefined;
      const stop = this.#findSoundStop(candidate);
      if (stop !== undefined) return [candidate, stop];
      pricing.markFlat(candidate);
      this.#imbalance -= Math.min(candidate.slope, 0);
    }
    // The imbalance is the dual infeasibility. It is large if a nearly singular basis made an edge look flat.
    this.#isBalanced = this.#imbalance === 0 || this.#imbalance <= ACCEPTED_IMBALANCE * this.#objective.totalWeight();
    return undefined;
  }

  #findSoundStop(candidate: PricedEdge): Breakpoint | undefined {
    const search = this.#search;
    search.measure(this.#vertex.edge);
    for (let stop = search.findStop(candidate); stop !== undefined; stop = search.findStop(candidate)) {
      const isSound = this.#vertex.admits(stop.row, search.rates[stop.row], search.terms[stop.row]);
      if (isSound) return stop;
      if (isSound === undefined) this.#imbalance = Infinity;
      search.ignore(stop.row);
    }
    return undefined;
  }

  /** Says whether x moved by more than rounding. */
  #exchange({ slot, side }: PricedEdge, { row, step, isInfinitesimal, crossings }: Breakpoint): boolean {
    const objective = this.#objective;
    const { list, rates, terms } = this.#search;
    const leaving = this.#vertex.basis.members[slot];
    if (leaving !== PINNED) {
      objective.leaveBasis(leaving, side, isInfinitesimal);
      rates[leaving] = side;
    }
    for (let i = 0; i < crossings; i++) objective.cross(list[i], isInfinitesimal);
    objective.enterBasis(row);
    if (isInfinitesimal) objective.advanceNudges(step, rates);
    else objective.advance(step, rates, terms);
    this.#vertex.exchange(row);
    this.#pricing.forget(slot);
    this.#exchanges++;
    return !isInfinitesimal && this.#move(step);
  }

  #move(step: number): boolean {
    const { x } = this;
    const { edge } = this.#vertex;
    let hasMoved = false;
    for (let j = 0; j < x.length; j++) {
      const change = step * edge[j];
      hasMoved ||= Math.abs(change) > NOTICED_MOVE * Math.abs(x[j]);
      x[j] = Math.abs(x[j] + change) <= ZERO_RESIDUAL * Math.abs(change) ? 0 : x[j] + change;
    }
    return hasMoved;
  }
}
