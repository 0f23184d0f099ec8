/** The F04 families. */
import { describe, expect, test } from "vitest";
import { ref } from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { exactResidual } from "../l1/exact.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import * as m from "./matrices.js";
import { GAP, gaps, input, only, output, status, stored, succeeds, vector } from "./stored.js";

const random = new Random(4);
const A = [
  [33, 16, 72],
  [-24, -10, -57],
  [-8, -4, -17],
];
const [B, X] = [
  [-359, 281, 85],
  [1, -2, -5],
];
const CROUT = [33, 16 / 33, 24 / 11, -24, 18 / 11, -17 / 6, -8, -4 / 33, 1 / 9];
const upperOnly = (a: m.Matrix) => only(a, (i, j) => i <= j);

/** Each square solver on one right-hand side. After a fault, all its arrays must be as they were. */
function solve(name: string, matrix: m.Matrix, side: number[]) {
  const n = side.length;
  const isDefinite = name === "f04ab" || name === "f04as";
  const given = isDefinite ? upperOnly(matrix) : matrix;
  const a = name === "f04ae" || name === "f04at" ? input(given) : stored(given);
  const [b, c, aa, bb] = [input(m.columnOf(side)), output(n, 1), output(n, n), output(n, 1)];
  const args = {
    f04aa: [...a.pair, ...b.pair, n, 1, ...c.pair, []],
    f04ar: [...a.pair, b.values, n, c.values, []],
    f04ae: [...a.pair, ...b.pair, n, 1, ...c.pair, [], ...aa.pair, ...bb.pair],
    f04at: [...a.pair, b.values, n, c.values, ...aa.pair, [], []],
    f04ab: [...a.pair, ...b.pair, n, 1, ...c.pair, [], ...bb.pair],
    f04as: [...a.pair, b.values, n, c.values, [], []],
  }[name];
  const code = status(`${name}f`, ...args);
  if (code !== 0) expect([a, c, aa, bb].map(({ rows }) => rows())).toEqual([given, gaps(n, 1), gaps(n, n), gaps(n, 1)]);
  return { code, x: c.rows().flat(), a: a.rows(), aa: aa.rows() };
}

test.each(["f04aa", "f04ar", "f04ae", "f04at"])("%s leaves Crout's factors, with the unit diagonal in U", (name) => {
  const { code, x, a, aa } = solve(name, A, B);
  expect(code).toBe(0);
  expectClose(x, X, { relative: 1e-12 });
  expectClose((/[et]$/.test(name) ? aa : a).flat(), CROUT, { relative: 1e-13 });
});

test("f04arc stores by rows, and x may be b", () => {
  const [a, b] = [stored(A, { rowMajor: true }), vector(B)];
  succeeds("f04arc", 3, ...a.pair, b.values, b.values);
  expectClose(b.get(), X, { relative: 1e-12 });
  expectClose(a.rows().flat(), CROUT, { relative: 1e-13 });
});

test("f04aaf has a small scaled residual for several right-hand sides, solved in place", () => {
  const [matrix, sides] = [m.gaussian(random, 53, 53), m.gaussian(random, 53, 3)];
  const b = stored(sides);
  succeeds("f04aaf", ...stored(matrix).pair, ...b.pair, 53, 3, ...b.pair, []);
  m.expectResidual(m.product(matrix, b.rows()), sides, m.norm(matrix) * m.norm(b.rows()));
});

test.each(["f04ab", "f04as"])("%s keeps the upper triangle, and puts L below it", (name) => {
  const factor = [
    [2, 0, 0],
    [1, 3, 0],
    [-1, 5, 4],
  ];
  const matrix = m.product(factor, m.transpose(factor));
  const { x, a } = solve(name, matrix, m.product(matrix, m.columnOf(X)).flat());
  expect(x).toEqual(X);
  expect(a).toEqual(m.table(3, 3, (i, j) => (i > j ? factor : matrix)[i][j]));
});

