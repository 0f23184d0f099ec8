/**
 * Bounds the time lost to a library that keeps dying. Each crash costs a new process and each hang a whole timeout,
 * so a routine is given up after some, and sooner once others have been.
 */
import type { Outcome } from "../calls/types.js";

const COSTS: Readonly<Record<string, number>> = { stop: 1, crash: 1, hang: 10 };
const ALLOWANCE = 30;
/** Once this many routines have been given up, the others get three crashes or one hang. */
const BAD_ROUTINES = 2;
const SMALL_ALLOWANCE = 3;

export function costOf({ mishaps = [] }: Outcome): number {
  return mishaps.reduce((sum, { kind }) => sum + (COSTS[kind] ?? 0), 0);
}

export class Patience {
  readonly #spent = new Map<string, number>();
  readonly #givenUp = new Set<string>();

  /** Whether so much has gone wrong that no restart is worth spending on a smaller case. */
  get isShort(): boolean {
    return this.#givenUp.size >= BAD_ROUTINES;
  }

  charge(routine: string, outcome: Outcome): void {
    const spent = (this.#spent.get(routine) ?? 0) + costOf(outcome);
    this.#spent.set(routine, spent);
    if (spent >= (this.isShort ? SMALL_ALLOWANCE : ALLOWANCE)) this.#givenUp.add(routine);
  }

  hasGivenUp(routine: string): boolean {
    return this.#givenUp.has(routine);
  }
}
