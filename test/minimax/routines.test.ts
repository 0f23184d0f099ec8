import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { blank, cl, fl, UNTOUCHED } from "../polynomial/support.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

/** Solves in FL, or in CL with that order. The spare rows and columns hold NaN. */
function solve(family, rows, side, order = undefined, spare = 1) {
  const [m, n, isL1] = [rows.length, rows[0].length, family === "e02ga"];
  const [height, width] = isL1 ? [m + 2, n + 2] : [n + 3, m + 1];
  const at = (i, j) => (isL1 ? rows[i]?.[j] : rows[j]?.[i]) ?? NaN;
  const lda = order === undefined ? height + spare : height;
  const a = times(lda * width, (k) =>
    order === nag.Nag_RowMajor ? at(Math.floor(k / width), k % width) : at(k % lda, Math.floor(k / lda)),
  );
  const [b, x, relerr, norm, rank] = [[...side, UNTOUCHED], blank(n + 2), nag.ref(0.1), nag.ref(), nag.ref()];
  const outputs = [x, norm, rank, nag.ref()];
  const calls = {
    e02gaf: () => fl(nag.e02gaf, m, a, lda, b, n + 2, 0, ...outputs, []),
    e02gac: () => cl(nag.e02gac, order, m, a, b, n + 2, 0, ...outputs),
    e02gcf: () => fl(nag.e02gcf, m, n, width, lda, a, b, 0, relerr, ...outputs),
    e02gcc: () => cl(nag.e02gcc, order, m, n, a, b, 0, relerr, ...outputs),
  };
  const code = calls[family + (order === undefined ? "f" : "c")]();
  return { code, b, x, norm: norm.value, rank: rank.value, relerr: relerr.value };
}

const sumOf = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0);

describe.each([
  ["e02ga", "l1", sumOf],
  ["e02gc", "minimax", largest],
])("%s", (family, key, normOf) => {
  test.each(golden("polynomial/norms").cases)("reaches HiGHS's norm in every layout: $name", (given) => {
    const { a, b, rank } = given;
    const [fit, n] = [solve(family, a, b), a[0].length];
    const residuals = a.map((row, i) => row.reduce((rest, value, j) => rest - value * fit.x[j], b[i]));
    expectClose([fit.norm, normOf(residuals)], [given[key], given[key]], { relative: 1e-11 });
    expectClose([...fit.b, ...fit.x.subarray(n)], [...residuals, UNTOUCHED, UNTOUCHED, UNTOUCHED], { absolute: 1e-13 });
    expect(fit.rank).toBe(rank);
    expect(rank < n ? [1] : given.name.startsWith("general") ? [0] : [0, 1]).toContain(fit.code);
    for (const order of [nag.Nag_ColMajor, nag.Nag_RowMajor]) {
      expect(solve(family, a, b, order)).toEqual({ ...fit, code: fit.code && nag.NE_NON_UNIQUE });
    }
  });

  test.each([
    [3, "fewer equations than unknowns", [[[1, 2]], [1]]],
    [3, "no unknowns", [[[]], [1]]],
    [3, "a short leading dimension", [[[1]], [1], undefined, -1]],
    [
      2,
      "NaN in A",
      [
        [[1], [NaN]],
        [1, 2],
      ],
    ],
    [
      2,
      "an infinite b",
      [
        [[1], [1]],
        [1, Infinity],
      ],
    ],
    [nag.NE_BAD_PARAM, "no order", [[[1]], [1], 0]],
  ])("gives code %i for %s, and writes nothing", (code, _, args) => {
    expect(solve(family, ...args)).toMatchObject({ code, b: [...args[1], UNTOUCHED], x: blank(args[0][0].length + 2) });
  });

  test("gives code 2 if x overflows", () => {
    expect(solve(family, [[1e-300], [1e-300], [1e-300]], [1e300, 2e300, 3e300]).code).toBe(2);
  });
});

test("e02gc solves in full, whatever relerr allows", () => {
  const { code, relerr, norm } = solve("e02gc", [[1], [1]], [1, 3]);
  expect([code, relerr]).toEqual([0, 0]);
  expectClose(norm, 1, { absolute: 1e-15 });
});

test("e02ga warns just when two vertices are optimal, for lines through tied whole numbers", () => {
  const small = fc.integer({ min: 0, max: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(small, small), { minLength: 2, maxLength: 9 }), (points) => {
      const lines = points.flatMap(([s, u]) =>
        points.filter(([t]) => t > s).map(([t, v]) => [(6 * (u * t - v * s)) / (t - s), (6 * (v - u)) / (t - s)]),
      );
      const norms = lines.map(([c, d]) => sumOf(points.map(([t, v]) => 6 * v - c - d * t)));
      const optima = new Set(lines.filter((_, k) => norms[k] === Math.min(...norms)).map(String));
      const { code } = solve(
        "e02ga",
        points.map(([t]) => [1, t]),
        points.map(([, v]) => v),
      );
      expect(code).toBe(optima.size === 1 ? 0 : 1);
    }),
    { numRuns: 300 },
  );
});
