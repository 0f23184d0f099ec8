/** Runs a port, unedited, in lockstep with the trace of its original. No native code is involved. */
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { intercepting, runCommand } from "../../intercept/command.js";
import type { ProgramExit } from "../../programs/types.js";
import type { Report } from "../../report/types.js";
import { cannotRead, SetupError } from "../../setup-error.js";
import { openTrace, type Trace, type TraceProgress } from "../trace/index.js";
import { slipIn } from "./ending.js";
import { Ledger } from "./ledger.js";
import { comparePrinted, numbersIn, textOf } from "./printed.js";
import { portReport } from "./summary.js";
import type { VerifySettings } from "./verify.back-end.js";

export const DEFAULT_TOLERANCE = 1e-12;
const POLL_MS = 50;
const CHUNK_BYTES = 1 << 16;

export interface VerifyOptions {
  /** A file with what the original printed. The numbers that the port prints must be the same. */
  readonly output?: string | URL;
  /** For reals, as a share of the largest element read in their argument. By default 1e-12. */
  readonly tolerance?: number;
  /** The port's working directory and environment. By default ours. */
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Gets the port's standard output as it comes. Its standard input and error are ours. */
  readonly onOutput?: (bytes: Uint8Array) => void;
  readonly onProgress?: (progress: TraceProgress) => void;
  /** Outlives the signals that end a job, and passes them on to the port. */
  readonly forwardSignals?: boolean;
}

function readOutput(path: string): string {
  let text: string | undefined;
  try {
    text = textOf(readFileSync(path));
  } catch (thrown) {
    throw cannotRead(`the output ${path}`, thrown as Error);
  }
  if (text === undefined) throw new SetupError(`the output ${path} is not text`);
  if (numbersIn(text).next().done) throw new SetupError(`the output ${path} holds no number to compare`);
  return text;
}

/** Standard output goes to a file, since a process that exits at once loses what it has not yet put into a pipe. */
async function runPort(
  command: readonly string[],
  printed: string,
  options: VerifyOptions,
  onPoll: () => void,
): Promise<ProgramExit> {
  const { cwd, env, forwardSignals, onOutput } = options;
  const [writing, reading] = [openSync(printed, "w"), openSync(printed, "r")];
  function passOn(): void {
    for (let length = 1; onOutput && length > 0; ) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      length = readSync(reading, chunk);
      if (length > 0) onOutput(chunk.subarray(0, length));
    }
  }
  const timers = [passOn, onPoll].map((poll) => setInterval(poll, POLL_MS));
  try {
    return await runCommand(command, { cwd, env, forwardSignals, stdio: ["inherit", writing, "inherit"] });
  } finally {
    for (const timer of timers) clearInterval(timer);
    passOn();
    for (const descriptor of [writing, reading]) closeSync(descriptor);
  }
}

function verifyAgainst(trace: Trace, command: readonly string[], options: VerifyOptions): Promise<Report> {
  const { output, tolerance = DEFAULT_TOLERANCE, onProgress } = options;
  if (!(tolerance >= 0 && tolerance < 1))
    throw new SetupError(`the tolerance must be at least 0 and below 1, but is ${tolerance}`);
  if (!statSync(trace.path).isFile())
    throw new SetupError(`the trace ${trace.path} must be a regular file, since the port reads it too`);
  const file = output instanceof URL ? fileURLToPath(output) : output;
  const expected = file === undefined ? undefined : readOutput(file);
  const settings: VerifySettings = { trace: resolve(trace.path), tolerance };

  return intercepting("verify", settings, async (variables, directory) => {
    const [ledger, printed] = [Ledger.create(directory), join(directory, "output")];
    try {
      const env = { ...(options.env ?? process.env), ...variables };
      const exit = await runPort(command, printed, { ...options, env }, () => {
        const { position } = ledger.place;
        if (position > 0) onProgress?.({ stage: "verifying", bytes: position, total: trace.size });
      });
      const run = { command: [...command], tolerance, exit, slip: slipIn(trace, ledger, exit) };
      if (file === undefined || run.slip || ledger.allCounts().length === 0) return portReport(trace, ledger, run);
      const { agreed, ...found } = comparePrinted(textOf(readFileSync(printed)) ?? "", expected as string, tolerance);
      return portReport(trace, ledger, { ...run, ...found, output: { file, numbers: agreed } });
    } finally {
      ledger.close();
    }
  });
}

/**
 * Runs the command, which is a port that imports `nag-shim/compat` or `nag-shim/toolbox`, and reports its first
 * difference from the original. It throws `SetupError` if a file cannot be used or the command cannot be started.
 * In a test: `expect((await verifyPort("fit.trace", ["npx", "tsx", "fit.ts"])).result).toBe("agree")`.
 */
export async function verifyPort(
  trace: string | URL,
  command: readonly string[],
  options: VerifyOptions = {},
): Promise<Report> {
  if (!Array.isArray(command)) throw new TypeError('verifyPort: command must be an array, such as ["node", "port.js"]');
  const opened = openTrace(trace, options.onProgress);
  try {
    return await verifyAgainst(opened, command, options);
  } finally {
    opened.close();
  }
}
