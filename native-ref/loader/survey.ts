/** Learns about a library from a child process, where a STOP, a crash or a hang does no harm. */
import { spawnSync } from "node:child_process";
import { packagePath } from "../package-path.js";
import { SetupError } from "../setup-error.js";
import type { Findings } from "./probes.js";

/** One line of the child's report. */
export interface Progress {
  readonly known: Findings;
  /** The probe to go on with if the child ends here. */
  readonly next: number;
  readonly finished?: true;
  /** Why the library did not open. */
  readonly problem?: string;
}

/** Long enough for a licence server to answer. */
const PATIENCE_SECONDS = 10;

function runChild(path: string, start: Progress): { last: Progress; hung: boolean } {
  const script = packagePath("dist", "node", "probe-library.child.js");
  const { output, error, signal, status } = spawnSync(process.execPath, [script, path, JSON.stringify(start)], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: 1000 * PATIENCE_SECONDS,
    killSignal: "SIGKILL",
  });
  const hung = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  const line = output?.[3]?.trimEnd().split("\n").at(-1);
  if (line) return { last: JSON.parse(line), hung };
  if (hung) throw new SetupError(`${path} did not load within ${PATIENCE_SECONDS} seconds`);
  const said = output?.[2]?.split("\n").find((text) => /error|licen[cs]e/i.test(text));
  const ending = error?.message ?? signal ?? `exit status ${status}`;
  throw new SetupError(`the process that loaded ${path} ended at once (${ending})${said ? `: ${said}` : ""}`);
}

/** A probe that ends the child is skipped. One that hangs ends the survey, since the rest would probably hang too. */
export function survey(path: string): Findings {
  let progress: Progress = { known: {}, next: 0 };
  for (;;) {
    const { last, hung } = runChild(path, progress);
    if (last.problem !== undefined) throw new SetupError(last.problem);
    if (last.finished || hung) return last.known;
    progress = last;
  }
}
