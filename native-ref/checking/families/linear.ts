/** Dense linear algebra: chapters F01 to F07. */
import { f07adf, f07fdf, ref } from "../../../compat/index.js";
import type { Inputs } from "../calls/describe.js";
import { type Draw, times } from "../diff/draw.js";
import { excuseIfNearlySingular, judgeLeastSquares } from "./linear/conditioning.js";
import { judgeEigenvectors, judgeLu } from "./linear/judging.js";
import {
  byColumns,
  DEFINITE,
  GENERAL,
  gaussian,
  hilbert,
  indefinite,
  LOWER,
  type MatrixRecipe,
  type NumberRows,
  type Part,
  table,
  timesTransposed,
  UPPER,
  withZeroColumn,
} from "./linear/problems.js";
import {
  ask,
  type CaseGenerator,
  type CasesByFamily,
  type Probe,
  type Recipes,
  type RulesByFamily,
  sharedBy,
} from "./types.js";

type Matrices = Readonly<Record<string, MatrixRecipe>>;
type Poser = (a: NumberRows, draw: Draw) => Inputs;

function posed(pose: Poser, kinds: Matrices, errors: Matrices = {}): CaseGenerator {
  const recipes = (matrices: Matrices): Recipes =>
    Object.fromEntries(
      Object.entries(matrices).map(([kind, matrix]) => [kind, (draw: Draw) => pose(matrix(draw), draw)]),
    );
  return { kinds: recipes(kinds), errors: recipes(errors) };
}

/** The matrix and up to `sides` right-hand sides, with their sizes under each name that a family uses. */
function system(part?: Part, sides = 1, spareRows = 0): Poser {
  return (a, draw) => {
    const [n, m] = [a.length, draw.integer(1, sides)];
    const [lda, ldb] = [n + spareRows + draw.integer(0, 2), n + draw.integer(0, 2)];
    return {
      n,
      m,
      nrhs: m,
      lda,
      ia: lda,
      ldb,
      ib: ldb,
      a: byColumns(a, lda, part),
      b: byColumns(gaussian(draw, n, m), ldb),
    };
  };
}

const withUplo: Poser = (a, draw) => {
  const uplo = draw.pick(["U", "L"]);
  return { ...system(uplo === "U" ? UPPER : LOWER, 3)(a, draw), uplo };
};

const withLu: Poser = (a, draw) => {
  const [problem, ipiv] = [system(undefined, 3)(a, draw), new Int32Array(a.length)];
  f07adf(a.length, a.length, problem.a as number[], problem.lda as number, ipiv, ref());
  return { ...problem, ipiv, trans: draw.pick(["N", "T", "C"]), lwork: a.length };
};

const withCholesky: Poser = (a, draw) => {
  const problem = withUplo(a, draw);
  f07fdf(problem.uplo as string, a.length, problem.a as number[], problem.lda as number, ref());
  return problem;
};

const rectangular: Poser = (a, draw) => {
  const [m, n, lda] = [a.length, a[0].length, a.length + draw.integer(0, 2)];
  return { m, n, lda, a: byColumns(a, lda), b: times(m, () => draw.normal()), tol: draw.pick([1e-9, 1e-6, 5e-3]) };
};

function tall(draw: Draw, rank?: number): NumberRows {
  const n = draw.size(2, 7);
  const m = n + draw.integer(0, 5);
  return rank ? timesTransposed(gaussian(draw, m, rank), gaussian(draw, n, rank)) : gaussian(draw, m, n);
}

const SINGULAR = { singular: withZeroColumn };
/** Singular, but rounding leaves Cholesky's method a positive pivot. */
const UNREFINED = { unrefined: () => table(2, 2, () => 2) };
const scaledIdentity = (scale: number) => (): NumberRows => table(2, 2, (i, j) => (i === j ? scale : 0));
const gram = (a: NumberRows): NumberRows => timesTransposed(a, a);
const SYMMETRIC = { ...GENERAL, "repeated eigenvalues": (draw: Draw) => gram(gaussian(draw, 6, 2)) };

export const cases: CasesByFamily = {
  f01aa: posed(system(), GENERAL, SINGULAR),
  f01ab: posed(system(UPPER, 1, 1), DEFINITE, { indefinite, ...UNREFINED }),
  f01ad: posed(system(UPPER, 1, 1), DEFINITE, { indefinite }),
  f02aa: posed(system(LOWER), SYMMETRIC),
  f02ab: posed(system(LOWER), SYMMETRIC),
  f03aa: posed(system(), GENERAL, { ...SINGULAR, overflow: scaledIdentity(1e200), underflow: scaledIdentity(1e-200) }),
  f04aa: posed(system(undefined, 3), GENERAL, SINGULAR),
  f04ab: posed(system(UPPER, 3), DEFINITE, { indefinite, ...UNREFINED }),
  f04ae: posed(system(undefined, 3), GENERAL, { ...SINGULAR, unrefined: () => hilbert(16) }),
  f04ar: posed(system(), GENERAL, SINGULAR),
  f04as: posed(system(UPPER), DEFINITE, { indefinite, ...UNREFINED }),
  f04at: posed(system(), GENERAL, { ...SINGULAR, unrefined: () => hilbert(16) }),
  f04jg: posed(rectangular, { tall, ...GENERAL, "deficient rank": (draw) => tall(draw, draw.integer(1, 2)) }),
  f07ad: posed(rectangular, { ...GENERAL, tall, wide: (draw) => gaussian(draw, draw.size(1, 5), 6) }, SINGULAR),
  f07ae: posed(withLu, GENERAL),
  f07aj: posed(withLu, GENERAL, SINGULAR),
  f07fd: posed(withUplo, DEFINITE, { indefinite }),
  f07fe: posed(withCholesky, DEFINITE),
};

export const rules: RulesByFamily = {
  ...sharedBy("f01aa f03aa f04aa f04ae f04ar f04at", { excuseStatus: excuseIfNearlySingular() }),
  ...sharedBy("f01ab f01ad f04ab f04as f07fd", { excuseStatus: excuseIfNearlySingular(UPPER) }),
  f02ab: { judge: (_, findings) => judgeEigenvectors(findings) },
  f04jg: { judge: (_, findings) => judgeLeastSquares(findings) },
  f07ad: { excuseStatus: excuseIfNearlySingular(), judge: (_, findings) => judgeLu(findings) },
};

const plain = (a: NumberRows): Inputs => ({
  n: a.length,
  m: a.length,
  a: byColumns(a, a.length),
  b: a.map(() => 1),
  tol: 0,
});
const STEPS = table(3, 3, (i, j) => (3 * i + j + 1) / 10);

export const probes: readonly Probe[] = [
  ...ask("eigenvector-signs", ["f02ab"], ["v"], { "Hilbert's matrix of order 4": plain(hilbert(4)) }),
  ...ask("crout-factors", ["f04ar", "f03aa"], ["a"], {
    "rows (2, 100) and (1, 1), which scaling would exchange": plain([
      [2, 100],
      [1, 1],
    ]),
    "rows (1, 1) and (2, 100)": plain([
      [1, 1],
      [2, 100],
    ]),
  }),
  ...ask("near-singular", ["f04ar", "f04at", "f04jg"], [], {
    "the elements 0.1 to 0.9, of rank 2 but for rounding": plain(STEPS),
  }),
];
