/** The digits of agreement, by routine or by chapter. */

import { CHAPTERS } from "../../compat/description/chapters.js";
import { findRoutine } from "../../compat/description/index.js";
import { plainText } from "../described.js";
import { byDigits, merged } from "./histogram.js";
import type { Report, RoutineSummary } from "./types.js";
import { counted } from "./wording.js";

/** With more routines than this, the summary goes by chapter. */
export const MOST_ROUTINES_LISTED = 24;

export interface DigitsRow {
  readonly name: string;
  readonly purpose: string;
  readonly calls: number;
  readonly disagreed: number;
  /** In the median agreeing call, and in the worst. */
  readonly typical: string;
  readonly fewest: string;
}

function rowOf(name: string, purpose: string, summaries: readonly RoutineSummary[]): DigitsRow {
  const sum = (field: "calls" | "disagreed"): number => summaries.reduce((all, one) => all + one[field], 0);
  const bins = byDigits(merged(summaries.map(({ agreeing, relatives }) => agreeing ?? relatives)));
  let left = bins.reduce((all, [, count]) => all + count, 0) / 2;
  const median = bins.find(([, count]) => {
    left -= count;
    return left <= 0;
  });
  const [typical, fewest] = [median, bins[0]].map((bin) => (!bin ? "-" : bin[0] === Infinity ? "all" : String(bin[0])));
  return { name, purpose, calls: sum("calls"), disagreed: sum("disagreed"), typical, fewest };
}

export function routineRow(summary: RoutineSummary): DigitsRow {
  return rowOf(summary.routine, plainText(findRoutine(summary.routine)?.purpose ?? ""), [summary]);
}

export function summaryRows({ routines }: Report): DigitsRow[] {
  if (routines.length <= MOST_ROUTINES_LISTED) return routines.map(routineRow);
  const chapterOf = ({ routine }: RoutineSummary): string => (routine[0] === "s" ? "s" : routine.slice(0, 3));
  return [...new Set(routines.map(chapterOf))].sort().map((chapter) => {
    const own = routines.filter((summary) => chapterOf(summary) === chapter);
    return rowOf(chapter, `${CHAPTERS[chapter] ?? "Others"}: ${counted(own.length, "routine")}`, own);
  });
}
