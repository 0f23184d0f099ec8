import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { solveEquations } from "../../src/index.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { formula } from "../support/formulas.js";
import { golden } from "../support/golden.js";

const { ref } = nag;
const SENTINEL = -7;

const LISTS = {
  c05nbf: "xtol none zero",
  c05qbf: "xtol none none",
  c05ncf: "xtol maxfev ml mu epsfcn diag mode factor nprint nfev fjac ld r lr qtf none",
  c05qcf: "xtol maxfev ml mu epsfcn mode diag factor nprint nfev fjac r qtf none none",
  c05pbf: "fjac ld xtol none zero",
  c05rbf: "fjac xtol none none",
  c05pcf: "fjac ld xtol maxfev diag mode factor nprint nfev njev r lr qtf none",
  c05rcf: "fjac xtol maxfev mode diag factor nprint nfev njev r qtf none none",
};
const NAMES = Object.keys(LISTS);
const EXPERTS = NAMES.filter((name) => name[4] === "c");

/** Calls any of the eight on one problem. `watch` sees each call of fcn, and may return a value for iflag. */
function solve(name: string, { f, derivative, start }, changes = {}, watch = (_task, _x, _fvec) => undefined) {
  const n = start.length;
  const ld = LISTS[name].includes("ld") ? n + 2 : n;
  const [fvec, fjac, r, qtf] = [n, ld * n, (n * (n + 1)) / 2, n].map((length) => Array(length).fill(SENTINEL));
  const all = {
    ...{ n, x: [...start], fvec, fjac, ld, r, lr: r.length, qtf, diag: Array(n).fill(1), none: [], zero: 0 },
    ...{ xtol: 1e-8, maxfev: 200 * (n + 1), ml: n - 1, mu: n - 1, epsfcn: 0, mode: 2, factor: 100, nprint: 0 },
    ...{ nfev: ref(0), njev: ref(0), ifail: ref(1), ...changes },
  };
  const hasJacobian = /[pr]/.test(name);
  const fcn = (_, x, values, ...rest) => {
    const iflag = rest.at(-1);
    if (hasJacobian && iflag.value === 2) {
      for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) rest[0][j * ld + i] = derivative(x, i, j);
    } else if (iflag.value > 0) values.set(f(x));
    iflag.value = watch(iflag.value, [...x], [...values]) ?? iflag.value;
  };
  Reflect.get(nag, name)(fcn, all.n, all.x, fvec, ...LISTS[name].split(" ").map((key) => all[key]), all.ifail);
  return { ...all, ifail: all.ifail.value, nfev: all.nfev.value, njev: all.njev.value };
}

const BROYDEN = {
  f: (x) => x.map((u, i) => (3 - 2 * u) * u + 1 - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0)),
  derivative: (x, i, j) => (i === j ? 3 - 4 * x[i] : i === j + 1 ? -1 : i === j - 1 ? -2 : 0),
  start: Array(9).fill(-1),
};
const PRINTED = [-0.5707, -0.6816, -0.7017, -0.7042, -0.7014, -0.6919, -0.6658, -0.596, -0.4164];
const scalar = (f, slope, start) => ({ f: ([x]) => [f(x)], derivative: ([x]) => slope(x), start: [start] });

describe("MINPACK's test problems", () => {
  // From far away, and at a singular root, the path depends on every rounding.
  const isChaotic = (name, factor) =>
    /singular|trigonometric/.test(name) || (factor > 1 && /Chebyquad|variably/.test(name));

  test.each(golden("solvers/minpack").cases)(
    "$name has MINPACK's code, count and solution",
    ({ name, f, start, runs }) => {
      const residuals = formula("x", f);
      for (const { factor, mode, code, nfev, x } of runs) {
        const problem = { f: (v) => residuals((j) => v[j - 1] ?? 0), start: start.map((value) => factor * value) };
        const ours = solve("c05qcf", problem, { mode, epsfcn: 1e-14 });
        expect(ours.fvec).toEqual(problem.f(ours.x));
        if (ours.ifail === 0) expect(Math.hypot(...ours.fvec)).toBeLessThan(1e-7);
        if (isChaotic(name, factor)) continue;
        expect([ours.ifail, ours.nfev]).toEqual([code === 1 ? 0 : code, nfev]);
        expectClose(ours.x, x, { absolute: 1e-8 });
      }
    },
  );
});

