/** What the person who approves a port needs to know, in plain words. The page and the terminal share it. */

import { findRoutine, leafArguments } from "../../compat/description/index.js";
import { describeProduct } from "../loader/product.js";
import { packageVersion } from "../package-path.js";
import { shellWord } from "../shell-word.js";
import { byDigits } from "./histogram.js";
import type { Report, RoutineSummary } from "./types.js";
import { counted, differsOn, listed, total, unitOf } from "./wording.js";

type Applying = readonly (readonly [when: unknown, text: string])[];

function applying(entries: Applying): string[] {
  return entries.flatMap(([when, text]) => (when ? text : []));
}

/** What this run left unchecked, and another could check. */
export function gapsOf(report: Report): string[] {
  const { command, trace, port, absent, notCompared = {} } = report;
  const [lacking = [], left] = [trace?.lacking, Object.keys(notCompared)];
  const [open, notRun] = [total(report, "open"), total(report, "notRun")];
  return [
    ...applying([
      [port?.slip && port.slip.kind !== "output", "Everything after the first difference"],
      [lacking.length, `NAG routines that the program can call and nag-shim lacks: ${listed(lacking)}`],
      [trace?.isCut, `The rest of the program's run: the trace is cut short at call ${trace?.calls}`],
      [
        port && !port.output && !port.slip,
        "The code after the last call, and all that the port prints. Give --output to compare the printed numbers",
      ],
      [absent.length, `${counted(absent.length, "routine")} that the library lacks: ${listed(absent)}`],
      [left.length, `${counted(left.length, "routine")} that could not be compared: ${listed(left)}`],
      [notRun, `${counted(notRun, "case")} left out, since the library kept stopping, crashing or hanging`],
      [
        open > 0 && command === "replay",
        `${counted(open, "call")} whose answers differ where NAG's manual leaves the answer open`,
      ],
    ]),
    ...(trace?.uncompared ?? []).map(
      ({ routine, calls, reason }) => `${counted(calls, "call")} of ${routine}: ${reason}`,
    ),
    ...(port?.unchecked ?? []),
  ];
}

/** As in "d01ajf (abserr, w, iw)". */
function methodDependent({ routine }: RoutineSummary): string[] {
  const described = findRoutine(routine);
  const names = described ? leafArguments(described).flatMap(({ algorithmic, name }) => (algorithmic ? name : [])) : [];
  return names.length > 0 ? [`${routine} (${names.join(", ")})`] : [];
}

/** A recorded call that agrees in fewer digits is named, since the port will then print other numbers. */
const FEW_DIGITS = 6;

function roughlyAgreeing({ routine, agreeing = {} }: RoutineSummary): string[] {
  const [digits] = byDigits(agreeing)[0] ?? [Infinity];
  return digits < FEW_DIGITS ? [`${routine} (${counted(digits, "digit")})`] : [];
}

/** What no run of this kind can show. */
export function limitsOf({ command, trace, port, routines }: Report): string[] {
  const unjudged = port ? [] : routines.flatMap(methodDependent);
  const rough = command === "replay" ? routines.flatMap(roughlyAgreeing) : [];
  return applying([
    [trace, "Other data, and paths through the program that this run did not take"],
    [trace?.isOurs, "Agreement with the NAG Library: nag-shim itself gave the recorded answers"],
    [trace && !trace.lacking, "Whether the program calls NAG routines that nag-shim lacks: an old trace does not say"],
    [port && !trace?.isOurs, "nag-shim's routines, since the port got the recorded answers: replay checks those"],
    [port?.output, "Printed words, and results that are neither passed to a routine nor printed, such as files"],
    [port?.withState.length, `Workspaces that carry state between calls of ${listed(port?.withState ?? [])}`],
    [unjudged.length, `Outputs that depend on the method: ${listed(unjudged)}`],
    [rough.length, `Later digits of results that are sensitive or near zero, and agree only roughly: ${listed(rough)}`],
    [command === "replay", "Most outputs after an error, and routines that print, tell the time or hold settings"],
    [command === "replay", "The port's own code: verify checks that"],
    [
      command === "diff",
      "Any program or port: the cases are nag-shim's own. Replay and verify check a program's calls",
    ],
  ]);
}

/** Adds what every finished report has. */
export function signed(report: Report): Report {
  return { ...report, date: new Date().toISOString().slice(0, 10), version: packageVersion(), gaps: gapsOf(report) };
}

export interface Judgement {
  readonly tone: "good" | "open" | "bad";
  readonly headline: string;
  readonly text: string;
}

function successText(report: Report): string {
  const { port, trace, routines } = report;
  const all = `${counted(total(report, "calls"), unitOf(report))} of ${counted(routines.length, "routine")}`;
  if (port !== undefined) {
    const callbacks = port.callbacks > 0 ? `, and gave the same answers in ${counted(port.callbacks, "callback")}` : "";
    const printed = port.output ? ` It printed the same ${counted(port.output.numbers, "number")}.` : "";
    return `The port made the original's ${all}, with the same data${callbacks}.${printed}`;
  }
  const points = report.open.filter(differsOn).length;
  const open = points > 0 ? ` The two differ on ${counted(points, "point")} that NAG's manual leaves open.` : "";
  return `nag-shim agrees with ${trace?.isOurs ? "its own recorded answers" : "the library"} in ${all}.${open}`;
}

function failureText(report: Report): string {
  const slip = report.port?.slip;
  if (slip?.kind === "output") return "The port makes the original's calls, but prints other numbers.";
  const where = slip?.call === undefined ? "" : ` at call ${slip.call} of ${report.trace?.calls}`;
  if (slip !== undefined) return `The port ${slip.kind === "failure" ? "fails" : "departs from the original"}${where}.`;
  const culprits = report.routines.filter(({ disagreed }) => disagreed > 0).map(({ routine }) => routine);
  const all = counted(total(report, "calls"), unitOf(report));
  return `nag-shim and the library disagree in ${total(report, "disagreed").toLocaleString("en-US")} of ${all}, in ${listed(culprits)}.`;
}

export function judgementOf(report: Report): Judgement {
  if (report.result === "disagree") return { tone: "bad", headline: "Failed", text: failureText(report) };
  if (report.result === "nothing compared")
    return { tone: "bad", headline: "Nothing was compared", text: "This run shows nothing either way." };
  const gaps = gapsOf(report).length;
  const headline = gaps > 0 ? `Passed with ${counted(gaps, "gap")}` : "Passed";
  return { tone: gaps > 0 ? "open" : "good", headline, text: successText(report) };
}

export function titleOf({ port, trace, library }: Report): string {
  return port
    ? `The port of ${trace?.program ?? "a program"} against its original`
    : `nag-shim against ${library.name}`;
}

export function factsOf({ trace, port, library, date, version, cases, seed }: Report): [string, string][] {
  const product = describeProduct(library) || (trace?.isOurs ? "" : "it states no Mark or product code");
  const run = trace?.date ? `, run on ${trace.date.slice(0, 10)}` : "";
  const facts: [string, string | undefined | false][] = [
    ["Program", trace && `${trace.program ?? "not named in the trace"}${run}`],
    ["Port", port?.command.map((word) => shellWord(word)).join(" ")],
    ["Library", [library.name, product].filter(Boolean).join("; ")],
    ["Cases", cases !== undefined && `up to ${cases} for each routine, from seed ${seed}`],
    ["Output", port?.output?.file],
    ["Tolerance", port && `${port.tolerance} of the largest number in each argument`],
    ["Checked", date && `on ${date}, by nag-shim ${version}`],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}
