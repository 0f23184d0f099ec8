/** Seeded small problems of every hard kind, each with its optimum from exact arithmetic. */
import { Random } from "../../native-ref/checking/random.js";
import { dot, times } from "../support/arrays.js";
import { exactOptimum, type Problem } from "./exact.js";

export interface Solved extends Problem {
  optimum: number;
  /** Of the optimum, where the data were rounded after it was found. */
  uncertainty?: number;
  /** It may be that no vector of doubles is near enough to the optimum. */
  mayNeedMoreDigits?: boolean;
  /** The optimum over x of ordinary size, where the true one may need terms of 1e200 to cancel. */
  ordinaryOptimum?: () => number;
}

export const splitOffLast = (rows: number[][]) =>
  [rows.map((row) => row.slice(0, -1)), rows.map((row) => row[row.length - 1])] as const;
const solved = (problem: Problem): Solved => ({ ...problem, optimum: exactOptimum(problem) });

/** Small integers, with zeros, repeated and dependent rows, ties, equalities, bounds, and at times no feasible point. */
function integers(random: Random): Problem {
  const n = random.integer(1, 5);
  const [range, density] = [random.pick([1, 1, 2, 3, 10]), random.pick([0.4, 0.7, 1])];
  const entry = () => (random.chance(density) ? random.integer(-range, range) : 0);
  const isDeficient = n > 2 && random.chance(0.25);
  const point = times(n, entry);
  const a: number[][] = [];
  for (let i = random.integer(1, 10); i > 0; i--) {
    const row = a.length > 0 && random.chance(0.2) ? [...random.pick(a)] : times(n, entry);
    if (isDeficient) row[n - 1] = row[0] - 2 * row[1];
    a.push(row);
  }
  const [noise, conflict] = [random.pick([0, 0.3, 1]), random.pick([0, 0, 0.3])];
  const isHomogeneous = random.chance(0.1);
  const b = a.map((row) => (isHomogeneous ? 0 : dot(row, point) + (random.chance(noise) ? random.integer(-3, 3) : 0)));
  const inside = random.chance(0.3) ? point : times(n, entry);
  const [c, d]: [number[][], number[]] = [[], []];
  for (let i = random.pick([0, 1, 2, 4, 6]); i > 0; i--) {
    const [unit, sign] = [random.integer(0, n - 1), random.pick([1, 1, -1])];
    const row = random.chance(0.4) ? times(n, (j) => (j === unit ? sign : 0)) : times(n, entry);
    const bound = dot(row, inside) - (random.chance(conflict) ? -1 : random.pick([0, 0, 1, 2]));
    const factors = random.chance(0.2) ? [1, -random.integer(1, 3)] : [1];
    c.push(...factors.map((factor) => row.map((value) => factor * value)));
    d.push(...factors.map((factor) => factor * bound));
  }
  return { a, b, c, d, start: times(n, random.chance(0.5) ? () => 0 : () => random.integer(-5, 5)) };
}

function reals(random: Random, columnScale = () => 1): Problem {
  const scales = times(random.integer(1, 4), columnScale);
  const a = times(random.integer(scales.length, 8), () => scales.map((scale) => scale * random.normal()));
  const c = times(random.integer(0, 5), () => scales.map(() => (random.chance(0.8) ? random.normal() : 0)));
  return { a, b: a.map(() => random.normal()), c, d: c.map(() => random.normal() - 0.5) };
}

/** A change of units keeps the optimum, though rounding blurs the ties and the dependencies. */
function inOtherUnits(random: Random, reach: number): Solved {
  const { a, b, c, d, start = [], optimum } = solved(integers(random));
  const scale = () => random.logUniform(1 / reach, reach);
  const [columns, rows, data] = [start.map(scale), c.map(scale), scale()];
  return {
    a: a.map((row) => row.map((value, j) => value * columns[j])),
    b: b.map((value) => value * data),
    c: c.map((row, i) => row.map((value, j) => value * columns[j] * rows[i])),
    d: d.map((value, i) => value * data * rows[i]),
    start: random.chance(0.5) ? start : start.map((value, j) => (value * data) / columns[j]),
    optimum: optimum * data,
    uncertainty: d.some((bound) => bound > 0) ? 1e-15 * data * Math.max(...d.map(Math.abs)) : 0,
  };
}

function weighted(random: Random, bits: number): Solved {
  const problem = integers(random);
  const weights = problem.a.map(() => 2 ** random.integer(-bits, bits));
  const a = problem.a.map((row, i) => row.map((value) => value * weights[i]));
  return solved({ ...problem, a, b: problem.b.map((value, i) => value * weights[i]) });
}

function polynomial(random: Random): Solved {
  const n = random.integer(2, 6);
  const [from, to] = random.pick([
    [0, 1],
    [-1, 1],
    [0, 1000],
    [5, 10],
  ]);
  const points = times(n + random.integer(0, 4), (i) => from + ((to - from) * (i + random.uniform(0, 0.5))) / 10);
  const c = random.chance(0.5) ? [] : points.map((t) => times(n, (j) => (j === 0 ? 0 : j * t ** (j - 1))));
  const b = points.map((_, i) => i + random.normal());
  return solved({ a: points.map((t) => times(n, (j) => t ** j)), b, c, d: c.map(() => 0) });
}

