/** Builds a report from any number of calls in constant memory. */
import { QUESTIONS, type QuestionId } from "../checking/compare/questions.js";
import type { Verdict } from "../checking/compare/types.js";
import { type Comparison, exampleOf } from "./example.js";
import { countIn } from "./histogram.js";
import { signed } from "./sign-off.js";
import type { Origin, ProbeResult, QuestionSummary, Report, RoutineSummary } from "./types.js";

const MOST_EXAMPLES = 3;
const MOST_WARNINGS = 50;

export type Heading = Pick<Report, "command" | "library" | "seed" | "cases">;

/** Disagreements of one sort have the same first kind of difference, in the same argument. */
export function sortOf({ differences: [first] }: Pick<Verdict, "differences">): string | undefined {
  return first && `${first.kind} ${first.argument}`;
}

/** Whether no result was held to a tolerance, as when a solver never converges. Its error codes may have agreed. */
function isAllOpen({ open, disagreed, shares }: RoutineSummary): boolean {
  return open > 0 && disagreed === 0 && Object.keys(shares).length === 0;
}

export class Tally {
  readonly #heading: Heading;
  readonly #routines = new Map<string, RoutineSummary>();
  readonly #questions = new Map<string, QuestionSummary>();
  readonly #absent: string[] = [];
  readonly #notCompared: Record<string, string> = {};
  readonly #warnings: string[] = [];

  constructor(heading: Heading) {
    this.#heading = heading;
  }

  /** Whether a disagreement would be kept as an example, and so is worth shrinking. */
  wantsExample({ call, verdict }: Comparison): boolean {
    const { examples } = this.#routine(call.routine);
    return (
      !verdict.agrees && examples.length < MOST_EXAMPLES && examples.every((kept) => sortOf(kept) !== sortOf(verdict))
    );
  }

  /** @param shown a smaller call with the same disagreement, to stand for this one */
  add(comparison: Comparison, origin: Origin, shown = comparison): void {
    const { call, verdict } = comparison;
    const summary = this.#routine(call.routine);
    if (this.wantsExample(comparison)) summary.examples.push(exampleOf(shown, origin));
    summary.calls++;
    if (!verdict.agrees) {
      const [{ kind }] = verdict.differences;
      summary.disagreed++;
      summary.kinds[kind] = (summary.kinds[kind] ?? 0) + 1;
    } else if (verdict.open.length > 0) summary.open++;
    else summary.agreed++;
    this.#measure(summary, comparison, origin);
    for (const { question, text } of verdict.open) {
      const entry = this.#question(question);
      entry.calls++;
      if (entry.examples.some(({ routine }) => routine === call.routine)) continue;
      entry.examples.push({ routine: call.routine, ...origin, text });
    }
  }

  addProbe(question: QuestionId, result: ProbeResult): void {
    this.#question(question).probes.push(result);
  }

  addAbsent(routine: string): void {
    this.#absent.push(routine);
  }

  addNotCompared(routine: string, reason: string): void {
    this.#notCompared[routine] = reason;
  }

  skip(routine: string, cases: number, reason: string): void {
    this.#routine(routine).notRun += cases;
    this.warn(reason);
  }

  warn(text: string): void {
    if (this.#warnings.length < MOST_WARNINGS && !this.#warnings.includes(text)) this.#warnings.push(text);
  }

  report(trace?: Report["trace"]): Report {
    const routines = [...this.#routines.values()];
    const compared = routines.some((summary) => !isAllOpen(summary) && summary.calls > 0)
      ? "agree"
      : "nothing compared";
    // Replay names every open call as a gap.
    for (const { routine } of this.#heading.command === "diff" ? routines.filter(isAllOpen) : [])
      this.addNotCompared(routine, "all its results fell on open points");
    const report: Report = {
      format: 1,
      ...this.#heading,
      result: routines.some(({ disagreed }) => disagreed > 0) ? "disagree" : compared,
      routines,
      absent: this.#absent,
      notCompared: this.#notCompared,
      open: Object.keys(QUESTIONS).flatMap((id) => this.#questions.get(id) ?? []),
      warnings: this.#warnings,
      ...(trace && { trace }),
    };
    return signed(structuredClone(report));
  }

  #measure(summary: RoutineSummary, comparison: Comparison, origin: Origin): void {
    const { share, relative, agrees } = comparison.verdict;
    if (share === undefined) return;
    countIn(summary.shares, share);
    countIn(summary.relatives, relative);
    if (agrees && summary.agreeing) countIn(summary.agreeing, relative);
    if (agrees && (summary.nearest === undefined || share > summary.largestShare)) {
      summary.nearest = exampleOf(comparison, origin);
    }
    // JSON has no infinity.
    summary.largestShare = Math.max(summary.largestShare, Math.min(share, Number.MAX_VALUE));
  }

  #routine(routine: string): RoutineSummary {
    let summary = this.#routines.get(routine);
    if (summary === undefined) {
      const counts = { calls: 0, agreed: 0, open: 0, disagreed: 0, notRun: 0, kinds: {} };
      summary = { routine, ...counts, largestShare: 0, shares: {}, relatives: {}, agreeing: {}, examples: [] };
      this.#routines.set(routine, summary);
    }
    return summary;
  }

  #question(question: QuestionId): QuestionSummary {
    const { basis, title } = QUESTIONS[question];
    const summary = this.#questions.get(question) ?? { question, basis, title, probes: [], calls: 0, examples: [] };
    this.#questions.set(question, summary);
    return summary;
  }
}
