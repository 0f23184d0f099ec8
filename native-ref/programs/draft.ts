/** A trace from before the program starts until it takes its name. The link library appends the calls. */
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
import { basename, resolve } from "node:path";
import { TraceFile } from "../checking/trace/file.js";
import { encodeEnd, encodeHeader, encodeNote, FormatError } from "../checking/trace/format.js";
import { Format2 } from "../checking/trace/format-2.js";
import { isCallback, type OpenCall, Pairing } from "../checking/trace/pairing.js";
import { packageVersion } from "../package-path.js";
import { SIGNALLED } from "../process-ending.js";
import { SetupError } from "../setup-error.js";
import { WHY_NOT_INTERCEPTED } from "./launch.js";
import type { ProgramExit, ProgramResult, Recording, RecordOptions } from "./types.js";

const PROGRESS_MS = 500;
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
function startDraft(command: string, program: string, options: RecordOptions): { target: string; draft: string } {
  const { out, cwd, integer = 32 } = options;
  const notes = { command, program: basename(program), date: new Date().toISOString(), version: packageVersion() };
  const start = [encodeHeader(integer), ...Object.entries(notes).map(([topic, text]) => encodeNote(topic, text))];
  try {
    const target = targetOf(out, program, cwd);
    const draft = `${target}.${randomUUID().slice(0, 8)}.partial`;
    const mode = (statSync(target, { throwIfNoEntry: false })?.mode ?? 0o666) | OWNER_MAY_USE;
    writeFileSync(draft, Buffer.concat(start), { flag: "wx", mode });
    return { target, draft };
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    throw new SetupError(`cannot write the trace ${out}: ${code === "ENOENT" ? "no such directory" : message}`);
  }
}

/** Counts the calls, and finds the last that did not return and the end of the last whole record. */
function readDraft(draft: string, { onProgress }: RecordOptions): { pairing: Pairing; unreturned?: OpenCall } {
  const file = new TraceFile(draft);
  const pairing = new Pairing(file, new Format2(file));
  let unreturned: OpenCall | undefined;
  try {
    for (const { call, begins, exit } of pairing.edges()) {
      if (!begins && exit === undefined && !isCallback(call)) unreturned = call;
      onProgress?.({ stage: "checking", bytes: pairing.offset, total: file.size });
    }
  } catch (thrown) {
    // One process died while it wrote a record, and another wrote after it.
    if (!(thrown instanceof FormatError)) throw thrown;
  } finally {
    file.close();
  }
  return { pairing, unreturned };
}

function whyEmpty({ status }: ProgramExit, out: string): string {
  const reasons =
    status === NOT_STARTED
      ? "The program seems not to have started; a shared library may be missing"
      : WHY_NOT_INTERCEPTED;
  return `no call was recorded, so ${out} was not written. ${reasons}`;
}

/** The link library changes the mode if it fails to write. With no end record, a trace replays as a cut one. */
function finishDraft(draft: string, mode: number, exit: Session, options: RecordOptions): [number, string[]] {
  const modeNow = statSync(draft).mode;
  chmodSync(draft, mode);
  const { pairing, unreturned } = readDraft(draft, options);
  const { calls, offset, file } = pairing;
  if (offset < file.size || modeNow !== mode) {
    truncateSync(draft, offset);
    return [calls, ["the trace is cut short, because a record could not be written in full"]];
  }
  if (exit.gap !== undefined) return [calls, [`the trace is incomplete, because ${exit.gap}`]];
  appendFileSync(draft, encodeEnd(calls, exit.status, exit.signal ? exit.status - SIGNALLED : 0));
  if (unreturned === undefined) return [calls, []];
  return [calls, [`the program stopped during call ${unreturned.number}, of ${unreturned.start.layout.name}`]];
}

export interface Session extends ProgramResult {
  /** Why calls are missing from the trace, if that is known. */
  readonly gap?: string;
}

/** @param run starts the program, and has the link library append to the path that it is given */
export async function recording(
  command: "run" | "record",
  program: string,
  options: RecordOptions,
  run: (draft: string) => Promise<Session>,
): Promise<Recording> {
  const { target, draft } = startDraft(command, program, options);
  const { mode } = statSync(draft);
  const size = (): number => statSync(draft, { throwIfNoEntry: false })?.size ?? 0;
  const timer = setInterval(() => options.onProgress?.({ stage: "recording", bytes: size() }), PROGRESS_MS);
  let session: Session;
  try {
    session = await run(draft);
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown;
  } finally {
    clearInterval(timer);
  }
  const { status, signal } = session;
  const [calls, warnings] = finishDraft(draft, mode, session, options);
  if (calls > 0) renameSync(draft, target);
  else rmSync(draft);
  return {
    status,
    signal,
    calls,
    warnings: [...warnings, ...(calls > 0 ? session.warnings : [whyEmpty(session, options.out)])],
  };
}
