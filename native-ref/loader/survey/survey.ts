/** Learns about a library from a child process, where a STOP, a crash or a hang does no harm. */
import { spawnSync } from "node:child_process";
import { packagePath } from "../../package-path.js";
import { crashOf } from "../../process-ending.js";
import { SetupError } from "../../setup-error.js";
import type { Survey, SurveyStep } from "./types.js";

/** What the child gets on top of the limit, for Node to start on a busy machine. */
const STARTING_SECONDS = 5;

export function tooSlow(path: string, what: string, seconds: number): SetupError {
  return new SetupError(
    `${what} took more than ${seconds} s in ${path}; if a licence server (NAG_KUSARI_FILE) is slow, allow longer ` +
      "with --timeout, or the option { timeout }",
  );
}

function runChild(path: string, start: SurveyStep, seconds: number): { last: SurveyStep; isKilled: boolean } {
  const args = [packagePath("dist", "node", "survey.child.js"), path, JSON.stringify(start), String(seconds)];
  const { output, error, signal, status } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: Math.ceil(1000 * (seconds + STARTING_SECONDS)),
    killSignal: "SIGKILL",
  });
  const isKilled = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  const line = output?.[3]?.trimEnd().split("\n").at(-1);
  if (line) return { last: JSON.parse(line), isKilled };
  if (isKilled) throw tooSlow(path, "loading", seconds);
  const said = output?.[2]?.split(/\r?\n/).find((text) => /error|licen[cs]e/i.test(text));
  const ending = error?.message ?? crashOf(status, signal) ?? `exit status ${status}`;
  throw new SetupError(`the process that loaded ${path} ended at once (${ending})${said ? `: ${said}` : ""}`);
}

/**
 * An inquiry that ends the child is skipped. One that takes over `seconds` ends the survey, since the rest would
 * probably be as slow. One that was cut short because others took the child's time is made again, once.
 */
export function survey(path: string, seconds: number): Survey {
  let start: SurveyStep = { known: {}, at: 0 };
  for (;;) {
    const { last, isKilled } = runChild(path, start, seconds);
    const { known, at, underWay, problem } = last;
    if (problem !== undefined) throw new SetupError(problem);
    if (underWay === undefined) return known;
    const isSlow = isKilled && (at === start.at || Date.now() - underWay.since > 1000 * seconds);
    if (isSlow) return { ...known, slow: underWay.name };
    start = { known, at: isKilled ? at : at + 1 };
  }
}
