/** Translates enum members and error codes, by name, between our numbers and a library's. */

export interface NameTable {
  numberOf(name: string): number | undefined;
  nameOf(number: number): string | undefined;
}

/** No member or code has this number. */
const UNKNOWN = -1;

export class Numbering {
  readonly #ours: NameTable;
  readonly #toTheirs = new Map<number, number>();
  readonly #toOurs = new Map<number, number>();

  /** @param ask the library's number for a name; without it, or without an answer, ours is assumed */
  constructor(names: readonly string[], ours: NameTable, ask: ((name: string) => number) | undefined) {
    this.#ours = ours;
    for (const name of names) {
      const theirs = ask?.(name) ?? UNKNOWN;
      if (theirs === UNKNOWN) continue;
      this.#toTheirs.set(ours.numberOf(name) as number, theirs);
      this.#toOurs.set(theirs, ours.numberOf(name) as number);
    }
  }

  /** A number with no counterpart passes as it is, unless it means something else there. */
  toTheirs(ours: number): number {
    return this.#toTheirs.get(ours) ?? (this.#toOurs.has(ours) ? UNKNOWN : ours);
  }

  /** As `toTheirs`. @param name what the library calls it, where that is known in another way */
  toOurs(theirs: number, name?: string): number {
    const ours = this.#toOurs.get(theirs) ?? (name === undefined ? undefined : this.#ours.numberOf(name));
    if (ours !== undefined) return ours;
    const isTaken = name === undefined ? this.#toTheirs.has(theirs) : this.#ours.nameOf(theirs) !== undefined;
    return isTaken ? UNKNOWN : theirs;
  }
}
