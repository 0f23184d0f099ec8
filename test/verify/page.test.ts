/** The sign-off page, from reports that are made by hand. */
import { expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { renderHtml, renderText } from "../../native-ref/report/index.js";
import { gapsOf } from "../../native-ref/report/sign-off.js";

const summary = (routine, agreeing = { exact: 1, "-16": 3, "-10": 1 }) => ({
  ...{ routine, calls: 5, agreed: 5, open: 0, disagreed: 0, notRun: 0, kinds: {}, examples: [] },
  ...{ largestShare: 0.1, shares: { "-1": 5 }, relatives: agreeing, agreeing },
});
const trace = { format: 2, program: "fit", isOurs: false, calls: 5, isCut: false, lacking: [], uncompared: [] };
const port = { command: ["node", "fit.js"], status: 0, tolerance: 1e-12, callbacks: 0, withState: [], unchecked: [] };
const released = {
  ...{ format: 1, command: "replay", library: { name: "Some library" }, result: "agree" },
  ...{ routines: [{ ...summary("e02baf"), agreeing: undefined }], absent: [], open: [], warnings: [] },
};
const passing = {
  ...released,
  ...{ command: "verify", date: "2031-02-03", version: "7.8.9", routines: [summary("e02baf")], trace },
  library: { name: "Some library", mark: "30.2", productCode: "NLL6I302BL" },
  port: { ...port, output: { file: "fit.out", numbers: 3 } },
};

const toneOf = (report) => /class="verdict (\w+)"/.exec(renderHtml(report))[1];
const firstScreen = (report) =>
  renderHtml(report)
    .replace(/^.*<body>|<section.*$/gs, "")
    .replace(/<.*?>/g, "|");

it("says first who, what, when, the verdict, the digits and what was not checked", () => {
  const pieces = ["Passed.", "|fit|", "node fit.js", "Mark 30.2, product NLL6I302BL", "2031-02-03", "nag-shim 7.8.9"];
  for (const piece of [...pieces, "Not checked"]) expect(firstScreen(passing)).toContain(piece);
  // A relative difference below 1e-15 leaves 15 digits, and one below 1e-9 leaves 9.
  expect(firstScreen(passing)).toMatch(/e02baf\|Weighted least squares .*?\|5\|15\|9\n/);
  expect(toneOf(passing)).toBe("good");
});

it.each([
  [{ trace: { ...trace, lacking: ["e04ucf"] } }, /lacks: e04ucf/],
  [{ trace: { ...trace, isCut: true } }, /cut short at call 5/],
  [{ port }, /after the last call/],
  [{ port: { ...passing.port, unchecked: ["Something"] } }, /Something/],
  [
    { ...released, port: undefined, trace: { ...trace, uncompared: [{ routine: "d02cjf", reason: "why", calls: 2 }] } },
    /2 calls of d02cjf: why/,
  ],
  [{ ...released, port: undefined, routines: [{ ...summary("e02baf"), open: 1 }] }, /leaves the answer open/],
  [{ ...released, port: undefined, command: "diff", absent: ["g01kkf"] }, /library lacks: g01kkf/],
])("a run with a gap is not green: %#", (change, gap) => {
  const report = { ...passing, ...change };
  expect([toneOf(report), gapsOf(report)]).toEqual(["open", [expect.stringMatching(gap)]]);
  expect(firstScreen(report)).toMatch(gap);
});

it("renders a report of the first release, and one that compared nothing is red", () => {
  expect(firstScreen(released)).toContain("|5|15|9\n");
  expect(toneOf({ ...released, result: "nothing compared", routines: [] })).toBe("bad");
});

it("keeps users' text as text", () => {
  const text = '<script>"\x1b[2J';
  const slip = {
    kind: "value",
    text,
    callback: text,
    call: 1,
    routine: text,
    cause: text,
    places: [text],
    lines: [text],
  };
  const report = {
    ...{ ...passing, result: "disagree", library: { name: text, mark: text, path: text } },
    trace: { ...trace, program: text, date: text, lacking: [text] },
    port: {
      ...port,
      command: [text],
      output: { file: text },
      unchecked: [text],
      slip: { ...slip, rows: [{ name: text, ours: text, library: "1" }] },
    },
  };
  const [page, plain] = [renderHtml(report), renderText(report)];
  expect(page).not.toContain("<script");
  expect((page + plain).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

it("with every routine, goes by chapter and stays small, and a passing diff prints a screenful", () => {
  const report = { ...released, command: "diff", routines: ROUTINES.map(({ name }) => summary(name)) };
  expect(firstScreen(report).split("\n").length).toBeLessThan(35);
  expect(renderHtml(report).length / ROUTINES.length).toBeLessThan(200);
  expect(renderText(report, { brief: true }).split("\n").length).toBeLessThan(24);
  for (const whole of [renderText(report), renderHtml(report)])
    expect(ROUTINES.filter(({ name }) => !whole.includes(name))).toEqual([]);
});