describe("the eight routines", () => {
  test.each(NAMES)("%s gives NAG's printed solution and residual", (name) => {
    const { x, fvec, ifail } = solve(name, BROYDEN);
    expectClose([...x, Math.hypot(...fvec) * 1e8, ifail], [...PRINTED, 1.1926, 0], { absolute: 5e-5 });
  });

  test.each(EXPERTS)("%s gives an orthogonal Q, and R by rows, whose product is near the Jacobian", (name) => {
    const { x, fvec, fjac, ld, r, qtf, diag } = solve(name, BROYDEN, { mode: 1, diag: Array(9).fill(Number.NaN) });
    const q = times(9, (j) => fjac.slice(j * ld, j * ld + 9));
    const rows = times(9, (i) => [...Array(i).fill(0), ...r.splice(0, 9 - i)]);
    const cells = (value) => times(81, (k) => value(k % 9, Math.floor(k / 9)));
    expectClose(
      cells((i, j) => dot(q[i], q[j])),
      cells((i, j) => Number(i === j)),
      { absolute: 1e-14 },
    );
    expectClose(
      cells((i, j) =>
        dot(
          q.map((column) => column[i]),
          rows.map((row) => row[j]),
        ),
      ),
      cells((i, j) => BROYDEN.derivative(x, i, j)),
      { absolute: 1.5 },
    );
    expectClose(
      qtf,
      q.map((column) => dot(column, fvec)),
      { absolute: 1e-20 },
    );
    expectClose(diag[4], Math.sqrt(54), { relative: 1e-6 });
    expect(fjac.filter((_, k) => k % ld >= 9)).toEqual(Array(9 * (ld - 9)).fill(SENTINEL));
  });

  test("counts leave out monitoring, which sees the current point at every nprint-th iteration and at the end", () => {
    const seen = [];
    const { nfev, njev, x } = solve("c05rcf", BROYDEN, { nprint: 4 }, (task, at, fvec) => {
      if (task !== 1) expect(fvec).toEqual(BROYDEN.f(at));
      seen.push(task === 0 ? at : task);
    });
    expect([nfev, njev, seen.map((one) => (one.length ? 0 : one)).join("")]).toEqual([11, 1, "1201111011110110"]);
    expect([seen[2], seen.at(-1)]).toEqual([BROYDEN.start, x]);
  });

  test("a band makes differences cheaper, and they are flagged 2", () => {
    const tasks = [];
    solve("c05ncf", BROYDEN, { ml: 1, mu: 2 }, (task) => void tasks.push(task));
    expect(tasks.join("")).toMatch(/^122221{10}$/);
  });

  test.each(NAMES)("%s stops when asked, with the last accepted pair", (name) => {
    let calls = 0;
    const { ifail, x, fvec } = solve(name, BROYDEN, {}, () => (++calls === 12 ? -3 : undefined));
    expect([ifail, calls, fvec]).toEqual([/[np]/.test(name) ? -3 : name[4] === "b" ? 5 : 6, 12, BROYDEN.f(x)]);
    expect(x).not.toEqual(BROYDEN.start);
  });

  test.each([
    [{ n: 0 }, 11],
    [{ xtol: -1 }, 12],
    [{ factor: 0 }, 14],
    [{ diag: Array(9).fill(0) }, 15],
    [{ ml: -1 }, 16],
    [{ mu: -1 }, 17],
    [{ maxfev: 0 }, 18],
  ])("%j is code %i, and 1 under the old name", (change, code) => {
    expect(["c05qcf", "c05ncf"].map((name) => solve(name, BROYDEN, change))).toMatchObject(
      [code, 1].map((ifail) => ({ ifail, x: BROYDEN.start })),
    );
  });

  test("only the current names check mode, and only the old ones have ldfjac and lr", () => {
    const calls = [
      ["c05rcf", { mode: 3 }],
      ["c05pcf", { mode: 3 }],
      ["c05pbf", { ld: 8 }],
      ["c05pcf", { lr: 44 }],
    ];
    expect(calls.map(([name, change]) => solve(name, BROYDEN, change).ifail)).toEqual([13, 0, 1, 1]);
  });

  test("the warnings", () => {
    const noRoot = scalar(
      (x) => x * x + 1,
      (x) => 2 * x,
      1,
    );
    expect(solve("c05qcf", BROYDEN, { maxfev: 12 })).toMatchObject({ ifail: 2, nfev: 12 });
    expect(
      solve(
        "c05rbf",
        scalar(
          (x) => x * x - 2,
          (x) => 2 * x,
          3,
        ),
        { xtol: 0 },
      ).ifail,
    ).toBe(3);
    expect(["c05rbf", "c05rcf"].map((name) => solve(name, noRoot).ifail)).toEqual([4, 5]);
  });

  test.each([
    [
      "there is no root",
      scalar(
        (x) => (x - 1e6) ** 2 + 1,
        (x) => 2 * (x - 1e6),
        1e6 + 5,
      ),
    ],
    ["a wild trial spoils the Jacobian", scalar((x) => Math.exp(x) - 2, Math.exp, -5)],
    [
      "the root is outside the domain",
      scalar(
        (x) => (x > 1.5 ? Number.NaN : x - 3),
        () => 1,
        1,
      ),
    ],
  ])("a trust region that shrinks because %s is no success", (_, problem) => {
    expect(["c05qbf", "c05rbf"].map((name) => solve(name, problem).ifail)).toEqual([4, 4]);
  });

  test("a Jacobian that was far flatter than at the root does not hide success: 14 calls, as in SciPy", () => {
    const problem = scalar(
      (x) => x ** 5 - 2,
      (x) => 5 * x ** 4,
      1e-3,
    );
    expect(solve("c05rcf", problem)).toMatchObject({ ifail: 0, nfev: 14 });
  });

  test("a trial outside the domain only shortens the step", () => {
    const { ifail, x } = solve("c05qbf", scalar(Math.log, undefined, 10));
    expectClose([ifail, ...x], [0, 1], { relative: 1e-8 });
  });
});

