/** The figures as Markdown tables. */
import { type Measurement, OURS, peak, pooled, rootMeanSquare, type Series } from "./sweep.js";

/** An error this large leaves no correct digit. */
const HOPELESS = 1e15;

function figure(error: number): string {
  if (error >= HOPELESS) return "all lost";
  if (error >= 10_000) return error.toExponential(0).replace("+", "");
  return error >= 100 ? error.toFixed(0) : error.toPrecision(error < 1 ? 2 : 3);
}

function line(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function table(measurements: readonly Measurement[]): string {
  const all = pooled(measurements);
  const peers = [...all.keys()].filter((library) => library !== OURS);
  const row = (region: string, series: ReadonlyMap<string, Series>, worstInput: string): string => {
    const ours = series.get(OURS)?.errors ?? [];
    const theirs = peers.map((peer) => series.get(peer)).map((found) => (found ? figure(peak(found.errors)) : ""));
    const count = ours.length.toLocaleString("en");
    return line([region, count, figure(peak(ours)), figure(rootMeanSquare(ours)), ...theirs, worstInput]);
  };
  return [
    line(["Region", "Points", "Peak", "RMS", ...peers, "Our worst input"]),
    line(["---", "--:", "--:", "--:", ...peers.map(() => "--:"), "---"]),
    ...measurements.map(({ region, series, worstInput }) => row(region, series, worstInput)),
    row("all", all, ""),
  ].join("\n");
}

/** A function's measurements, of which the first is of its usual range. */
export interface FunctionResult {
  readonly title: string;
  readonly budget: number;
  readonly measurements: readonly Measurement[];
}

/** A row for each function, with each library's peak in the usual range and in the whole. */
export function functionTable(results: readonly FunctionResult[]): string {
  const libraries = [OURS, "SciPy", "GSL"];
  const rows = results.map(({ title, budget, measurements }) => {
    const all = pooled(measurements);
    const peaks = libraries.flatMap((library) =>
      [measurements[0].series, all]
        .map((series) => series.get(library))
        .map((found) => (found ? figure(peak(found.errors)) : "")),
    );
    return line([title, String(budget), figure(rootMeanSquare(all.get(OURS)?.errors ?? [])), ...peaks]);
  });
  const headings = ["Usual range", "Whole range", "SciPy, usual", "whole", "GSL, usual", "whole"];
  return [line(["Function", "Budget", "RMS", ...headings]), line(["---", ...Array(8).fill("--:")]), ...rows].join("\n");
}
