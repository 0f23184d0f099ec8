/** What counts as the same, what is only a gap, and which cause is named. */
import { describe, expect, it } from "vitest";
import { Nag_Cold, Nag_Warm, nagSpline, ref } from "../../compat/index.js";
import { describeCall } from "../../native-ref/checking/calls/describe.js";
import { performCall } from "../../native-ref/checking/calls/index.js";
import { times } from "../support/arrays.js";
import { eventsOf, follow } from "./in-process.js";

const gamma = (x) => describeCall("g01kkf", { ilog: 0, lx: x.length, x, la: 1, a: [2], lb: 1, b: [1] });
const passing =
  (x, lx = x.length) =>
  (nag) =>
    nag.g01kkf(0, lx, x, 1, [2], 1, [1], [...x], [...x], ref(1));
const against = (original, port, options = {}) => follow(eventsOf(gamma(original)), passing(port), options);

describe("reals", () => {
  it("may differ by the tolerance times the original's largest element", () => {
    const slips = [4e-12, 4.1e-12].map((error) => against([4, 1], [4, 1 + 0.99 * error]).slip?.index);
    expect(slips).toEqual([undefined, 1]);
    expect(against([4, 1], [4, 1.00001], { tolerance: 1e-5 }).slip).toBeUndefined();
    expect(against([4, 1], [4, 1 + 2 ** -52], { tolerance: 0 }).slip.index).toBe(1);
  });

  it.each([
    [[1, 2], [1, Number.NaN], 1],
    [[1, Number.NaN], [1, 2], 1],
    [[1, Number.NaN], [1, undefined], 1],
    [[1, 0], [1, null], 1],
    [[1, 2], [1, "2"], 1],
    [[1, 2], [5, 1e300], 0],
    [[1, Infinity], [2, Infinity], 0],
    [[1, Infinity], [1, -Infinity], 1],
    [[0], [1e-300], 0],
    [[Number.NaN, Infinity, 0], [Number.NaN, Infinity, -0], undefined],
  ])("%o against the port's %o", (original, port, index) => {
    expect(against(original, port).slip).toEqual(index === undefined ? undefined : expect.objectContaining({ index }));
  });

  it("that pass only beside a huge one leave a gap, and rounding does not", () => {
    const { slip, gaps } = against([1e20, 1], [1e20, 2]);
    expect([slip, gaps]).toEqual([
      undefined,
      [expect.stringMatching(/x\[1\].* is 2 in the port and 1 in .*1.00e\+20/)],
    ]);
    expect(against([1e20, 1], [1e20, 1 + 1e-15]).gaps).toEqual([]);
  });
});

it.each([
  [[0, 0, 1, 1, 2], [0, 0.5, 1, 1.5, 2], /integer division in the original/],
  [[0.5, 1.5, 2.5], [0.5, 1, 2], /the port drops a fraction/],
  [[0, 0], [1.5, 2.5], /integer division in the original, such as 1\/2/],
  // A hundred additions of 0.1 in single precision.
  [[10.000001907348633], [9.99999999999998], /single-precision variable/],
  [times(8, (i) => 0.3 * Math.trunc(i / 3)), times(8, (i) => 0.3 * (i / 3)), /integer division by 3/],
  [[1, 4, 9, 16], [4, 9, 16, 25], /off by one.*too early/],
  [[1, 4, 9, 16], [4, 9, 16, undefined], /off by one.*too early/],
  [[11, 21, 12, 22, 13, 23], [11, 12, 13, 21, 22, 23], /transposed matrix.*2 by 3/],
  [[1, 2, 3], [1, Number.NaN, 3], /never set/],
  [[1.25, 2.5, 3.75, 7.1], [1.25, 2.9, 3.75, 7.1], /^undefined/],
  [[1.25, 2.5, 3.75, 7.1], [-1.25, -2.5, -3.75, -7.1], /^undefined/],
])("the cause of %j against the port's %j is %s", (original, port, cause) => {
  expect(String(against(original, port).slip.cause)).toMatch(cause);
});

