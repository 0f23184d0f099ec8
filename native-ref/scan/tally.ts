/** Gathers what the scanners find in each file into one entry a routine. */
import { chapterOf } from "./chapters.js";
import { coveredRoutine, resemblance, routineOf } from "./names.js";
import type { Language, Mention, ScannedCall, ScannedDefinition, ScannedRoutine } from "./types.js";
import { alternativeTo, wayRound } from "./ways-round.js";

/** What is private to a header serves the files that include it. */
const HEADER = /\.(?:h|hh|h[px+]{2}|inl)$/i;

interface RoutineEntry {
  /** A language that calls it by a name that we do not cover. */
  lackedIn?: Language;
  /** Whether a definition is worth pointing out even if nothing calls it. */
  readonly hasLibraryName: boolean;
  readonly calls: ScannedCall[];
  readonly definitions: ScannedDefinition[];
  /** The files that hold a definition. */
  readonly definedIn: Set<string>;
  /** The files with a call that cannot mean another file's module procedure. */
  readonly externalIn: Set<string>;
  isDefinedInModule: boolean;
  isDefinedForAll: boolean;
  isSharedVariable: boolean;
}

function summarise(routine: string, entry: RoutineEntry): ScannedRoutine {
  const { lackedIn, calls, definitions, definedIn, externalIn, isDefinedInModule, isDefinedForAll } = entry;
  const found = { calls, definitions };
  const isServed = (file: string): boolean => definedIn.has(file) || (isDefinedInModule && !externalIn.has(file));
  if (isDefinedForAll || calls.every(({ file }) => isServed(file))) {
    return { routine, status: "defined in the sources", ...found };
  }
  if (lackedIn === undefined) return { routine, status: "covered", ...found };
  const alternative = alternativeTo(routine, lackedIn);
  const advice = { chapter: chapterOf(routine), alternative, wayRound: wayRound(routine, lackedIn, alternative) };
  return { routine, status: "not covered", ...found, ...advice };
}

export class RoutineTally {
  readonly #entries = new Map<string, RoutineEntry>();

  add(file: string, language: Language, mentions: Mention[]): void {
    for (const { name, line, kind, isStub, viaModule, language: naming = language } of mentions.sort(
      (a, b) => a.line - b.line,
    )) {
      const entry = this.#entryFor(name, naming);
      if (kind === "call" || kind === "reference") {
        entry.calls.push({ file, line, name, kind });
        if (!viaModule) entry.externalIn.add(file);
        if (coveredRoutine(name, naming) === undefined) entry.lackedIn ??= naming;
      } else if (kind === "shared variable") {
        entry.isSharedVariable = true;
      } else if (kind === "definition" || kind === "private definition") {
        entry.definitions.push(isStub ? { file, line, isStub } : { file, line });
        if (isStub) continue;
        entry.definedIn.add(file);
        if (kind === "definition" || HEADER.test(file))
          entry[viaModule ? "isDefinedInModule" : "isDefinedForAll"] = true;
      }
    }
  }

  routines(): ScannedRoutine[] {
    // What looks like a call of an unknown function may be an element of an array from a module or an included file.
    const isRoutine = ({ lackedIn, hasLibraryName, isSharedVariable, calls, definitions }: RoutineEntry): boolean =>
      (calls.length > 0 || (hasLibraryName && definitions.length > 0)) && !(lackedIn && isSharedVariable);
    return [...this.#entries]
      .filter(([, entry]) => isRoutine(entry))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([routine, entry]) => summarise(routine, entry));
  }

  #entryFor(name: string, language: Language): RoutineEntry {
    const routine = routineOf(name, language);
    const entry = this.#entries.get(routine) ?? {
      hasLibraryName: resemblance(name, language) === "short",
      calls: [],
      definitions: [],
      definedIn: new Set(),
      externalIn: new Set(),
      isDefinedInModule: false,
      isDefinedForAll: false,
      isSharedVariable: false,
    };
    this.#entries.set(routine, entry);
    return entry;
  }
}
