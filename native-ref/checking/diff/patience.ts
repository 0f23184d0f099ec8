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
/** Once a hang has failed the run, a call gets this share of the timeout, or this multiple of the slowest so far. */
const HURRIED = { share: 0.1, multiple: 10, leastSeconds: 1 };

export function costOf({ mishaps = [] }: Outcome): number {
  return mishaps.reduce((sum, { kind }) => sum + (COSTS[kind] ?? 0), 0);
}

function hung({ mishaps = [] }: Outcome): boolean {
  return mishaps.some(({ kind }) => kind === "hang");
}

export class Patience {
  readonly #timeout: number;
  readonly #spent = new Map<string, number>();
  readonly #givenUp = new Set<string>();
  #isHurried = false;

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  /** Whether so much has gone wrong that no restart is worth spending on a smaller case. */
  get isShort(): boolean {
    return this.#givenUp.size >= BAD_ROUTINES;
  }

  /** The seconds to wait for a call. @param slowest the seconds of the slowest one that returned */
  wait(slowest: number): number {
    const hurried = Math.max(HURRIED.share * this.#timeout, HURRIED.multiple * slowest, HURRIED.leastSeconds);
    return this.#isHurried ? Math.min(this.#timeout, Math.ceil(hurried)) : this.#timeout;
  }

  /** For an outcome that is a disagreement. */
  noteFailure(outcome: Outcome): void {
    this.#isHurried ||= hung(outcome);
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
