/** What `diff`, `replay` and `verify` share: the options for report files, and the report's delivery. */
import { accessSync, closeSync, constants, openSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Report, renderHtml, renderJson, renderText } from "../native-ref/report/index.js";
import { printable } from "../native-ref/report/wording.js";
import { SetupError } from "../native-ref/setup-error.js";
import type { Invocation, Option } from "./command.js";
import { note } from "./ending.js";

export const REPORT_OPTIONS: Readonly<Record<string, Option>> = {
  json: { value: "FILE", help: "Write the report as JSON" },
  html: { value: "FILE", help: "Write the report as one self-contained page" },
};

export const STRICT_OPTION: Option = { help: "Also fail if anything went unchecked" };

const RENDERERS = { json: renderJson, html: renderHtml };

function refusal(flag: string, path: string, reason: unknown): SetupError {
  return new SetupError(`cannot write --${flag} ${path}: ${reason instanceof Error ? reason.message : reason}`);
}

/** The same for two names of one file. */
function identity(path: string): string {
  try {
    const { dev, ino } = statSync(path);
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

/** Leaves an existing file as it is, and no new one behind. */
function checkWritable(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error("it is a directory");
  if (existing !== undefined) {
    accessSync(path, constants.W_OK);
  } else {
    closeSync(openSync(path, "wx"));
    rmSync(path);
  }
}

/**
 * Call it before the run, so that a bad path costs no time.
 * @param inputs files that a report must not replace
 * @returns a function that prints the report, writes its files and gives the exit status
 */
export function preparePublishing({ options }: Invocation, inputs: readonly string[] = []): (report: Report) => number {
  const files = Object.entries(RENDERERS).flatMap(([flag, render]) =>
    (options[flag] ?? []).map((path) => ({ flag, path, render })),
  );
  const taken = inputs.map(identity);
  for (const { flag, path } of files) {
    if (taken.includes(identity(path))) throw refusal(flag, path, "this command uses that file already");
    taken.push(identity(path));
    try {
      checkWritable(path);
    } catch (thrown) {
      throw refusal(flag, path, thrown);
    }
  }

  return (report) => {
    const madeCalls = report.routines.some(({ calls }) => calls > 0);
    const brief = report.command === "diff" && !options.verbose;
    if (madeCalls || report.port?.slip) console.log(renderText(report, { brief }).trimEnd());
    for (const { flag, path, render } of files) {
      try {
        writeFileSync(path, render(report));
      } catch (thrown) {
        throw refusal(flag, path, thrown);
      }
    }
    const failsStrict = report.result === "agree" && options.strict && report.gaps?.length;
    if (failsStrict) note("--strict fails a run with gaps");
    if (report.result !== "nothing compared") return report.result === "agree" && !failsStrict ? 0 : 1;
    if (report.port) throw new SetupError(printable(["nothing was compared", ...report.warnings].join(": ")));
    const absent = report.absent.length > 0 ? [`it lacks ${report.absent.join(", ")}`] : [];
    const open = madeCalls ? ["every result fell on an open point"] : [];
    const reasons = [`nothing was compared with ${report.library.name}`, ...open, ...absent, ...report.warnings];
    throw new SetupError(printable(reasons.join("; ")));
  };
}
