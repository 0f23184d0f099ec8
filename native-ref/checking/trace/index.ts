/** Opens a trace of any format. No native code is involved. */
import { fileURLToPath } from "node:url";
import { DUMMIES } from "../../../compat/description/index.js";
import { resemblance } from "../../scan/names.js";
import { cannotRead, SetupError } from "../../setup-error.js";
import { EventReader } from "./events.js";
import { TraceFile } from "./file.js";
import { FormatError } from "./format.js";
import { Format1 } from "./format-1.js";
import { Format2 } from "./format-2.js";
import { Pairing } from "./pairing.js";
import type { Trace, TraceOrigin, TraceProgress } from "./types.js";

export type * from "./types.js";

const TOPICS = ["program", "date", "version", "command", "file", "title", "mark", "productCode", "vendorLibrary"];

/** What NAG_ALLOC and NAG_FREE call. */
const MEMORY_ROUTINES = ["x04bjc", "x04bdc"];

function refusal(path: string, thrown: unknown): unknown {
  if (thrown instanceof FormatError) return new SetupError(`${path} ${thrown.message}`);
  const error = thrown as NodeJS.ErrnoException;
  return error.syscall ? cannotRead(`the trace ${path}`, error) : thrown;
}

function* refusing<Item>(path: string, items: Iterable<Item>): Generator<Item, void, void> {
  try {
    yield* items;
  } catch (thrown) {
    throw refusal(path, thrown);
  }
}

function originOf(notes: Format2["notes"]): TraceOrigin {
  return Object.fromEntries(
    [...notes].filter(([topic]) => TOPICS.includes(topic)).map(([topic, texts]) => [topic, [...texts].join("; ")]),
  );
}

function lackingIn(notes: Format2["notes"]): string[] {
  const symbols = [...(notes.get("imports") ?? [])].flatMap((text) => text.split(" "));
  const names = symbols.filter((symbol) => resemblance(symbol, "c")).map((symbol) => symbol.replace(/_$/, ""));
  return [...new Set(names)].filter((name) => !DUMMIES.has(name) && !MEMORY_ROUTINES.includes(name)).sort();
}

/**
 * Reads the whole file once, so that damage near its end does not show only after a long computation. A file that is
 * no trace, is corrupt or has a newer format throws `SetupError`. Close the result when done.
 */
export function openTrace(source: string | URL, onProgress?: (progress: TraceProgress) => void): Trace {
  const path = source instanceof URL ? fileURLToPath(source) : source;
  let opened: TraceFile | undefined;
  try {
    const file = new TraceFile(path);
    opened = file;
    const { format, integer, size } = file;
    const decoder = format === 1 ? new Format1(integer) : new Format2(file);
    const survey = new Pairing(file, decoder);
    for (const _ of survey.edges()) onProgress?.({ stage: "checking", bytes: survey.offset, total: size });
    const notes = decoder instanceof Format2 ? decoder.notes : undefined;
    const reader = new EventReader(file, decoder);
    return {
      ...{ path, format, integer, size, calls: survey.calls, ending: survey.ending },
      origin: notes ? originOf(notes) : {},
      lacking: notes && lackingIn(notes),
      events: () => refusing(path, reader.events()),
      answersIn: (returned) => refusing(path, reader.answersIn(returned)),
      close: () => file.close(),
    };
  } catch (thrown) {
    opened?.close();
    throw refusal(path, thrown);
  }
}
