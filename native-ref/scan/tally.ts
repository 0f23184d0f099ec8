/** Gathers what the scanners find in each file into one entry a routine. */
import { coveredRoutine, resemblance, routineOf } from "./names.js";
import type { Language, Mention, ScannedCall, ScannedRoutine, SourcePlace } from "./types.js";

interface Entry {
  readonly isCovered: boolean;
  /** Whether a definition is worth pointing out even if nothing calls it. */
  readonly hasLibraryName: boolean;
  readonly calls: ScannedCall[];
  readonly definitions: SourcePlace[];
  /** The files with a definition that only they can see. */
  readonly privateIn: Set<string>;
  isDefinedForAll: boolean;
  isSharedVariable: boolean;
}

function statusOf({ isCovered, calls, privateIn, isDefinedForAll }: Entry): ScannedRoutine["status"] {
  if (isDefinedForAll || calls.every(({ file }) => privateIn.has(file))) return "defined in the sources";
  return isCovered ? "covered" : "not covered";
}

export class RoutineTally {
  readonly #entries = new Map<string, Entry>();

  add(file: string, language: Language, mentions: Mention[]): void {
    for (const { name, line, kind } of mentions.sort((a, b) => a.line - b.line)) {
      const entry = this.#entryFor(name, language);
      if (kind === "call" || kind === "reference") entry.calls.push({ file, line, name, kind });
      else if (kind === "shared variable") entry.isSharedVariable = true;
      else entry.definitions.push({ file, line });
      if (kind === "private definition") entry.privateIn.add(file);
      if (kind === "definition") entry.isDefinedForAll = true;
    }
  }

  routines(): ScannedRoutine[] {
    // What looks like a call of an unknown function may be an element of an array from a module or an included file.
    const isRoutine = ({ isCovered, hasLibraryName, isSharedVariable, calls, definitions }: Entry): boolean =>
      (calls.length > 0 || (hasLibraryName && definitions.length > 0)) && (isCovered || !isSharedVariable);
    return [...this.#entries]
      .filter(([, entry]) => isRoutine(entry))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([routine, entry]) => ({
        routine,
        status: statusOf(entry),
        calls: entry.calls,
        definitions: entry.definitions,
      }));
  }

  #entryFor(name: string, language: Language): Entry {
    const routine = routineOf(name, language);
    const entry = this.#entries.get(routine) ?? {
      isCovered: coveredRoutine(name, language) !== undefined,
      hasLibraryName: resemblance(name, language) === "short",
      calls: [],
      definitions: [],
      privateIn: new Set(),
      isDefinedForAll: false,
      isSharedVariable: false,
    };
    this.#entries.set(routine, entry);
    return entry;
  }
}
