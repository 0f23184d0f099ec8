import { expect, it } from "vitest";
import { Patience } from "../../native-ref/checking/diff/patience.js";

const died = (kind: "hang" | "crash") => ({ values: {}, mishaps: [{ kind, text: "" }] });

it("waits less only once a hang has failed the run, and never less than slow calls need", () => {
  const patience = new Patience(30);
  patience.noteFailure(died("crash"));
  patience.charge("e02daf", died("hang"));
  expect(patience.wait(0)).toBe(30);
  patience.noteFailure(died("hang"));
  expect([0, 0.5, 20].map((slowest) => patience.wait(slowest))).toEqual([3, 5, 30]);
});