/** One more column, a combination of the others. The optimum stays, but for rounding. */
function withDependentColumn(random: Random): Solved {
  const problem = solved(random.chance(0.5) ? integers(random) : reals(random));
  const factors = problem.a[0].map(() => random.normal());
  const widen = (row: number[]) => [...row.map((value) => 0.1 * value), dot(row, factors)];
  return { ...problem, a: problem.a.map(widen), c: problem.c.map(widen), start: undefined };
}

/** Adds |x_j| ≤ bound. */
function boxed<Given extends Problem>(problem: Given, bound: number): Given {
  const n = problem.a[0].length;
  const box = [1, -1].flatMap((sign) => times(n, (i) => times(n, (j) => (i === j ? sign : 0))));
  return { ...problem, c: [...problem.c, ...box], d: [...problem.d, ...box.map(() => -bound)] };
}

function withDistantBounds(random: Random): Solved {
  return boxed(solved(integers(random)), random.pick([1e6, 1e20, 1e100, Number.MAX_VALUE]));
}

function atTheEndOfTheRange(random: Random): Solved {
  const { a, b, c, d, optimum } = solved(integers(random));
  const [entries, data] = random
    .pick([
      [1000, 1000],
      [-1000, -1000],
      [-1060, -1000],
      [0, 1000],
      [0, -1000],
      [500, -450],
    ])
    .map((e) => 2 ** e);
  const scaled = (rows: number[][]) => rows.map((row) => row.map((value) => value * entries));
  return {
    a: scaled(a),
    b: b.map((value) => value * data),
    c: scaled(c),
    d: d.map((value) => value * data),
    optimum: optimum * data,
  };
}

function withOneHugeEntry(random: Random): Solved {
  const problem = integers(random);
  const row = random.pick([...problem.a, problem.b]);
  row[random.integer(0, row.length - 1)] = random.pick([1, -1]) * random.pick([1e9, 1e200]);
  const dwarfsItsColumn = problem.a.flat().some((entry) => Math.abs(entry) === 1e200);
  const ordinaryOptimum = dwarfsItsColumn ? () => exactOptimum(boxed(problem, 1e100)) : undefined;
  return { ...solved(problem), mayNeedMoreDigits: true, ordinaryOptimum };
}

const KINDS = {
  "small integers": (random: Random) => solved(integers(random)),
  "random reals": (random: Random) => solved(reals(random)),
  "units from 0.1 to 10": (random: Random) => inOtherUnits(random, 10),
  "units from 1e-6 to 1e6": (random: Random) => inOtherUnits(random, 1e6),
  "units from 1e-100 to 1e100": (random: Random) => inOtherUnits(random, 1e100),
  "equations weighted from 1e-6 to 1e6": (random: Random) => weighted(random, 20),
  "equations weighted from 1e-30 to 1e30": (random: Random) => ({ ...weighted(random, 100), mayNeedMoreDigits: true }),
  "columns scaled in the equations alone": (random: Random) => {
    const reach = random.pick([1e3, 1e6, 1e30]);
    return solved(reals(random, () => random.logUniform(1 / reach, reach)));
  },
  "a far start": (random: Random) => {
    const problem = solved(integers(random));
    const size = random.pick([1e3, 1e8, 1e15, 1e30, 1e100, 1e300]);
    return { ...problem, start: problem.a[0].map(() => size * random.pick([0, 1, -1, random.normal()])) };
  },
  "outliers of 1e15": (random: Random) => {
    const problem = integers(random);
    return solved({ ...problem, b: problem.b.map((value) => (random.chance(0.2) ? 1e15 * random.normal() : value)) });
  },
  "polynomial columns": polynomial,
  "a column that is dependent but for rounding": withDependentColumn,
  "bounds that stand for none": withDistantBounds,
  "data near overflow or underflow": atTheEndOfTheRange,
  "constraints far larger or smaller than the data": (random: Random) => {
    const problem = integers(random);
    const scale = 2 ** random.pick([-200, -50, -30, 20, 30, 50, 200]);
    return { ...solved({ ...problem, d: problem.d.map((value) => value * scale) }), mayNeedMoreDigits: true };
  },
  "entries of any size from 1e-6 to 1e6": (random: Random) => {
    const { a, b, c, d } = reals(random);
    const spread = (row: number[]) => row.map((value) => value * random.logUniform(1e-6, 1e6));
    return { ...solved({ a: a.map(spread), b: spread(b), c: c.map(spread), d: spread(d) }), mayNeedMoreDigits: true };
  },
  "one huge entry in the equations": withOneHugeEntry,
};

export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];

export function smallProblem(kind: Kind, seed: number): Solved {
  return KINDS[kind](new Random(seed));
}
