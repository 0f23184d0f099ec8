/** How a command that stands in for a program ends. */
import type { ProgramResult } from "../native-ref/programs/types.js";

/** We end by the same signal, unless that would dump our core or Node treats it specially. */
const REPEATED_SIGNALS: readonly string[] = ["SIGHUP", "SIGINT", "SIGTERM", "SIGKILL", "SIGUSR2", "SIGALRM"];

export function note(text: string): void {
  console.error(`nag-shim: ${text}`);
}

export function endLike(program: string, { status, signal, warnings }: ProgramResult): number {
  for (const warning of warnings) note(`warning: ${warning}`);
  if (signal === null || signal === "SIGPIPE") return status;
  note(`${program} was ended by ${signal}`);
  if (REPEATED_SIGNALS.includes(signal)) process.kill(process.pid, signal);
  return status;
}