describe.each(golden("linear/refined").cases)("refinement: $name", ({ a, sides, solutions, definite }) => {
  const expectFull = (x: number[], exact: number[]) =>
    expectClose(x, exact, { absolute: 1e-15 * Math.max(...exact.map(Math.abs)) });

  test.each(definite ? ["f04as", "f04at"] : ["f04at"])("%s gives the exact solution, in any units", (name) => {
    for (const [ofA, ofB] of [
      [1, 1],
      [2 ** 1010, 2 ** 960],
      [2 ** -960, 2 ** -990],
      [2 ** -900, 2 ** 60],
    ]) {
      for (const [k, side] of sides.entries()) {
        const { code, x } = solve(name, m.scaled(a, ofA), m.scaled([side], ofB)[0]);
        expect(code).toBe(0);
        expectFull(x, m.scaled([solutions[k]], ofB / ofA)[0]);
      }
    }
  });

  test("both columns at once, with the exact residuals", () => {
    const n = a.length;
    const [b, c, bb] = [input(m.transpose(sides)), output(n, 2), output(n, 2)];
    if (definite) succeeds("f04abf", ...stored(upperOnly(a)).pair, ...b.pair, n, 2, ...c.pair, [], ...bb.pair);
    else succeeds("f04aef", ...input(a).pair, ...b.pair, n, 2, ...c.pair, [], ...output(n, n).pair, ...bb.pair);
    for (const [k, x] of m.transpose(c.rows()).entries()) {
      expectFull(x, solutions[k]);
      const exact = a.map((row, i) => -exactResidual(row, x, sides[k][i]));
      expectClose(m.transpose(bb.rows())[k], exact, { absolute: 1e-29 * m.norm(m.columnOf(x)), relative: 1e-15 });
    }
  });
});

describe("codes", () => {
  const [plain, refined] = [
    ["f04aa", "f04ar"],
    ["f04ae", "f04at", "f04ab", "f04as"],
  ];

  test.each([...plain, ...refined])("%s gives 1 for a singular matrix, or one that is not finite", (name) => {
    expect(
      solve(
        name,
        m.table(2, 2, () => 1),
        [1, 2],
      ).code,
    ).toBe(1);
    for (const bad of [NaN, Infinity]) {
      for (const at of [0, 1, 2, 4, 5, 8]) {
        expect(
          solve(
            name,
            m.table(3, 3, (i, j) => (3 * i + j === at ? bad : +(i === j))),
            X,
          ).code,
        ).toBe(1);
      }
    }
  });

  test.each(refined)("%s gives 2 where refinement fails", (name) => {
    expect(solve(name, m.eye(2), [1, NaN]).code).toBe(2);
    expect(solve(name, m.diagonal([1e-300, 1]), [1e300, 1]).code).toBe(2);
    expect([1, 2]).toContain(solve(name, m.hilbert(16), new Array(16).fill(1)).code);
    expect(solve(name, m.eye(2), [0, 0])).toMatchObject({ code: 0, x: [0, 0] });
  });

  test.each(plain)("%s gives 1 if the solution overflows, and propagates NaN in b", (name) => {
    expect(solve(name, m.diagonal([1, 1e-300]), [1, 1e300]).code).toBe(1);
    expect(solve(name, m.eye(2), [NaN, NaN])).toMatchObject({ code: 0, x: [NaN, NaN] });
  });

  test("an indefinite matrix is 1 for Cholesky's method", () => {
    expect(solve("f04as", m.diagonal([1, -1]), [1, 2]).code).toBe(1);
  });

  test("sizes are checked before arrays, and no equations is no work", () => {
    const codes = (n: number, lead: number) => [
      status("f04aaf", [], lead, [], lead, n, 1, [], lead, []),
      status("f04arf", [], lead, [], n, [], []),
      status("f04aef", [], lead, [], lead, n, 1, [], lead, [], [], lead, [], lead),
      status("f04atf", [], lead, [], n, [], [], lead, [], []),
      status("f04abf", [], lead, [], lead, n, 1, [], lead, [], [], lead),
      status("f04asf", [], lead, [], n, [], [], []),
      status("f04arc", n, [], lead, [], []),
    ];
    expect(codes(-1, 1)).toEqual([2, 2, 3, 3, 3, 3, "NE_INT_ARG_LT"]);
    expect(codes(3, 2)).toEqual([2, 2, 3, 3, 3, 3, "NE_2_INT_ARG_LT"]);
    expect(codes(0, 1)).toEqual([0, 0, 0, 0, 0, 0, "NE_INT_ARG_LT"]);
    expect(status("f04arc", 1, [0], 1, [1], [0])).toBe("NE_SINGULAR");
  });

  test("past the size limit the code is -999", () => {
    const n = 10_001;
    const [a, b] = [new Float64Array(n * n), new Float64Array(n)];
    expect([status("f04arf", a, n, b, n, b, []), status("f04asf", a, n, b, n, b, [], [])]).toEqual([-999, -999]);
    expect(status("f02aaf", a, 5001, 5001, b, [])).toBe(-999);
  });
});

