import { writeFileSync } from "node:fs";
import { counted, printable } from "../native-ref/report/wording.js";
import { subjectOf } from "../native-ref/scan/chapters.js";
import { dialectOf } from "../native-ref/scan/dialects.js";
import { longFormatAdvice } from "../native-ref/scan/formats.js";
import { type ScannedRoutine, type ScanReport, type SourcePlace, scanSources } from "../native-ref/scan/index.js";
import { SetupError } from "../native-ref/setup-error.js";
import type { Command, Invocation } from "./command.js";

const STATUSES: readonly ScannedRoutine["status"][] = ["covered", "not covered", "defined in the sources"];

function placeText({ file, line }: SourcePlace): string {
  return `    ${printable(file)}:${line}`;
}

function definitionNote({ status }: ScannedRoutine, isStub: boolean | undefined): string {
  if (!isStub) return "the sources' own definition";
  return `only a stub${status === "covered" ? ": leave it out of the build, or it replaces ours" : ""}`;
}

function routineLines(scanned: ScannedRoutine, width: number): string[] {
  const { routine, status, calls, definitions, chapter, wayRound } = scanned;
  return [
    `${routine.padEnd(width)}  ${counted(calls.length, "call").padEnd(9)}  ${status}`,
    ...calls.map((call) => {
      const notes = [
        call.name === routine ? "" : `  as ${call.name}`,
        call.kind === "reference" ? "  (passed on)" : "",
      ];
      return placeText(call) + notes.join("");
    }),
    ...definitions.map((place) => `${placeText(place)}  (${definitionNote(scanned, place.isStub)})`),
    ...(chapter === undefined ? [] : [`    Chapter ${chapter}: ${subjectOf(chapter)}.`]),
    ...(wayRound === undefined ? [] : [`    ${wayRound}`]),
  ];
}

/** Rounded down, so that 100% means all. */
function shareCovered({ routines }: ScanReport): string[] {
  const needed = routines.filter(({ status }) => status !== "defined in the sources").length;
  const covered = routines.filter(({ status }) => status === "covered").length;
  if (needed === 0) return [];
  const share = Math.floor((100 * covered) / needed);
  return [`nag-shim covers ${covered} of ${counted(needed, "routine")} needed from the library (${share}%).`];
}

function summary({ files, skipped, routines }: ScanReport): string {
  const unread = skipped.filter(({ mayHoldCalls }) => mayHoldCalls).length;
  const scanned = counted(files.length, "file") + (unread > 0 ? ` (${unread} more skipped)` : "");
  if (routines.length === 0) return `No NAG routine is called in ${scanned}.`;
  const shares = STATUSES.map((status) => [routines.filter((routine) => routine.status === status).length, status]);
  const calls = counted(
    routines.reduce((sum, routine) => sum + routine.calls.length, 0),
    "call",
  );
  const coverage = shares.filter(([count]) => count !== 0).map((share) => share.join(" "));
  return `${calls} of ${counted(routines.length, "routine")} in ${scanned}: ${coverage.join(", ")}.`;
}

function render(report: ScanReport): string {
  const width = report.routines.reduce((most, { routine }) => Math.max(most, routine.length), 0);
  const sections = [
    report.routines.flatMap((routine) => routineLines(routine, width)),
    report.skipped.map(({ file, reason }) => printable(`Skipped ${file}: ${reason}.`)),
    (report.longFormats ?? []).map(longFormatAdvice),
    [summary(report), ...shareCovered(report)],
  ];
  const paragraphs = sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return paragraphs.join("\n\n");
}

function writeJson(path: string, report: ScanReport): void {
  try {
    writeFileSync(path, `${JSON.stringify(report, null, 2)}\n`);
  } catch (thrown) {
    throw new SetupError(printable(`cannot write --json ${path}: ${(thrown as Error).message}`));
  }
}

function scan({ options, operands }: Invocation): number {
  const json = options.json?.[0];
  // `scan --json *.f` would otherwise replace the first source.
  if (json !== undefined && dialectOf(json) !== undefined) {
    throw new SetupError(printable(`--json takes the file to write, but ${json} is named like a source`));
  }
  const report = scanSources(operands);
  if (report.files.length === 0) {
    const [first] = report.skipped;
    const detail = first === undefined ? "" : `; skipped ${first.file}: ${first.reason}`;
    throw new SetupError(printable(`found no Fortran, C, C++ or MATLAB source to scan${detail}`));
  }
  if (json !== undefined) writeJson(json, report);
  console.log(render(report));
  if (report.routines.some(({ status }) => status === "not covered")) return 1;
  const unread = report.skipped.filter(({ mayHoldCalls }) => mayHoldCalls).length;
  if (unread > 0) throw new SetupError(`coverage is unknown: ${counted(unread, "skipped path")} may hold calls`);
  return 0;
}

export const SCAN: Command = {
  name: "scan",
  summary: "List the NAG routines that Fortran, C, C++ and MATLAB sources call, and which we cover",
  options: { json: { value: "FILE", help: "Write the report as JSON" } },
  operands: "PATH...",
  exitStatus: "0 all covered; 1 not; 2 if there is no source, or one that may hold calls was skipped",
  run: scan,
};
