import { PINNED } from "./basis.js";
import { type Departure, LineSearch, type Stop } from "./line-search.js";
import { exponentOf } from "./magnitudes.js";
import { type Goal, Penalty } from "./penalty.js";
import type { Rows } from "./rows.js";
import { FLAT_SLOPE, NOTICED_VIOLATION, ZERO_RATE, ZERO_RESIDUAL } from "./tolerances.js";
import { Vertex } from "./vertex.js";

/** `stuck`: the basis is numerically singular, or the exchanges have run out. */
export type StepOutcome = "moved" | "minimal" | "stuck";

interface Candidate extends Departure {
  readonly slot: number;
  readonly side: number;
}

/** Far more exchanges than any problem has been seen to need: about n·log2(rows), and one for each wall. */
function exchangeLimit({ unknowns, count, equations }: Rows): number {
  return 1000 + 40 * Math.min(unknowns, count) * (exponentOf(count + 1) + 1) + 10 * (count - equations);
}

/**
 * Active-set descent on the penalty function, from any point. The basis holds the active rows, and is made square by
 * pinning unknowns. Each exchange releases the row or pin whose edge falls most steeply, and follows that edge to its
 * lowest point. Pins go first, so that a descent which is stopped and started again still reaches a vertex.
 */
export class Descent {
  readonly x: Float64Array;
  readonly penalty: Penalty;
  readonly #vertex: Vertex;
  readonly #search: LineSearch;
  /** B⁻ᵀ·gradient: the slope, along each edge, of the rows outside the basis. */
  readonly #edgeSlopes: Float64Array;
  /** For each slot, the count of exchanges at which its edge was last found flat. */
  readonly #flatAt: Int32Array;
  #exchanges = 0;

  constructor(rows: Rows, goal: Goal, start: Float64Array) {
    this.x = start.slice();
    this.penalty = new Penalty(rows, goal, start);
    this.#vertex = new Vertex(rows);
    this.#search = new LineSearch(this.penalty);
    this.#edgeSlopes = rows.arena.reals(rows.width);
    this.#flatAt = rows.arena.list(rows.unknowns).fill(-1);
    this.#adoptActiveRows();
  }

  /** Exchanges rows until x moves. */
  step(): StepOutcome {
    const { penalty } = this;
    const limit = exchangeLimit(penalty.rows);
    while (penalty.value !== 0) {
      if (this.#exchanges >= limit || !(penalty.value < Infinity)) return "stuck";
      if (!this.#vertex.basis.solveTransposed(this.#edgeSlopes, penalty.gradient, penalty.gradientLow)) return "stuck";
      const outcome = this.#followSteepestEdge();
      if (outcome !== undefined) return outcome;
    }
    return "minimal";
  }

  /** x without the rounding errors of the steps that led to it. */
  polished(): Float64Array {
    return this.#vertex.locate(this.x);
  }

  get hasPins(): boolean {
    return this.#vertex.basis.members.includes(PINNED);
  }

  /**
   * At a minimum, a slope for each row, between those on its two sides, such that Σ multiplier·row = 0.
   * The descent cannot go on after this.
   */
  multipliers(): Float64Array {
    const { penalty } = this;
    if (penalty.value === 0) return penalty.slopes.fill(0);
    this.#vertex.basis.members.forEach((row, slot) => {
      if (row === PINNED) return;
      penalty.slopes[row] = Math.min(
        Math.max(-this.#edgeSlopes[slot], penalty.slopeBelow(row)),
        penalty.slopeAbove(row),
      );
    });
    return penalty.slopes;
  }

  /** Fills the basis with independent rows that are active at the start, by elimination with partial pivoting. */
  #adoptActiveRows(): void {
    const { arena, matrix, count, unknowns, width } = this.penalty.rows;
    const { list, rates, terms } = this.#search;
    const vertex = this.#vertex;
    let listed = arena.run.listUpTo(list.byteOffset, this.penalty.distances.byteOffset, 0, count);
    if (list[listed - 1] === undefined || list[listed - 1] >= count) listed = Math.max(listed - 1, 0);
    for (let slot = 0; slot < unknowns && listed > 0 && vertex.findEdge(slot, 1); slot++) {
      const [matrixAt, edgeAt] = [matrix.byteOffset, vertex.edge.byteOffset];
      arena.run.multiplyListed(rates.byteOffset, terms.byteOffset, matrixAt, edgeAt, list.byteOffset, listed, width);
      let best = -1;
      for (let i = 0, size = 0; i < listed; i++) {
        if (Math.abs(rates[i]) <= Math.max(size, ZERO_RATE * terms[i])) continue;
        size = Math.abs(rates[i]);
        best = i;
      }
      if (best < 0 || !vertex.admits(list[best], rates[best], terms[best])) continue;
      vertex.exchange(list[best]);
      this.penalty.enterBasis(list[best]);
      list[best] = list[--listed];
    }
  }

