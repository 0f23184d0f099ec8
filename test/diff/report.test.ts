import { describe, expect, it } from "vitest";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { Patience } from "../../native-ref/checking/diff/patience.js";
import { gammaProblem } from "../../native-ref/checking/families/gamma-density.js";
import { renderHtml, renderJson, renderText, Tally } from "../../native-ref/report/index.js";
import { times } from "../support/arrays.js";
import { judged } from "./support.js";

const call = describeCall(
  "g01kkf",
  gammaProblem(
    0,
    times(500, (i) => 1 + i / 100),
    [2],
    [1],
  ),
);
const offBy = (error: number) =>
  judged(call, (values) => {
    (values.pdf as Float64Array)[300] *= 1 + error;
  });
const [exact, close, biased, notANumber] = [0, 3e-15, 3e-8, Number.NaN].map(offBy);

function reportOf(comparisons: (typeof exact)[], repeats = 1) {
  const tally = new Tally({ command: "replay", library: { name: "Some library" } });
  for (let i = 0; i < repeats; i++) for (const comparison of comparisons) tally.add(comparison, { label: `call ${i}` });
  return tally.report();
}

describe("a report", () => {
  const report = reportOf([exact, close, biased, notANumber]);

  it("counts calls, and bins each by the decade of its largest difference", () => {
    expect(report.routines).toMatchObject([{ calls: 4, agreed: 2, disagreed: 2, kinds: { value: 2 } }]);
    expect(report.routines[0].relatives).toEqual({ exact: 1, "-15": 1, "-8": 1, "20": 1 });
    expect([[], [close], [biased]].map((calls) => reportOf(calls).result)).toEqual([
      "nothing compared",
      "agree",
      "disagree",
    ]);
  });

  it("shows the element that differs among its neighbours, and cuts long inputs", () => {
    const [{ outputs, inputs }] = report.routines[0].examples;
    expect(outputs.filter(({ differs }) => differs).map(({ name }) => name)).toEqual(["pdf[300]"]);
    expect(outputs.map(({ name }) => name)).toContain("pdf[299]");
    expect(inputs.x).toMatch(/and 436 more\]$/);
  });

  it("survives JSON, and renders the same from it", () => {
    const copy = JSON.parse(renderJson(report));
    expect([renderText(copy), renderHtml(copy)]).toEqual([renderText(report), renderHtml(report)]);
  });

  it("does not grow with the number of calls", () => {
    const withoutCounts = (repeats: number) =>
      renderJson(reportOf([exact, close, biased], repeats)).replace(/\d+/g, "0");
    expect(withoutCounts(50_000)).toBe(withoutCounts(1));
  });

  it("is one page with nothing to run or fetch, which plots many calls but not a few", () => {
    const page = renderHtml(reportOf([exact, close, biased, notANumber], 3));
    const bars = [...page.matchAll(/<rect class="(\w+)".*?>(\d+)<\/text><text.*?>(.*?)</g)].map((bar) =>
      bar.slice(1).join(" "),
    );
    expect(bars).toEqual(["exact 3 all", "under 3 14", "over 6 disagree"]);
    expect(renderHtml(report)).not.toContain("<svg");
    expect(page).not.toMatch(/<script|<link|src=|url\(|href="[^#]|NaN"/);
  });

  it("has no row outside a table", () => {
    const page = renderHtml(reportOf([exact, close, biased, notANumber], 3));
    expect(page).toContain("<h3>Routines</h3>");
    expect(page.replace(/<table[\s\S]*?<\/table>/g, "")).not.toContain("<tr");
  });
});

it("a library that always hangs costs three timeouts in two routines, and then one in each", () => {
  const patience = new Patience(30);
  const timeouts = ["a", "b", "c", "d"].map((routine) => {
    let count = 0;
    for (; !patience.hasGivenUp(routine); count++)
      patience.charge(routine, { values: {}, mishaps: [{ kind: "hang", text: "" }] });
    return count;
  });
  expect(timeouts).toEqual([3, 3, 1, 1]);
});
