/** Starts a program with the link library preloaded, and stands in for it towards the caller until it ends. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import type { Duplex } from "node:stream";
import { getSystemErrorMap } from "node:util";
import { SIGNALLED } from "../process-ending.js";
import { cannotStart, SetupError } from "../setup-error.js";
import { PRELOAD_NAME, supervisor } from "./link/build.js";
import { SOCKET_VARIABLE, TRACE_VARIABLE } from "./link/protocol.js";
import type { ProgramExit, ProgramOptions } from "./types.js";

export const WHY_NOT_INTERCEPTED =
  "The program may be linked statically, be set-user-ID, be started by a script that resets LD_PRELOAD, or call no " +
  "routine that nag-shim covers (`nag-shim scan` lists those)";

/** Listening for SIGUSR1 also keeps Node from opening its debugging port. */
const FORWARDED = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2", "SIGALRM"] as const;

/** A socket's path holds 107 bytes, and LD_PRELOAD splits at spaces and colons. */
const LONGEST_PARENT = 70;
const SEPARATORS = /[\s:]/;

/** Gives `use` a directory that only this user can enter, and removes it afterwards. */
export async function inPrivateDirectory<Result>(use: (directory: string) => Promise<Result>): Promise<Result> {
  const preferred = resolve(tmpdir());
  const isUsable = Buffer.byteLength(preferred) <= LONGEST_PARENT && !SEPARATORS.test(preferred);
  const directory = mkdtempSync(join(isUsable ? preferred : "/tmp", "nag-shim-"));
  try {
    return await use(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** What `run` and `record` both add to the environment. What an enclosing one added is dropped. */
export function preloading(library: string, directory: string, options: ProgramOptions): NodeJS.ProcessEnv {
  const { [SOCKET_VARIABLE]: _socket, [TRACE_VARIABLE]: _trace, LD_PRELOAD = "", ...env } = options.env ?? process.env;
  const path = SEPARATORS.test(library) ? join(directory, PRELOAD_NAME) : library;
  if (path !== library) symlinkSync(library, path);
  const others = LD_PRELOAD.split(SEPARATORS).filter((entry) => entry && basename(entry) !== PRELOAD_NAME);
  // AddressSanitizer refuses to start behind another preloaded library unless told that it may.
  const ASAN_OPTIONS = ["verify_asan_link_order=0", env.ASAN_OPTIONS].filter(Boolean).join(":");
  return { ...env, ASAN_OPTIONS, NAG_SHIM_PRELOAD: [path, ...others].join(":") };
}

/**
 * Node stops ignoring SIGHUP as it starts, so only hints remain: the shell's note of the command that it ran, and a
 * parent that ignores the signal, which is the lowest bit of its mask.
 */
function isUnderNohup(): boolean {
  if (basename(process.env._ ?? "") === "nohup") return true;
  try {
    return /^SigIgn:.*[13579bdf]$/m.test(readFileSync(`/proc/${process.ppid}/status`, "latin1"));
  } catch {
    return false;
  }
}

function failureToStart(program: string, errno: number): SetupError {
  const [code, message] = getSystemErrorMap().get(-errno) ?? ["", `error ${errno}`];
  const isSought = code === "ENOENT" && !program.includes("/");
  const hint = isSought ? ` on the PATH (write ./${program} for one in this directory)` : "";
  return cannotStart(program, { code, message }, hint);
}

/** Reads the supervisor's report. If it made none it was killed, and the program with it. */
function exitOf(program: string, report: string): ProgramExit {
  const [kind, text] = (report || `signal ${constants.signals.SIGKILL}`).split(/\s/);
  const number = Number(text);
  if (kind === "error") throw failureToStart(program, number);
  if (kind === "status") return { status: number, signal: null };
  const name = Object.entries(constants.signals).find(([, value]) => value === number)?.[0];
  return { status: SIGNALLED + number, signal: name ?? `signal ${number}` };
}

/** Runs the command under link/c/supervisor.c. */
export async function launch(
  command: readonly string[],
  env: NodeJS.ProcessEnv,
  { cwd, stdio, forwardSignals }: ProgramOptions,
): Promise<ProgramExit> {
  if (!command[0]) throw new SetupError("the program's name is missing");
  const path = supervisor();
  const args = [forwardSignals && isUnderNohup() ? "ignore-hangup" : "default", ...command];
  let channel: Duplex | undefined;
  let report = "";
  const forward = (signal: NodeJS.Signals): unknown => channel?.write(Uint8Array.of(constants.signals[signal]));
  const signals = forwardSignals ? FORWARDED : [];
  for (const signal of signals) process.on(signal, forward);
  try {
    // Its path has our name in it, and a signal to all processes of that name must not pass for one to the group.
    const child = spawn(path, args, { argv0: "supervisor", cwd, env, stdio: [...(stdio ?? [0, 1, 2]), "pipe"] });
    await once(child, "spawn");
    channel = child.stdio[3] as Duplex;
    channel.on("data", (chunk) => {
      report += chunk;
    });
    // A signal may come when the program has just ended.
    channel.on("error", () => {});
    await once(child, "close");
  } catch (thrown) {
    throw new SetupError(`cannot start ${command[0]} in ${resolve(cwd ?? "")}: ${(thrown as Error).message}`);
  } finally {
    for (const signal of signals) process.off(signal, forward);
  }
  return exitOf(command[0], report);
}