it("a size with a fraction is an integer division", () => {
  const { slip } = follow(eventsOf(gamma([1, 2])), passing([1, 2, 3], 5 / 2));
  expect(slip).toMatchObject({ argument: "lx", cause: expect.stringContaining("integer division") });
});

it("an output that is too short is misuse, even if the port catches the error", () => {
  const { result, slip } = follow(eventsOf(gamma([1, 2])), (nag) => {
    try {
      return nag.g01kkf(0, 2, [1, 2], 1, [2], 1, [1], [0], [0, 0], ref(1));
    } catch {
      return "caught";
    }
  });
  expect(result).toBe("caught");
  expect(slip).toMatchObject({ kind: "misuse", text: expect.stringContaining("pdf needs 2 elements") });
});

it("a matrix may have another leading dimension, and its padding and unused triangle are left alone", () => {
  const events = eventsOf(describeCall("f07fdf", { uplo: "L", n: 2, a: [4, 2, -7, 10], lda: 2 }));
  const a = [4, 2, 99, 98, 10, 97];
  expect(follow(events, (nag) => nag.f07fdf("lower", 2, a, 3, ref())).slip).toBeUndefined();
  expect(a).toEqual([2, 1, 99, 98, 3, 97]);
});

it("a size may differ, but not be too small for the contents of the arrays", () => {
  const line = [0, 1, 2];
  const sizes = { n: 2, k: 1, l: 1, mtot: 6, na: 4, inuxp1: 1, inuyp1: 1, nwork: 500 };
  const data = { m: [3, 3], x: [...line, ...line], y: [0, 1], f: [1, 2, 3, 2, 3, 5], w: [1, 1, 1, 1, 1, 1] };
  const call = describeCall("e02caf", { ...sizes, ...data, xmin: [0, 0], xmax: [2, 2], nux: [0], nuy: [0] });
  const slipWith = (change) =>
    follow(eventsOf(call), (nag) => performCall(nag, { ...call, values: { ...call.values, ...change } })).slip
      ?.argument;
  const changes = [{ mtot: 9, nwork: 400 }, { mtot: 5 }, { f: Float64Array.of(1, 2, 3, 2, 3, 4) }];
  expect(changes.map(slipWith)).toEqual([undefined, "mtot", "f"]);
});

it("a warm start follows a trace that lacks the library's state", () => {
  const [x, y, weights] = [times(8, (i) => i), times(8, (i) => i % 3), times(8, () => 1)];
  const problem = { m: 8, x, y, weights, nest: 12, n: 0 };
  const cold = eventsOf(describeCall("e02bec", { ...problem, start: Nag_Cold, s: 3 }));
  const warm = eventsOf(describeCall("e02bec", { ...problem, ...cold[1].outcome.values, start: Nag_Warm, s: 1 }), 2);
  for (const values of [cold[1].outcome.values, warm[0].values, warm[1].outcome.values])
    Object.assign(values, { wrk: undefined, iwrk: undefined });
  const slipWith = (comms) => {
    const spline = nagSpline();
    const fit = (nag, start, s, comm) => nag.e02bec(start, 8, x, y, weights, s, 12, ref(), comm, spline, null);
    return follow([...cold, ...warm], (nag) => [fit(nag, Nag_Cold, 3, comms[0]), fit(nag, Nag_Warm, 1, comms.at(-1))])
      .slip;
  };
  expect([slipWith([{}]), slipWith([{}, {}])?.kind]).toEqual([undefined, "misuse"]);
});

it("the port gets the recorded outputs, not ours", () => {
  const [call, exit] = eventsOf(describeCall("s14abf", { x: 1 }));
  const events = [call, { ...exit, outcome: { status: 0, values: { returned: 42 } } }];
  expect(follow(events, (nag) => nag.s14abf(1, ref(0))).result).toBe(42);
});

