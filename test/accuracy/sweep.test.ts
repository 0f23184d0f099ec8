import { expect, test } from "vitest";
import { table } from "../../bench/accuracy/report.js";
import { errorOf, measure } from "../../bench/accuracy/sweep.js";

test("an error counts from the true value, not from its nearest double", () => {
  expect(errorOf(1 + Number.EPSILON, [1, 0.25, Number.EPSILON])).toBe(0.75);
  expect(errorOf(1, [1, 0.25, Number.EPSILON])).toBe(0.25);
});

test.each([NaN, Infinity, null, undefined])("the result %s is over every budget", (value) => {
  expect(errorOf(value, [1, 0, 1])).toBe(Infinity);
});

test("the table gives the peak, the RMS, each peer's peak and the worst input", () => {
  const subject = { compute: (inputs) => inputs, describe: (inputs, i) => `x = ${inputs[i]}` };
  const truths = [0, 0].map(() => [10, 0, 1]);
  const batch = { inputs: [11, 17], truths, axis: [1, 2], peers: { Peer: [10, null] } };
  const text = table([measure(subject, { name: "region", batches: [batch] })]);
  expect(text).toContain("| region | 2 | 7.00 | 5.00 | all lost | x = 17 |");
});
