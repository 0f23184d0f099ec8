import { UNIT_ROUNDOFF } from "../base/constants.js";

const MOST_TERMS = 49;

function areClose(p: number, q: number): boolean {
  return Math.abs(p - q) <= UNIT_ROUNDOFF * Math.max(Math.abs(p), Math.abs(q));
}

/**
 * Wynn's epsilon algorithm, which finds the limit of a sequence whose error is a sum of geometric terms. Only the even
 * columns of the table are kept. They obey the cross rule 1/(E - C) + 1/(W - C) = 1/(N - C) + 1/(S - C).
 */
export class EpsilonTable {
  /** The latest extrapolation, and its distance from the three before it: infinite until there are three. */
  limit = Number.NaN;
  error = Infinity;
  /** How many of the latest terms are in use. The older ones are dropped where the table breaks down. */
  terms = 0;
  /** The last two ascending diagonals, each from its term of the sequence on. */
  private latest = [Number.NaN];
  private previous = [Number.NaN];
  private readonly limits = [Infinity, Infinity, Infinity];

  /** Adds a term. Returns whether there were enough to extrapolate. */
  append(term: number): boolean {
    const centre = this.latest;
    // The new diagonal overwrites the older one.
    const south = this.previous;
    let n = south[0];
    let w = Infinity;
    south[0] = term;
    this.previous = centre;
    this.latest = south;
    if (++this.terms < 3) return false;
    let limit = term;
    let leastChange = Infinity;
    for (let j = 0; 2 * j + 3 <= this.terms; j++) {
      const c = centre[j];
      const s = south[j];
      const spread = Math.abs(s - c) + Math.abs(c - n);
      const sum = 1 / (c - w) + 1 / (s - c) - 1 / (c - n);
      if ((j > 0 && areClose(c, w)) || areClose(c, s) || areClose(c, n) || Math.abs(sum * c) <= 1e-4) {
        this.terms = 2 * j + 1;
        if (areClose(c, s) && areClose(c, n)) return this.report(s, spread);
        break;
      }
      const east = c + 1 / sum;
      w = n;
      if (j + 1 < south.length) n = south[j + 1];
      south[j + 1] = east;
      if (spread + Math.abs(east - s) <= leastChange) {
        leastChange = spread + Math.abs(east - s);
        limit = east;
      }
    }
    this.terms = Math.min(this.terms, MOST_TERMS);
    const { limits } = this;
    const error = Math.abs(limit - limits[0]) + Math.abs(limit - limits[1]) + Math.abs(limit - limits[2]);
    limits[0] = limits[1];
    limits[1] = limits[2];
    limits[2] = limit;
    return this.report(limit, error);
  }

  private report(limit: number, error: number): true {
    this.limit = limit;
    this.error = Math.max(error, 5 * UNIT_ROUNDOFF * Math.abs(limit));
    return true;
  }
}
