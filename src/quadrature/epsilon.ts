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
  private latest: number[] = [];
  private previous: number[] = [];
  private readonly limits: number[] = [];

  /** Adds a term. Returns whether there were enough to extrapolate. */
  append(term: number): boolean {
    const north = this.previous;
    const centre = this.latest;
    const south = [term];
    this.previous = centre;
    this.latest = south;
    if (++this.terms < 3) return false;
    let limit = term;
    let leastChange = Infinity;
    for (let j = 0; 2 * j + 3 <= this.terms; j++) {
      const n = north[j];
      const c = centre[j];
      const s = south[j];
      const w = j === 0 ? Number.MAX_VALUE : north[j - 1];
      const spread = Math.abs(s - c) + Math.abs(c - n);
      const sum = 1 / (c - w) + 1 / (s - c) - 1 / (c - n);
      if (areClose(c, w) || areClose(c, s) || areClose(c, n) || Math.abs(sum * c) <= 1e-4) {
        this.terms = 2 * j + 1;
        if (areClose(c, s) && areClose(c, n)) return this.report(s, spread);
        break;
      }
      const east = c + 1 / sum;
      south.push(east);
      if (spread + Math.abs(east - s) <= leastChange) {
        leastChange = spread + Math.abs(east - s);
        limit = east;
      }
    }
    this.terms = Math.min(this.terms, MOST_TERMS);
    const { limits } = this;
    let error = limits.length < 3 ? Infinity : 0;
    for (let i = Math.max(limits.length - 3, 0); i < limits.length; i++) error += Math.abs(limit - limits[i]);
    limits.push(limit);
    return this.report(limit, error);
  }

  private report(limit: number, error: number): true {
    this.limit = limit;
    this.error = Math.max(error, 5 * UNIT_ROUNDOFF * Math.abs(limit));
    return true;
  }
}
