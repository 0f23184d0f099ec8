/**
 * What the back end of `native` did, in one file for each process and worker. It is written as it happens, since test
 * runners kill their workers, and a library's STOP runs no exit handler.
 */
import { randomUUID } from "node:crypto";
import { openSync, readdirSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";

/** The first line has this width, and holds the routine that the library is in. */
const LINE_LENGTH = 32;

export interface JournalEntries {
  readonly answered: readonly string[];
  readonly lacked: readonly string[];
  /** Calls that never returned. */
  readonly unfinished: readonly string[];
}

export class Journal {
  readonly #file: number;
  #end = LINE_LENGTH;
  #current = "";

  constructor(directory: string) {
    this.#file = openSync(join(directory, randomUUID()), "wx");
    this.#enter("");
  }

  #enter(routine: string): void {
    this.#current = routine;
    writeSync(this.#file, `${`unfinished ${routine}`.padEnd(LINE_LENGTH - 1)}\n`, 0);
  }

  note(kind: "answered" | "lacked", routine: string): void {
    this.#end += writeSync(this.#file, `${kind} ${routine}\n`, this.#end);
  }

  during<Result>(routine: string, call: () => Result): Result {
    const outer = this.#current;
    this.#enter(routine);
    try {
      return call();
    } finally {
      this.#enter(outer);
    }
  }
}

export function readJournals(directory: string): JournalEntries {
  const lines = readdirSync(directory)
    .flatMap((name) => readFileSync(join(directory, name), "utf8").split("\n"))
    .map((line) => line.split(" "));
  const routines = (kind: keyof JournalEntries): string[] =>
    [...new Set(lines.filter(([word, routine]) => word === kind && routine).map(([, routine]) => routine))].sort();
  return { answered: routines("answered"), lacked: routines("lacked"), unfinished: routines("unfinished") };
}
