/** The report for a terminal or a log. */
import { summaryRows } from "./digits.js";
import { openSection } from "./open-text.js";
import { factsOf, gapsOf, judgementOf, limitsOf, titleOf } from "./sign-off.js";
import type { Example, Report } from "./types.js";
import * as wording from "./wording.js";

const MOST_BRIEF_ROWS = 8;
const MOST_ABSENT = 40;

export interface TextOptions {
  /** A screenful for a `diff` that passes: the routines nearest to their tolerances, and only counts of the rest. */
  readonly brief?: boolean;
}

/** Names to the left, figures to the right, and a last column of free text. */
function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const pad = (cell: string, j: number): string =>
    j === 0 || j === widths.length - 1 ? cell.padEnd(widths[j]) : cell.padStart(widths[j]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

function routineTable(report: Report, routines = report.routines): string[] {
  if (routines.length === 0) return [];
  const rows = routines.map((summary) => [
    summary.routine,
    ...[summary.calls, summary.agreed, summary.open, summary.disagreed].map(String),
    wording.shareText(summary),
    wording.findingsText(summary),
  ]);
  return aligned([
    ["routine", `${wording.unitOf(report)}s`, "agree", "open", "disagree", "tolerance used", ""],
    ...rows,
  ]);
}

function exampleLines(routine: string, { label, differences, inputs, message, replay }: Example): string[] {
  return [
    `${routine}, ${label}`,
    ...differences.map(({ kind, text }) => `  ${kind}: ${text}`),
    ...(message === undefined ? [] : [`  the library says: ${message}`]),
    ...Object.entries(inputs).map(([name, value]) => `    ${name} = ${value}`),
    ...(replay === undefined ? [] : [`  replay: ${replay}`]),
  ];
}

function absentLines({ absent }: Report): string[] {
  const rest =
    absent.length > MOST_ABSENT ? ` and ${absent.length - MOST_ABSENT} more, which --json and --html show` : "";
  return absent.length > 0 ? [`Absent from the library: ${absent.slice(0, MOST_ABSENT).join(", ")}${rest}`] : [];
}

function gapLines(report: Report): string[] {
  const gaps = gapsOf(report);
  return gaps.length > 0 ? ["Not checked:", ...gaps.map((gap) => `  ${gap}.`)] : [];
}

function limitLines(report: Report): string[] {
  return ["Beyond this check:", ...limitsOf(report).map((limit) => `  ${limit}.`)];
}

function labelled(parts: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...parts.map(([label]) => label.length));
  return parts.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`);
}

function portSections(report: Report): string[][] {
  const [slip, { headline, text }] = [report.port?.slip, judgementOf(report)];
  const rows = summaryRows(report).map(({ name, calls, fewest, purpose }) => [name, String(calls), fewest, purpose]);
  const heading = [titleOf(report), ...labelled(factsOf(report))];
  if (slip !== undefined) return [heading, [`${headline}. ${text}`, ...labelled(wording.slipParts(slip))]];
  return [
    heading,
    rows.length > 0 ? aligned([["routine", "calls", "digits", ""], ...rows]) : [],
    gapLines(report),
    limitLines(report),
    [`${headline}. ${text}`],
  ];
}

function briefSections(report: Report): string[][] {
  const { routines, absent, open } = report;
  const isLong = routines.length > MOST_BRIEF_ROWS;
  const shown = isLong ? wording.nearestFirst(report).slice(0, MOST_BRIEF_ROWS) : routines;
  const differing = open.filter(wording.differsOn).map(({ question }) => question);
  const left = Object.keys(report.notCompared ?? {});
  const counts: [number, string][] = [
    [absent.length, `Absent from the library: ${wording.listed(absent)}`],
    [left.length, `Not compared: ${wording.listed(left)}`],
    [
      differing.length,
      `The library differs where the manual is open, which never fails a run: ${wording.listed(differing)}`,
    ],
  ];
  return [
    [
      ...(isLong && shown.length > 0 ? ["The routines nearest to their tolerances:"] : []),
      ...routineTable(report, shown),
    ],
    [...counts.flatMap(([count, line]) => (count > 0 ? line : [])), "--verbose shows every routine and open point."],
  ];
}

function fullSections(report: Report): string[][] {
  return [
    routineTable(report),
    report.routines.length > 0 ? [wording.columnsExplanation(report)] : [],
    absentLines(report),
    wording.notComparedLines(report),
    openSection(report),
    ...report.routines.flatMap(({ routine, examples }) => examples.map((example) => exampleLines(routine, example))),
  ];
}

function librarySections(report: Report, { brief }: TextOptions): string[][] {
  const gaps = report.trace ? gapsOf(report).length : 0;
  return [
    [titleOf(report), ...wording.particulars(report).map((line) => `  ${line}`)],
    ...(brief && report.result === "agree" ? briefSections(report) : fullSections(report)),
    report.warnings.map((warning) => `Warning: ${warning}`),
    gaps > 0 ? gapLines(report) : [],
    limitLines(report),
    [
      `${wording.conclusion(report)}, against ${report.library.name}${gaps > 0 ? `, with ${wording.counted(gaps, "gap")}` : ""}.`,
    ],
  ];
}

/** The table by routine, the open points, each disagreement or the port's slip, the gaps, and the conclusion. */
export function renderText(report: Report, options: TextOptions = {}): string {
  const sections = report.port ? portSections(report) : librarySections(report, options);
  const shown = sections.filter((lines) => lines.length > 0);
  return `${shown.map((lines) => lines.map(wording.printable).join("\n")).join("\n\n")}\n`;
}
