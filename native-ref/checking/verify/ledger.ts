/**
 * The files through which a port's processes and workers share their place in the trace, and report to the command.
 * All is written as it happens, since a process may be killed, and a port may catch whatever we throw.
 */
import { randomUUID } from "node:crypto";
import {
  appendFileSync,
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import type { Histogram, Slip } from "../../report/types.js";

const [PLACE, NOTES, COUNTS] = ["place", "notes", ".counts"];
/** Room for a routine's counts as JSON, with every bin of both histograms in use. */
const SLOT_BYTES = 4096;
/** The text of a number may be this much shorter than that of the one which it replaces. */
const PADDING = " ".repeat(24);

export interface TracePlace {
  /** The count of the trace's events that have been met; -1 after a slip. */
  readonly steps: number;
  /** Of the next event, in bytes; -1 if there is none. */
  readonly position: number;
}

export interface Counts {
  readonly routine: string;
  /** The events met in these calls. */
  steps: number;
  /** The calls whose inputs agreed, and those of them that have come to their end. */
  begun: number;
  calls: number;
  callbacks: number;
  unchecked: number;
  hasUncomparedState?: boolean;
  largestShare: number;
  readonly shares: Histogram;
  readonly relatives: Histogram;
}

export interface Note {
  readonly slip?: Slip;
  /** A call in which the original stopped. */
  readonly stop?: Pick<Slip, "call" | "routine">;
  /** Of the gaps with one topic, the report has one. */
  readonly gap?: string;
  readonly topic?: string;
}

export class Ledger {
  readonly #directory: string;
  readonly #place: number;
  readonly #numbers = new Float64Array(2);
  readonly #slots = new Map<string, readonly [Counts, at: number]>();
  #own: number | undefined;

  constructor(directory: string) {
    this.#directory = directory;
    this.#place = openSync(join(directory, PLACE), "r+");
  }

  static create(directory: string): Ledger {
    writeFileSync(join(directory, PLACE), new Float64Array(2));
    writeFileSync(join(directory, NOTES), "");
    return new Ledger(directory);
  }

  get place(): TracePlace {
    readSync(this.#place, this.#numbers, 0, this.#numbers.byteLength, 0);
    return { steps: this.#numbers[0], position: this.#numbers[1] };
  }

  set place({ steps, position }: TracePlace) {
    this.#numbers.set([steps, position]);
    writeSync(this.#place, this.#numbers, 0, this.#numbers.byteLength, 0);
  }

  /** Changes the counts that this process or worker keeps for the routine. */
  count(routine: string, change: (counts: Counts) => void): void {
    this.#own ??= openSync(join(this.#directory, randomUUID() + COUNTS), "wx");
    const slot = this.#slots.get(routine) ?? [
      { routine, steps: 0, begun: 0, calls: 0, callbacks: 0, unchecked: 0, largestShare: 0, shares: {}, relatives: {} },
      this.#slots.size * SLOT_BYTES,
    ];
    this.#slots.set(routine, slot);
    change(slot[0]);
    writeSync(this.#own, JSON.stringify(slot[0]) + PADDING, slot[1]);
  }

  note(note: Note): void {
    appendFileSync(join(this.#directory, NOTES), `${JSON.stringify(note)}\n`);
  }

  #read<Item>(name: string): Item[] {
    const texts = readFileSync(join(this.#directory, name), "utf8").split(/[\0\n]+/);
    return texts.filter((text) => text !== "").map((text) => JSON.parse(text));
  }

  notes(): Note[] {
    return this.#read(NOTES);
  }

  /** A list for each process or worker that made a call. */
  allCounts(): Counts[][] {
    return readdirSync(this.#directory).flatMap((name) => (name.endsWith(COUNTS) ? [this.#read<Counts>(name)] : []));
  }

  close(): void {
    closeSync(this.#place);
    if (this.#own !== undefined) closeSync(this.#own);
  }
}