it("a port must pass the state that the original did", () => {
  const problem = { m: 1, n: 2, x: [1, 2], init: "S", trig: [5, 6, 7, 8] };
  const events = eventsOf(describeCall("c06fpf", problem));
  const slipWith = (trig) => follow(events, (nag) => nag.c06fpf(1, 2, [1, 2], "S", trig, [], ref(1))).slip?.text;
  expect([slipWith([5, 6, 7, 8]), slipWith([5, 6, 1, 8]), slipWith([0, 0, 0, 0])]).toEqual([
    undefined,
    expect.stringMatching(/^trig\[2\].* is 1 in the port and 7 in/),
    expect.stringContaining("trig is blank"),
  ]);
});

it("constants may be left out or added, and the calls of threads are taken in the order in which they began", () => {
  const [first, second, constant] = [
    describeCall("s14abf", { x: 2 }),
    gamma([1]),
    { routine: "x02ajf", values: {} },
  ].map((call, i) => eventsOf(call, i + 1));
  const events = [first[0], second[0], ...constant, second[1], first[1]];
  const port = (nag) => [nag.x02alf(), nag.s14abf(2, ref(0)), passing([1])(nag)];
  expect(follow(events, port).slip).toBeUndefined();
  expect(follow(events, passing([1])).slip.text).toBe("the port calls g01kkf where the original called s14abf");
});

describe("a callback", () => {
  /** The events of c05adf on [a, b], with `f` as the original's function. */
  const rootEvents = (f, a, b) => eventsOf(describeCall("c05adf", { a, b, eps: 1e-14, eta: 0, f }), 1, { f });
  const finding = (f, a, b) => (nag) => nag.c05adf(a, b, 1e-14, 0, f, ref(), ref(1));
  const f = (x) => Math.exp(-x) - 2;

  it("may round differently near its zero", () => {
    const { slip, gaps } = follow(
      rootEvents(f, -3, 1),
      finding((x) => Math.exp(-x) * (1 + 2 ** -52) - 2, -3, 1),
    );
    expect([slip, gaps]).toEqual([undefined, []]);
  });

  it("is not excused by a huge value elsewhere", () => {
    expect(
      follow(
        rootEvents(f, -50, 1),
        finding((x) => f(x) + 1e-9, -50, 1),
      ).slip.argument,
    ).toBe("the result");
  });

  it.each([
    ["returns nothing", () => {}, /the result must be a number/],
    ["throws", () => JSON.parse(""), /callback threw.*SyntaxError/],
  ])("that %s is a slip", (_, other, text) => {
    expect(follow(rootEvents(f, -3, 1), finding(other, -3, 1)).slip.text).toMatch(text);
  });

  it("may throw only where the original's never returned", () => {
    const [call, callback, answer, ...rest] = rootEvents(f, -3, 1);
    const exit = { ...rest.at(-1), hasReturned: false, outcome: undefined };
    const events = [call, callback, { ...answer, values: undefined }, exit];
    const leaving = (nag) => expect(() => finding(() => JSON.parse(""), -3, 1)(nag)).toThrow(SyntaxError);
    expect(follow(events, leaving).slip).toBeUndefined();
    expect(follow(events, finding(f, -3, 1)).slip.text).toMatch(/the original's never did/);
    // Where the trace ends instead, our routine takes over.
    expect(follow(events, finding(f, -3, 1), { ending: null }).slip).toBeUndefined();
  });

  it("of an integrator may have another limit on subintervals, if it is enough", () => {
    const problem = { f: Math.sqrt, a: 0, b: 1, epsabs: 0, epsrel: 1e-10, lw: 2000, liw: 500 };
    const events = eventsOf(describeCall("d01ajf", problem), 1, { f: Math.sqrt });
    const slipWith = (lw) =>
      follow(events, (nag) => {
        const [w, iw] = [new Float64Array(lw), new Int32Array(lw / 4)];
        nag.d01ajf(Math.sqrt, 0, 1, 0, 1e-10, ref(), ref(), w, lw, iw, lw / 4, ref(1));
      }).slip?.text;
    expect([slipWith(800), slipWith(8)]).toEqual([undefined, expect.stringMatching(/limit on subint.* 2 in the port/)]);
  });
});
