/** Runs a Node command with the calls of `nag-shim/compat`, in all its processes and workers, sent to a back end. */
import { type StdioOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { packagePath } from "../package-path.js";
import { SIGNALLED } from "../process-ending.js";
import type { ProgramExit } from "../programs/types.js";
import { cannotStart, SetupError } from "../setup-error.js";
import { INTERCEPT_VARIABLE, type Redirection } from "./types.js";
import { type Executable, windowsExecutable } from "./windows-command.js";

export const WHY_NO_CALL =
  "The command may make no call, use only the core, load the browser build or a bundled copy of nag-shim/compat, " +
  `or start its processes without ${INTERCEPT_VARIABLE} in their environment`;

const OUTLIVED: readonly NodeJS.Signals[] = process.platform === "win32" ? ["SIGINT"] : ["SIGHUP", "SIGINT", "SIGTERM"];

export interface CommandOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** By default ours. */
  readonly stdio?: StdioOptions;
  /** Outlives the signals that end a job, and passes them on, so that a report can still be made. */
  readonly forwardSignals?: boolean;
}

/** As `spawn` would, but it also starts Windows' batch files. No shell reads the arguments. */
export async function runCommand(command: readonly string[], options: CommandOptions = {}): Promise<ProgramExit> {
  if (!command[0]) throw new SetupError("the command's name is missing");
  const { cwd, env = process.env, stdio = "inherit", forwardSignals } = options;
  const { file, args, windowsVerbatimArguments }: Executable =
    process.platform === "win32"
      ? windowsExecutable(command, resolve(cwd ?? ""), env)
      : { file: command[0], args: command.slice(1) };
  const signals = forwardSignals ? OUTLIVED : [];
  let forward = (_: NodeJS.Signals): unknown => false;
  try {
    const child = spawn(file, args, { cwd, env, stdio, windowsVerbatimArguments });
    // A terminal sends its interrupt to the command as well, and a second one means "quit at once" to many.
    forward = (signal) => (signal !== "SIGINT" || !process.stdin.isTTY) && child.kill(signal);
    for (const signal of signals) process.on(signal, forward);
    const [status, signal] = (await once(child, "exit")) as [number, NodeJS.Signals | null];
    return { status: signal === null ? status : SIGNALLED + constants.signals[signal], signal };
  } catch (thrown) {
    const hint = /\.[cm]?[jt]s$/.test(command[0]) ? "; put node or npx tsx before it" : "";
    throw cannotStart(command[0], thrown as Error, hint);
  } finally {
    for (const signal of signals) process.off(signal, forward);
  }
}

/**
 * Gives `use` the variables that switch interception on, and the directory that the back end shares with it.
 * @param backEnd the stem of a file `NAME.back-end.ts`, which the build bundles
 * @param settings for the back end; they travel as JSON
 */
export async function intercepting<Settings, Result>(
  backEnd: string,
  settings: Settings,
  use: (variables: NodeJS.ProcessEnv, directory: string) => Promise<Result>,
): Promise<Result> {
  const directory = mkdtempSync(join(resolve(tmpdir()), "nag-shim-"));
  const bundle = packagePath("dist", "node", `${backEnd}.back-end.cjs`);
  const redirection: Redirection<Settings> = { bundle, directory, settings };
  try {
    return await use({ [INTERCEPT_VARIABLE]: JSON.stringify(redirection) }, directory);
  } finally {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  }
}
