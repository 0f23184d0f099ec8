/** The public types of `run` and `record`. They name none of Node's, which users may not have. */
import type { TraceProgress } from "../checking/trace/types.js";
import type { LinkOptions } from "./link/build.js";

export interface ProgramOptions extends LinkOptions {
  readonly cwd?: string;
  /** By default this process's. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** File descriptors for standard input, output and error; by default this process's. */
  readonly stdio?: readonly [number | "ignore", number | "ignore", number | "ignore"];
  /** Whether signals sent to this process go to the program instead, for as long as it runs. */
  readonly forwardSignals?: boolean;
}

export interface ProgramExit {
  /** As a shell gives it: 128 plus the signal's number, if one ended the program. */
  readonly status: number;
  /** Its name, as in "SIGSEGV", or "signal 34" for a real-time one. */
  readonly signal: string | null;
}

export interface ProgramResult extends ProgramExit {
  /** One line each, such as why no call may have reached nag-shim. */
  readonly warnings: readonly string[];
}

export interface RecordOptions extends ProgramOptions {
  /** The trace's path. A file that is there is replaced only when the program has ended, and has made a call. */
  readonly out: string;
  /** Is told now and then how large the trace has grown, and then for each record how far its check has come. */
  readonly onProgress?: (progress: TraceProgress) => void;
}

export interface Recording extends ProgramResult {
  /** How many calls the trace holds. With none, it was not written. */
  readonly calls: number;
}
