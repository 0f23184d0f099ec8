import { Basis, PINNED } from "../basis/basis.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { ZERO_RATE } from "../tolerances.js";
import { EdgeLengths } from "./edge-lengths.js";

/** A rate above this share of Σ|edge| is far above its rounding error, since the entries of a row are below 2. */
const PLAINLY_SOUND = 1e-5;

/** The geometry at a basis: its edges, and the exchange of one of its rows for a row that an edge meets. */
export class Vertex {
  readonly basis: Basis;
  readonly lengths: EdgeLengths;
  /** The last edge found. */
  readonly edge: Float64Array;
  readonly #rows: ScaledRows;
  readonly #rhs: Float64Array;
  readonly #expansion: Float64Array;
  readonly #zeros: Float64Array;
  #slot = 0;
  #side = 1;

  constructor(rows: ScaledRows) {
    const { arena, width } = rows;
    this.#rows = rows;
    this.basis = new Basis(rows);
    this.lengths = new EdgeLengths(rows);
    this.edge = arena.zeros(width);
    this.#rhs = arena.zeros(width);
    this.#expansion = arena.zeros(width);
    this.#zeros = arena.zeros(width);
  }

  /** Finds the edge along which the row in `slot` changes at the rate `side`, and the others stay. False if it cannot. */
  findEdge(slot: number, side: number): boolean {
    this.#slot = slot;
    this.#side = side;
    this.#rhs.fill(0)[slot] = side;
    return this.basis.solve(this.edge, this.#rhs);
  }

  /** Whether a row's rate along the edge is clearly more than rounding. Undefined as for `significance`. */
  admits(row: number, rate: number, terms: number): boolean | undefined {
    const significance = this.significance(row, rate, terms);
    return significance === undefined ? undefined : significance > ZERO_RATE / 4;
  }

  /**
   * The least relative change in the elements of the rows that could make this row's rate along the edge 0, or
   * `PLAINLY_SOUND` if the rate is large. With row = Σ α_k·row_k over the basis, that is
   * |rate| / (terms + Σ |α_k|·terms_k). Undefined if α cannot be found.
   */
  significance(row: number, rate: number, terms: number): number | undefined {
    const { matrix, width, unknowns } = this.#rows;
    const { edge, basis } = this;
    const expansion = this.#expansion;
    let length = 0;
    for (let j = 0; j < width; j++) {
      this.#rhs[j] = expansion[j] = matrix[row * width + j];
      length += Math.abs(edge[j]);
    }
    if (Math.abs(rate) >= PLAINLY_SOUND * length) {
      basis.estimateTransposed(expansion);
      return PLAINLY_SOUND;
    }
    if (!basis.solveTransposed(expansion, this.#rhs, this.#zeros)) return undefined;
    let sensitivity = terms;
    for (let k = 0; k < unknowns; k++) sensitivity += Math.abs(expansion[k]) * this.#termsOfSlot(k);
    // side·α_slot equals the rate in exact arithmetic, so their difference estimates its error.
    const disagreement = Math.abs(this.#side * expansion[this.#slot] - rate);
    return Math.abs(rate) > 2 * disagreement ? Math.abs(rate) / sensitivity : 0;
  }

  /** Puts the row that was last examined in place of the one that the edge leaves. */
  exchange(row: number): void {
    this.lengths.update(this.basis, this.#slot, this.edge, this.#side, this.#expansion);
    this.basis.replace(this.#slot, row);
  }

  /** The point where the rows of the basis hold exactly, with pinned unknowns as in x; x itself if it cannot be found. */
  locate(x: Float64Array): Float64Array {
    const { members } = this.basis;
    for (let k = 0; k < members.length; k++) this.#rhs[k] = members[k] === PINNED ? x[k] : this.#rows.rhs[members[k]];
    return (this.basis.solve(this.edge, this.#rhs) ? this.edge : x).slice();
  }

  #termsOfSlot(slot: number): number {
    const { matrix, width } = this.#rows;
    const row = this.basis.members[slot];
    if (row === PINNED) return Math.abs(this.edge[slot]);
    let terms = 0;
    for (let j = 0; j < width; j++) terms += Math.abs(matrix[row * width + j] * this.edge[j]);
    return terms;
  }
}