  /** Undefined after an exchange that leaves x where it is. */
  #followSteepestEdge(): StepOutcome | undefined {
    for (let candidate = this.#steepest(); candidate !== undefined; candidate = this.#steepest()) {
      if (!this.#vertex.findEdge(candidate.slot, candidate.side)) return "stuck";
      const stop = this.#findSoundStop(candidate);
      if (stop !== undefined) return this.#exchange(candidate, stop) ? "moved" : undefined;
      this.#flatAt[candidate.slot] = this.#exchanges;
    }
    return "minimal";
  }

  /** Edges that were once flat come last: with dependent columns they stay so, and each try costs a pass. */
  #steepest(): Candidate | undefined {
    const { basis, lengths } = this.#vertex;
    const { penalty } = this;
    let best: Candidate | undefined;
    let bestRank = 0;
    let bestSteepness = 0;
    for (let slot = 0; slot < basis.members.length; slot++) {
      if (this.#flatAt[slot] === this.#exchanges) continue;
      const row = basis.members[slot];
      const side = this.#edgeSlopes[slot] > 0 ? -1 : 1;
      const ownSlope = row === PINNED ? 0 : side > 0 ? penalty.slopeAbove(row) : -penalty.slopeBelow(row);
      const slope = ownSlope - Math.abs(this.#edgeSlopes[slot]);
      if (!(slope < -FLAT_SLOPE * ownSlope)) continue;
      const rank = this.#flatAt[slot] >= 0 ? 1 : row === PINNED ? 3 : 2;
      const steepness = -slope / Math.sqrt(lengths.squares[slot]);
      if (rank < bestRank || (rank === bestRank && steepness <= bestSteepness)) continue;
      best = { slot, side, ownSlope, slope };
      bestRank = rank;
      bestSteepness = steepness;
    }
    return best;
  }

  #findSoundStop(candidate: Candidate): Stop | undefined {
    const search = this.#search;
    search.measure(this.#vertex.edge);
    for (let stop = search.findStop(candidate); stop !== undefined; stop = search.findStop(candidate)) {
      if (this.#vertex.admits(stop.row, search.rates[stop.row], search.terms[stop.row])) return stop;
      search.ignore(stop.row);
    }
    return undefined;
  }

  /** Says whether x moved by more than rounding. */
  #exchange({ slot, side }: Candidate, { row, step, isInfinitesimal, crossings }: Stop): boolean {
    const { penalty } = this;
    const { list, rates, terms } = this.#search;
    const leaving = this.#vertex.basis.members[slot];
    if (leaving !== PINNED) {
      penalty.leaveBasis(leaving, side, isInfinitesimal);
      rates[leaving] = side;
    }
    for (let i = 0; i < crossings; i++) penalty.cross(list[i], isInfinitesimal);
    penalty.enterBasis(row);
    if (isInfinitesimal) penalty.advanceNudges(step, rates);
    else penalty.advance(step, rates, terms);
    this.#vertex.exchange(row);
    this.#flatAt[slot] = -1;
    this.#exchanges++;
    return !isInfinitesimal && this.#move(step);
  }

  #move(step: number): boolean {
    const { x } = this;
    const { edge } = this.#vertex;
    let hasMoved = false;
    for (let j = 0; j < x.length; j++) {
      const change = step * edge[j];
      hasMoved ||= Math.abs(change) > NOTICED_VIOLATION * Math.abs(x[j]);
      x[j] = Math.abs(x[j] + change) <= ZERO_RESIDUAL * Math.abs(change) ? 0 : x[j] + change;
    }
    return hasMoved;
  }
}