describe("solveEquations", () => {
  test("the estimate and the tolerance cover the error on seeded systems with unknowns of mixed scale", () => {
    const random = new Random(1);
    for (let trial = 0; trial < 200; trial++) {
      const n = random.integer(1, 8);
      const root = times(n, () => random.logUniform(1e-3, 1e3));
      const a = times(n, (i) => times(n, (j) => (i === j ? n : random.uniform(-0.9, 0.9))));
      const f = (x) => a.map((row) => row.reduce((sum, aij, j) => sum + aij * Math.sinh(x[j] / root[j] - 1), 0));
      const slopes = (x) => a.map((row) => row.map((aij, j) => (aij * Math.cosh(x[j] / root[j] - 1)) / root[j]));
      const jacobian = random.pick([undefined, slopes, (x) => slopes(x).flat()]);
      const tolerance = random.logUniform(1e-11, 1e-3);
      const { status, x, error } = solveEquations(f, {
        start: root.map((u) => u * random.uniform(0.2, 3)),
        jacobian,
        tolerance,
      });
      expect(status).toBe("converged");
      expectClose(x, root, { absolute: error });
      expectClose(x, root, { relative: Math.sqrt(n) * tolerance });
    }
  });

  test("valueTolerance ends the slow approach to a singular root at the origin", () => {
    const f = ([x, y]) => [x * x * x, x + y];
    const { status, x, error } = JSON.parse(
      JSON.stringify(solveEquations(f, { start: [1, 1], valueTolerance: 1e-12 })),
    );
    expect(status).toBe("converged");
    expectClose(x, [0, 0], { absolute: error });
  });

  test("results of the wrong shape are refused", () => {
    expect(() => solveEquations(() => [1], { start: [1, 2] })).toThrow("the result of f must have length 2");
    expect(() => solveEquations((x) => x, { start: [1, 2], jacobian: () => [[1, 0], [0]] })).toThrow(
      "row 1 of the result of jacobian",
    );
  });
});
