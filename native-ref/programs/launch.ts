/** Starts a program with the link library preloaded, and stands in for it towards the caller until it ends. */
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { isatty } from "node:tty";
import { PRELOAD_NAME } from "../link/build.js";
import { SOCKET_VARIABLE, TRACE_VARIABLE } from "../link/c-protocol.js";
import { SetupError } from "../setup-error.js";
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
  const { [SOCKET_VARIABLE]: _socket, [TRACE_VARIABLE]: _trace, ...env } = options.env ?? process.env;
  const path = SEPARATORS.test(library) ? join(directory, PRELOAD_NAME) : library;
  if (path !== library) symlinkSync(library, path);
  const others = (env.LD_PRELOAD ?? "").split(SEPARATORS).filter((entry) => entry && basename(entry) !== PRELOAD_NAME);
  // AddressSanitizer refuses to start behind another preloaded library unless told that it may.
  const ASAN_OPTIONS = ["verify_asan_link_order=0", env.ASAN_OPTIONS].filter(Boolean).join(":");
  return { ...env, ASAN_OPTIONS, LD_PRELOAD: [path, ...others].join(":") };
}

/** A terminal sends Ctrl-C and Ctrl-\ to its whole foreground group, so the program has had them already. */
function cameFromTerminal(signal: NodeJS.Signals): boolean {
  if ((signal !== "SIGINT" && signal !== "SIGQUIT") || ![0, 1, 2].some(isatty)) return false;
  const status = readFileSync("/proc/self/stat", "latin1");
  const [, , group, , , foregroundGroup] = status.slice(status.lastIndexOf(")") + 2).split(" ");
  return group === foregroundGroup;
}

function cannotStart(program: string, { code, message }: NodeJS.ErrnoException): SetupError {
  const hint = program.includes("/") ? "" : ` on the PATH (write ./${program} for one in this directory)`;
  const reasons: Record<string, string> = { ENOENT: `no such program${hint}`, EACCES: "it is not an executable file" };
  return new SetupError(`cannot start ${program}: ${reasons[code ?? ""] ?? message}`);
}

export async function launch(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  { cwd, stdio, forwardSignals }: ProgramOptions,
): Promise<ProgramExit> {
  if (!program) throw new SetupError("the program's name is missing");
  let child: ReturnType<typeof spawn> | undefined;
  const forward = (signal: NodeJS.Signals): boolean | undefined => cameFromTerminal(signal) || child?.kill(signal);
  const signals = forwardSignals ? FORWARDED : [];
  for (const signal of signals) process.on(signal, forward);
  try {
    return await new Promise<ProgramExit>((finish, fail) => {
      child = spawn(program, args, { cwd, env, stdio: stdio ? [...stdio] : "inherit" });
      child.on("error", fail).on("exit", (status, signal) => {
        finish({ status: signal ? 128 + constants.signals[signal] : (status as number), signal });
      });
    });
  } catch (thrown) {
    throw cannotStart(program, thrown as NodeJS.ErrnoException);
  } finally {
    for (const signal of signals) process.off(signal, forward);
  }
}
