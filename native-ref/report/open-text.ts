/** The open points, for a terminal. */
import { plainText } from "../described.js";
import type { ProbeResult, QuestionSummary, Report } from "./types.js";
import * as wording from "./wording.js";

const LONGEST_SUMMARY = 96;
/** For one open point. */
const MOST_FINDINGS = 6;

function shortened(text: string): string {
  return text.length > LONGEST_SUMMARY ? `${text.slice(0, LONGEST_SUMMARY - 3)}...` : text;
}

function probeLines({ routine, asks, library, ours }: ProbeResult): string[] {
  const line = `${routine}, ${asks}: library ${library}; ours ${ours}`;
  if (line.length <= LONGEST_SUMMARY) return [line];
  return [`${routine}, ${asks}`, `  library ${shortened(library)}`, `  ours    ${shortened(ours)}`];
}

function questionLines(report: Report, summary: QuestionSummary): string[] {
  const { question, probes, calls, examples } = summary;
  if (!wording.differsOn(summary)) {
    const [{ routine, asks, library }] = probes;
    const others = probes.length > 1 ? ` (and ${probes.length - 1} more)` : "";
    return [`  same     ${shortened(`${question}: ${routine}, ${asks}: ${library}`)}${others}`];
  }
  const inCalls = calls > 0 ? ` (in ${wording.counted(calls, wording.unitOf(report))})` : "";
  const probed = probes.filter(({ same }) => !same);
  const unprobed = examples.filter((example) => probed.every(({ routine }) => routine !== example.routine));
  const findings = [
    ...probed.map(probeLines),
    ...unprobed.map(({ routine, label, text }) => [`${routine}, ${label}: ${text}`]),
  ];
  const hidden = findings.length - MOST_FINDINGS;
  const lines = [
    ...findings.slice(0, MOST_FINDINGS).flat(),
    ...(hidden > 0 ? [`and ${hidden} more, which --json and --html show`] : []),
  ];
  const heading = `  differs  ${question}: ${plainText(summary.title)}${inCalls}`;
  return [heading, ...lines.map((line) => `             ${line}`)];
}

export function openSection(report: Report): string[] {
  if (report.open.length === 0) return [];
  const [differing, same] = [true, false].map((wanted) => report.open.filter((s) => wording.differsOn(s) === wanted));
  return [
    `${wording.OPEN_HEADING}. ${wording.OPEN_EXPLANATION}`,
    ...[...same, ...differing].flatMap((summary) => questionLines(report, summary)),
  ];
}
