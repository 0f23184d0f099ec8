import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { e02gbf, ref } from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { expectClose } from "../support/compare.js";

const { e02bc, g01kk, nag_issue_warnings } = toolbox;

// s(x) = 1 + 3x on [0, 1].
const LAMDA = Object.freeze([0, 0, 0, 0, 1, 1, 1, 1]);
const C = Object.freeze([1, 2, 3, 4, 0, 0, 0, 0]);
const EXACT = { absolute: 1e-14 };

let warnings = [];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
});
afterEach(() => {
  vi.restoreAllMocks();
  nag_issue_warnings(false);
});

describe("sizes and options", () => {
  test("an option overrides the arrays' lengths, in any letter case", () => {
    const [s, ifail] = e02bc([...LAMDA, 99], C.slice(0, 4), 0.5, 1, "NCAP7", 8);
    expectClose(s, [2.5, 3, 0, 0], EXACT);
    expect(ifail).toBe(0);
  });

  test.each([
    [[LAMDA, C, 0.5], /e02bc: the argument left is missing/],
    [[LAMDA, C, 0.5, "ncap7", 8], /e02bc: left must be an integer, but is "ncap7"/],
    [[], /e02bc: the argument lamda is missing/],
    [[LAMDA, C, 0.5, 1, "ncap", 8], /e02bc: unknown option "ncap"; it has ncap7/],
    [[LAMDA, C, 0.5, 1, "ncap7"], /the option ncap7 has no value/],
    [[LAMDA, C, 0.5, 1, "ncap7", 8, "ncap7", 8], /ncap7 is given twice/],
    [[LAMDA, C, 0.5, 1, "ncap7", 8.5], /ncap7 must be an integer/],
    [[LAMDA, C, 0.5, 1, "ncap7", 1e12], /ncap7 is 1000000000000, which is more than the arrays hold/],
    [[LAMDA, C, 0.5, 1, 8], /an extra argument must be an option's name \(ncap7\), but is 8/],
    [[LAMDA, C.slice(0, 4), 0.5, 1], /sizes that give ncap7 differ \(lamda: 8, c: 4\)/],
    [[new Float32Array(LAMDA), C, 0.5, 1], /lamda must be .* a Float32Array/],
    [[[LAMDA, LAMDA], C, 0.5, 1], /lamda must be a vector, but is 2 by 8/],
  ])("misuse %# names its cause, even when errors are warnings", (args, message) => {
    nag_issue_warnings(true);
    expect(() => e02bc(...args)).toThrow(message);
  });

  test("a number, a row and a column are all vectors", () => {
    const [pdf] = g01kk(0, [[0], [0]], 1, [[4, 8]]);
    expectClose(pdf, [0.25, 0.125], EXACT);
  });

  test("a matrix is an array of rows, which may be larger than is needed", () => {
    const x = [
      [1, 0, 9],
      [0, 4, 9],
      [9, 9, 9],
    ];
    const [logs, rank] = toolbox.g01lb(1, 2, x, [0, 0], 3, [1, 4]);
    expectClose(
      logs,
      [-0.5, -2].map((exponent) => exponent - Math.log(4 * Math.PI)),
      EXACT,
    );
    expect(rank).toBe(2);
  });

  test("a ragged or narrow matrix is refused", () => {
    expect(() => toolbox.g01lb(0, 1, [[1], [2, 3]], [0, 0], 3, [1, 1])).toThrow(/x\[1\] has length 2/);
    expect(() => toolbox.g01lb(0, 1e12, [[1], [2]], [0, 0], 3, [1, 1])).toThrow(
      /x needs 1000000000000 columns, but has 1/,
    );
  });
});

describe("messages are in the Toolbox's terms", () => {
  test("too few rows keep their code, and name no leading dimension", () => {
    expect(() => toolbox.g01lb(0, 1, [[1]], [0, 0], 3, [1, 1])).toThrow(
      expect.objectContaining({
        identifier: "NAG:error_p51",
        message: expect.stringContaining("The number of rows of x is 1"),
      }),
    );
  });

  test("misuse that the FL routine finds names the form", () => {
    expect(() => e02bc(LAMDA, [1, 2], 0.5, 1, "ncap7", 8)).toThrow(/^e02bc: c needs 4 elements, but has 2/);
  });

  test("a transposed matrix is called that", () => {
    const byEquations = [0, 1, 2, 3].map((t) => [1, t]);
    expect(() => toolbox.e02gb(4, byEquations, [1, 5, 2, 7], [0, 0], 0, () => {}, -1)).toThrow(/e looks transposed/);
  });

  test("an FL routine says that a nested matrix must be flat", () => {
    const byEquations = [0, 1, 2, 3].map((t) => [1, t]);
    const call = () =>
      e02gbf(4, 2, 4, byEquations, 2, [1, 5, 2, 7], [0, 0], 0, () => {}, -1, ref(), ref(), [], [], 99, ref());
    expect(call).toThrow("e02gbf: e must be one flat array, but is an array of 4 arrays");
  });
});

describe("outputs", () => {
  test("inputs stay as they are, and a fit's outputs go straight into an evaluator", () => {
    const [x, lamda] = [Object.freeze([0, 1, 2, 3, 4]), Float64Array.of(9, 9, 9, 9, 2, 9, 9, 9, 9)];
    const [knots, c] = toolbox.e02ba(
      x,
      x.map((u) => u ** 3),
      [1, 1, 1, 1, 1],
      lamda,
    );
    expect([Array.from(lamda), Array.from(knots)]).toEqual([
      [9, 9, 9, 9, 2, 9, 9, 9, 9],
      [0, 0, 0, 0, 2, 4, 4, 4, 4],
    ]);
    expectClose([toolbox.e02bb(knots, c, 1.5)[0], toolbox.e02bd(knots, c)[0]], [3.375, 64], { relative: 1e-13 });
  });

  test("e02gb returns e as rows and leaves the caller's start alone", () => {
    const [e, start] = [
      [
        [1, 0, 1, 1],
        [0, 1, 0, 0],
      ],
      new Float64Array(2),
    ];
    const [returned, x, k, el1n, indx, ifail] = toolbox.e02gb(4, e, [1, 5, 2, 7], start, 0, () => {}, -1);
    expectClose([...x, el1n], [2, 5, 6], EXACT);
    expect([returned, k, Array.from(indx.slice(0, k)).sort(), ifail, Array.from(start)]).toEqual([
      e,
      2,
      [2, 3],
      0,
      [0, 0],
    ]);
  });
});

describe("errors and warnings", () => {
  test("an error throws with the Toolbox's identifier", () => {
    expect(() => e02bc(LAMDA, C, 2, 1)).toThrow(
      expect.objectContaining({ identifier: "NAG:error_p2", routine: "e02bc", ifail: 2 }),
    );
    expect(() => toolbox.e02bb(LAMDA, C, 2)).toThrow(expect.objectContaining({ identifier: "NAG:error_p1" }));
    expect(() => toolbox.e02da([], [], [], [], [0], LAMDA, [], 0)).toThrow(
      expect.objectContaining({ identifier: "NAG:error_p4" }),
    );
    expect(warnings).toEqual([]);
  });

  test("outputs past the size limit give NAG:error_n999", () => {
    const lines = Float64Array.from({ length: 1e5 }, (_, i) => i / 1e5);
    const call = () => toolbox.e02df(lines, lines, LAMDA, LAMDA, new Float64Array(16));
    expect(call).toThrow(expect.objectContaining({ identifier: "NAG:error_n999" }));
  });

  test("nag_issue_warnings(true) turns it into a warning and a code", () => {
    expect([nag_issue_warnings(), nag_issue_warnings(true), nag_issue_warnings()]).toEqual([false, true, true]);
    expect(e02bc(LAMDA, C, 2, 1)[1]).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/e02bc: ifail = 2/)]);
  });

  test("invalid elements only warn", () => {
    const [pdf, ivalid, ifail] = g01kk(0, 0, [1, -1], 4);
    expect([Array.from(pdf), Array.from(ivalid), ifail]).toEqual([[0.25, Number.NaN], [0, 1], 1]);
    expect(Array.from(toolbox.g01ta("LX", 0.5, 0, 1)[1])).toEqual([0, 1]);
    expect(warnings).toHaveLength(2);
  });
});
