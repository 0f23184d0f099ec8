/** What the terminal and the page say alike. */
import { describeProduct } from "../loader/product.js";
import type { QuestionSummary, Report, RoutineSummary, Slip } from "./types.js";

/** Spells out control and direction characters, with which a library's text could rewrite a terminal or a page. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

const MOST_LISTED = 8;

export function listed(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return more > 1 ? `${names.slice(0, MOST_LISTED).join(", ")} and ${more} more` : names.join(", ");
}

export function unitOf({ command }: Report): string {
  return command === "diff" ? "case" : "call";
}

export function total({ routines }: Report, field: "calls" | "open" | "disagreed" | "notRun"): number {
  return routines.reduce((sum, summary) => sum + summary[field], 0);
}

/** The library's release, file and width, and the run's settings. */
export function particulars({ library, seed, cases }: Report): string[] {
  const { path, integer } = library;
  return [
    describeProduct(library),
    path ?? "",
    integer === undefined ? "" : `${integer}-bit Integer`,
    cases === undefined ? "" : `${counted(cases, "case")} a routine from seed ${seed}`,
  ].filter((text) => text !== "");
}

export function conclusion(report: Report): string {
  const [calls, disagreed] = [total(report, "calls"), total(report, "disagreed")];
  const all = counted(calls, unitOf(report));
  if (calls === 0) return "Nothing was compared";
  if (report.result === "nothing compared") return `Every result fell on an open point, in ${all}`;
  const left = Object.keys(report.notCompared ?? {}).length;
  const caveat = left > 0 ? ` (${counted(left, "routine")} not compared)` : "";
  if (disagreed === 0) return `No disagreement in ${all} of ${counted(report.routines.length, "routine")}${caveat}`;
  const culprits = report.routines.filter((summary) => summary.disagreed > 0).map(({ routine }) => routine);
  const where = culprits.length > 6 ? counted(culprits.length, "routine") : culprits.join(", ");
  return `${counted(disagreed, "disagreement")} in ${all}, in ${where}`;
}

export function shareText({ largestShare, shares }: RoutineSummary): string {
  if (Object.keys(shares).length === 0) return "-";
  if (largestShare === 0) return "exact";
  if (largestShare === Number.MAX_VALUE) return "all";
  if (largestShare > 1)
    return `${largestShare < 1000 ? largestShare.toPrecision(3) : largestShare.toExponential(0)} times`;
  return largestShare < 1e-4 ? "<0.01%" : `${(100 * largestShare).toFixed(2)}%`;
}

export function findingsText({ kinds, notRun }: RoutineSummary): string {
  const found = Object.entries(kinds).map(([kind, count]) => `${kind} ${count}`);
  return [...found, ...(notRun > 0 ? [`not run ${notRun}`] : [])].join(", ");
}

export function differsOn({ probes, calls }: QuestionSummary): boolean {
  return calls > 0 || probes.some(({ same }) => !same);
}

export const OPEN_HEADING = "Open points";
export const OPEN_EXPLANATION =
  "The manual leaves these unspecified, or we only inferred them. They never fail a run; docs/compatibility.md lists them.";

export function notComparedLines({ notCompared = {} }: Report): string[] {
  return Object.entries(notCompared).map(([routine, reason]) => `Not compared: ${routine}, as ${reason}`);
}

/** The routines that used some of their tolerance, the most first. */
export function nearestFirst({ routines }: Report): RoutineSummary[] {
  return routines.filter(({ largestShare }) => largestShare > 0).sort((a, b) => b.largestShare - a.largestShare);
}

export function columnsExplanation(report: Report): string {
  const open = `An open ${unitOf(report)} differs only where NAG's manual leaves the answer open. `;
  return `${report.port ? "" : open}Tolerance used is the largest difference, as a share of what is allowed; over 100% disagrees.`;
}

export function slipParts(slip: Slip): [string, string][] {
  const { call, routine, callback, text, differing, compared, places = [], lines = [], cause } = slip;
  const others =
    differing === undefined
      ? ""
      : `; ${differing} of its ${compared} elements ${differing === 1 ? "differs" : "differ"}`;
  const parts: [string, string | undefined][] = [
    ["Call", call === undefined ? undefined : `${call}, of ${routine}${callback ? `; in ${callback}` : ""}`],
    ["Difference", text + others],
    ...lines.map((line): [string, string] => ["", line]),
    ["In the port", places.join(", from ")],
    ["Likely cause", cause],
  ];
  return parts.filter((part): part is [string, string] => Boolean(part[1]));
}
