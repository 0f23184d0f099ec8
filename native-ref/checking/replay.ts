/** Repeats a trace's calls on the TypeScript routines, and compares. No native code is involved. */
import { statSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import * as compat from "../../compat/index.js";
import { ResourceError } from "../../compat/runtime/core-basics.js";
import type { IntegerWidth } from "../loader/types.js";
import { type Report, Tally } from "../report/index.js";
import { SetupError } from "../setup-error.js";
import { type Call, performCall } from "./calls/index.js";
import { compareOutcomes } from "./compare/index.js";
import { checkLengths, completeCall, NullArgument } from "./trace/complete.js";
import { decodeCall, decodeReturn, type Request } from "./trace/decode.js";
import { FormatError } from "./trace/format.js";
import { eachCall, type RecordedCall } from "./trace/pairing.js";
import { RecordReader } from "./trace/records.js";

/** Their answers are a library's own settings and numbers, and repeating them would change ours. */
const UNCOMPARED_CHAPTERS = ["x04", "x06"];

/** Warnings about single calls; the rest are counted. */
const MOST_NAMED_CALLS = 10;

class Replay {
  readonly #tally: Tally;
  readonly #integer: IntegerWidth;
  #passedOver = 0;
  #hasResults = false;

  constructor(path: string, integer: IntegerWidth) {
    this.#integer = integer;
    const library = { name: `the library recorded in ${basename(path)}`, path, integer };
    this.#tally = new Tally({ command: "replay", library });
  }

  #passOver(number: number, { routine }: Request, reason: string): void {
    if (++this.#passedOver <= MOST_NAMED_CALLS) this.#tally.warn(`call ${number}, of ${routine}, ${reason}`);
  }

  #complete(number: number, request: Request): Call | undefined {
    try {
      return completeCall(request);
    } catch (thrown) {
      if (!(thrown instanceof NullArgument || thrown instanceof ResourceError)) throw thrown;
      this.#passOver(number, request, `was not compared: ${thrown.message}`);
      return undefined;
    }
  }

  repeat({ number, entry, exit }: RecordedCall): void {
    const request = decodeCall(entry, this.#integer);
    const theirs = exit && decodeReturn(exit, this.#integer);
    if (UNCOMPARED_CHAPTERS.includes(request.routine.slice(0, 3))) return;
    this.#hasResults = true;
    const complete = this.#complete(number, request);
    if (complete === undefined) return;
    // An input with no elements may have been a null pointer.
    const empty = request.absent.filter(({ intent }) => intent === "in").map(({ key }) => [key, complete.values[key]]);
    const call = { routine: request.routine, values: { ...request.values, ...Object.fromEntries(empty) } };
    if (theirs !== undefined) checkLengths(call, theirs.values);
    const ours = performCall(compat, complete, { inPlace: true });
    if (exit === undefined) {
      const here = ours.status === 0 ? "succeeds" : `ends with code ${ours.status}`;
      this.#passOver(number, request, `did not return before the program or the trace ended. Here it ${here}`);
    } else if (theirs === undefined) {
      this.#passOver(number, request, "was not compared: its outputs were too large to record");
    } else {
      this.#tally.add(
        { call, ours, theirs, verdict: compareOutcomes(call, ours, theirs) },
        { label: `call ${number}` },
      );
    }
  }

  run(reader: RecordReader): Report {
    const { calls, isCut, signal } = eachCall(reader, (call) => this.repeat(call));
    const unnamed = this.#passedOver - MOST_NAMED_CALLS;
    if (unnamed > 0) this.#tally.warn(`${unnamed} more calls were not compared`);
    if (!this.#hasResults) this.#tally.warn("the trace holds no call that computes a result");
    if (isCut) this.#tally.warn(`the trace is cut short at call ${calls}, and was replayed up to the cut`);
    if (signal !== 0) this.#tally.warn(`the recording was cut short by signal ${signal}, which ended the program`);
    return this.#tally.report();
  }
}

function reading<Result>(path: string, use: (reader: RecordReader) => Result): Result {
  const reader = new RecordReader(path);
  try {
    return use(reader);
  } finally {
    reader.close();
  }
}

function refusal(path: string, thrown: unknown): unknown {
  if (thrown instanceof FormatError) return new SetupError(`${path} ${thrown.message}`);
  const { code, syscall, message } = thrown as NodeJS.ErrnoException;
  const reasons: Record<string, string> = { ENOENT: "no such file", EISDIR: "it is a directory" };
  return syscall ? new SetupError(`cannot read the trace ${path}: ${reasons[code ?? ""] ?? message}`) : thrown;
}

/**
 * Replays a trace from `nag-shim record`, in constant memory. A file that is no trace, is corrupt or is newer than
 * this package throws `SetupError`. In a test: `expect(replayTrace("fit.trace").result).toBe("agree")`.
 */
export function replayTrace(trace: string | URL): Report {
  const path = trace instanceof URL ? fileURLToPath(trace) : trace;
  try {
    // Checksums first, so that damage near the end does not show only after a long computation.
    if (statSync(path).isFile()) reading(path, (reader) => eachCall(reader, () => {}));
    return reading(path, (reader) => new Replay(path, reader.integer).run(reader));
  } catch (thrown) {
    throw refusal(path, thrown);
  }
}
