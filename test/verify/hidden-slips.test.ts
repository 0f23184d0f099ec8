/** Ports that go wrong in a real run, although all that they pass to a routine is right. */
import { describe, expect, it } from "vitest";
import { d02cjw, ref, setUnitWriter } from "../../compat/index.js";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { comparePrinted } from "../../native-ref/checking/verify/printed.js";
import { placesInPort } from "../../native-ref/checking/verify/site.js";
import { eventsOf, follow } from "./in-process.js";

setUnitWriter(6, () => {});

describe("a callback of d02cjf", () => {
  const fcn = (_, y, f) => f.set([-y[0], y[0]]);
  function output(xsol) {
    xsol.value += 0.5;
  }
  const problem = { x: 0, xend: 1, n: 2, y: [1, 0], tol: 1e-4, relabs: "M", fcn, output, g: "d02cjw" };
  const events = eventsOf(describeCall("d02cjf", problem), 1, { fcn, output });
  const slipWith = (fcn, output) =>
    follow(events, (nag) => nag.d02cjf(ref(0), 1, 2, [1, 0], fcn, 1e-4, "M", output, d02cjw, [], ref(1))).slip;

  it("may not add to an output that it has not cleared", () => {
    const adding = (_, y, f) => f.set([-y[0], f[1] + y[0]]);
    expect([slipWith(fcn, output), slipWith(adding, output)]).toMatchObject([undefined, { argument: "f", index: 1 }]);
  });

  it("loses the values in an array that it keeps", () => {
    const kept = [];
    slipWith(fcn, (xsol, y) => kept.push(y) && output(xsol));
    expect(kept.map(String)).toEqual(["NaN,NaN", "NaN,NaN", "NaN,NaN"]);
  });
});

describe("where a routine stopped the original", () => {
  function slipAfter(x, ifail, status) {
    const [call, exit] = eventsOf(describeCall("s14abf", { x }));
    const events = [call, { ...exit, hasReturned: false, outcome: undefined }];
    return follow(events, (nag) => nag.s14abf(x, ref(ifail)), { ending: { status, signal: 0 } }).slip?.text;
  }

  it("the port may fail, whatever the original's status", () => {
    expect([slipAfter(-1, 0, 1), slipAfter(-1, 0, 0)]).toEqual([undefined, undefined]);
  });

  it("the port may neither go on from the error nor meet none", () => {
    expect(slipAfter(-1, 1, 1)).toMatch(/stopped in this call with status 1, and the port ended with 0/);
    expect(slipAfter(2, 0, 0)).toMatch(/succeeds, and the original's never returned/);
  });
});

it("a fraction that passes for a printed integer leaves a gap", () => {
  const [third, rounded] = ["3.3333", "3.0000001"].map((port) => comparePrinted(port, "3", 1e-12));
  expect([third.gaps, rounded.gaps]).toEqual([[expect.stringMatching(/3.3333 in the port and 3 in/)], undefined]);
  expect(comparePrinted("3.3333", "3.", 1e-12)).toEqual({ agreed: 1 });
});

it("the call of tsx's CommonJS wrapper is no place in the port", () => {
  const stack = "Error\n at f (a.ts:1:2)\n at <anonymous> (a.ts:2:1)\n at Object.<anonymous> (a.ts:9:1)";
  expect(placesInPort(Object.assign(new Error(), { stack }))).toEqual(["a.ts:1", "a.ts:2"]);
});
