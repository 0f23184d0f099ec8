import { randomUUID } from "node:crypto";
import {
  accessSync,
  appendFileSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { resolve } from "node:path";
import { layoutOf } from "../checking/trace/decode.js";
import { encodeEnd, encodeHeader, FormatError } from "../checking/trace/format.js";
import { eachCall, type RecordedCall } from "../checking/trace/pairing.js";
import { RecordReader } from "../checking/trace/records.js";
import { SetupError } from "../setup-error.js";
import { inPrivateDirectory, launch, preloading, SIGNALLED, WHY_NOT_INTERCEPTED } from "./launch.js";
import { preloadLibrary } from "./link/build.js";
import { TRACE_VARIABLE } from "./link/c-protocol.js";
import type { ProgramExit, Recording, RecordOptions } from "./types.js";

/** The status with which the dynamic loader, or a shell, says that it could not start a program. */
const NOT_STARTED = 127;
const OWNER_MAY_USE = 0o600;

function targetOf(out: string, program: string, cwd = "."): string {
  if (out.endsWith("/")) throw new Error("it names a directory");
  const existing = statSync(out, { throwIfNoEntry: false });
  if (existing === undefined) return resolve(out);
  if (!existing.isFile()) throw new Error("it is not a regular file");
  const source = statSync(resolve(cwd, program), { throwIfNoEntry: false });
  if (source?.ino === existing.ino && source.dev === existing.dev) throw new Error("it is the program");
  accessSync(out, constants.W_OK);
  return realpathSync(out);
}

/** The draft lies beside the target, so that a rename replaces that at once. */
function startDraft(program: string, { out, cwd, integer = 32 }: RecordOptions): { target: string; draft: string } {
  try {
    const target = targetOf(out, program, cwd);
    const draft = `${target}.${randomUUID().slice(0, 8)}.partial`;
    const mode = (statSync(target, { throwIfNoEntry: false })?.mode ?? 0o666) | OWNER_MAY_USE;
    writeFileSync(draft, encodeHeader(integer), { flag: "wx", mode });
    return { target, draft };
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new SetupError(`cannot write the trace ${out}: ${code === "ENOENT" ? "no such directory" : message}`);
  }
}

/** Counts the calls, and finds the last that did not return and the end of the last whole record. */
function survey(draft: string): { calls: number; unreturned: RecordedCall | undefined; length: number } {
  const reader = new RecordReader(draft);
  let calls = 0;
  let unreturned: RecordedCall | undefined;
  try {
    calls = eachCall(reader, (call) => {
      calls = Math.max(calls, call.number);
      if (call.exit === undefined) unreturned = call;
    }).calls;
  } catch (thrown) {
    // One process died while it wrote a record, and another wrote after it.
    if (!(thrown instanceof FormatError)) throw thrown;
  } finally {
    reader.close();
  }
  return { calls, unreturned, length: reader.offset };
}

function whyEmpty({ status }: ProgramExit, out: string): string {
  const reasons =
    status === NOT_STARTED
      ? "The program seems not to have started; a shared library may be missing"
      : WHY_NOT_INTERCEPTED;
  return `no call was recorded, so ${out} was not written. ${reasons}`;
}

/** The link library changes the mode if it fails to write. With no end record, a trace replays as a cut one. */
function finishDraft(draft: string, mode: number, exit: ProgramExit): Pick<Recording, "calls" | "warnings"> {
  const { size, mode: modeNow } = statSync(draft);
  chmodSync(draft, mode);
  const { calls, unreturned, length } = survey(draft);
  if (length < size || modeNow !== mode) {
    truncateSync(draft, length);
    return { calls, warnings: ["the trace is cut short, because a record could not be written in full"] };
  }
  appendFileSync(draft, encodeEnd(calls, exit.status, exit.signal ? exit.status - SIGNALLED : 0));
  if (unreturned === undefined) return { calls, warnings: [] };
  const { name } = layoutOf(unreturned.entry).routine;
  return { calls, warnings: [`the program stopped during call ${unreturned.number}, of ${name}`] };
}

/**
 * Runs a native program against the shared library that it was linked with, and writes each of its calls of a
 * routine that we cover to a trace.
 * @param command the program and its arguments, which no shell reads
 */
export async function recordProgram(command: readonly string[], options: RecordOptions): Promise<Recording> {
  const library = preloadLibrary(options);
  const { target, draft } = startDraft(command[0] ?? "", options);
  const { mode } = statSync(draft);
  let exit: ProgramExit;
  try {
    exit = await inPrivateDirectory((directory) =>
      launch(command, { ...preloading(library, directory, options), [TRACE_VARIABLE]: draft }, options),
    );
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown;
  }
  const { calls, warnings } = finishDraft(draft, mode, exit);
  if (calls > 0) renameSync(draft, target);
  else rmSync(draft);
  return { ...exit, calls, warnings: calls > 0 ? warnings : [...warnings, whyEmpty(exit, options.out)] };
}