describe("f04jgf", () => {
  function fit(matrix: m.Matrix, side: number[], tol: number) {
    const [rows, n] = [matrix.length, matrix[0].length];
    const [a, b, work] = [stored(matrix), vector(side), vector(gaps(1, n + 1)[0])];
    const [svd, sigma, irank] = [ref(false), ref(GAP), ref(GAP)];
    const code = status("f04jgf", rows, n, ...a.pair, b.values, tol, svd, sigma, irank, work.values, 4 * n);
    const scalars = { code, svd: svd.value, sigma: sigma.value, rank: irank.value };
    return { ...scalars, x: b.get().slice(0, n), a: a.rows().slice(0, n), work: work.get() };
  }
  const VALUES = [4, 2, 0.01];
  const matrix = m.withSingularValues(random, 6, VALUES);
  const side = m.gaussian(random, 1, 6)[0];
  const condition = Math.hypot(...VALUES) * Math.hypot(...VALUES.map((value) => 1 / value));

  test("without the SVD it leaves U and the condition number, and the residual is orthogonal to A", () => {
    const { x, a, work, sigma, ...rest } = fit(matrix, side, 0.999 / condition);
    expect(rest).toEqual({ code: 0, svd: false, rank: 3 });
    expectClose(work[3], condition, { relative: 1e-12 });
    m.expectResidual(m.product(m.transpose(m.upper(a)), m.upper(a)), m.product(m.transpose(matrix), matrix));
    const residuals = matrix.map((row, i) => exactResidual(row, x, side[i]));
    expectClose(m.product([residuals], matrix)[0], [0, 0, 0], { absolute: 1e-12 });
    expectClose(sigma, Math.hypot(...residuals) / Math.sqrt(3), { relative: 1e-13 });
  });

  test("the SVD may still find full rank, and its right vectors are rows", () => {
    const { x, a, work, ...rest } = fit(matrix, side, 1.001 / condition);
    expect(rest).toMatchObject({ svd: true, rank: 3 });
    expectClose(x, fit(matrix, side, 0).x, { relative: 1e-11 });
    expectClose(work.slice(0, 3), VALUES, { absolute: 1e-14 });
    const images = m.product(matrix, m.transpose(a));
    m.expectResidual(m.product(m.transpose(images), images), m.diagonal(VALUES.map((value) => value ** 2)));
  });

  test("only singular values strictly above tol times the largest count", () => {
    expect(fit(m.diagonal([4, 1]), [8, 3], 0.25)).toMatchObject({ svd: true, rank: 1, x: [2, 0], sigma: 3 });
    expect(fit(m.diagonal([4, 1]), [8, 3], 0.24)).toMatchObject({ svd: true, rank: 2, x: [2, 3], sigma: 0 });
    expect(fit(m.diagonal([0, 0]), [1, 7], 0.1)).toMatchObject({ svd: true, rank: 0, x: [0, 0], sigma: 5 });
  });

  test.each([-1, 0, 1, 5, NaN])("a tol of %d means 2^-53", (tol) => {
    expect([1e-15, 1e-17].map((small) => fit(m.diagonal([1, small]), [1, 1], tol).rank)).toEqual([2, 1]);
  });

  test("codes", () => {
    expect(fit([[1], [NaN]], [1, 2], 0)).toMatchObject({ code: 2, x: [1], a: [[1]], rank: GAP });
    for (const [rows, n, lda, lwork] of [
      [1, 0, 1, 4],
      [1, 2, 2, 8],
      [2, 1, 1, 4],
      [2, 2, 2, 7],
    ]) {
      expect(status("f04jgf", rows, n, [], lda, [], 0, ref(false), ref(), ref(), [], lwork)).toBe(1);
    }
  });
});

test("the Toolbox forms take rows, and return their outputs in order", () => {
  const [c, aa, bb, ifail] = toolbox.f04ae(A, m.columnOf(B));
  expect([c, bb.flat().map(Math.abs), ifail]).toEqual([m.columnOf(X), [0, 0, 0], 0]);
  expectClose(aa.flat(), CROUT, { relative: 1e-13 });
  expect([...toolbox.nag_linsys_real_square_solve_1rhs(A, B)[0]]).toEqual(X);
  expect(() => toolbox.f04ae(A, B)).toThrow("f04ae: ifail = 3. The number of rows of b is 1");
});

test("f04jgf takes an array as the cell for svd", () => {
  const svd = [false, false];
  expect(status("f04jgf", 2, 2, [1, 1, 1, 1], 2, [1, 1], 1e-8, svd, ref(), ref(), [0, 0, 0], 8)).toBe(0);
  expect(svd).toEqual([true, false]);
});
