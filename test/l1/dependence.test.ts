/** Columns that are dependent but for rounding add nothing. Those that are only nearly so are never lost in silence. */
import { describe, expect, test } from "vitest";
import { ref, setUnitWriter } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { argumentsFor, call } from "./call.js";
import { exactOptimum } from "./exact.js";
import { brokenPromise, fit } from "./judge.js";

const unconstrained = (a: number[][], b: number[]) => ({ a, b, c: [], d: [] });
const quadratic = (sites: number[]) => sites.map((t) => [1, t, t * t]);

function expectOptimumOrDoubt(problem) {
  const result = fit(problem);
  const isDoubtful = result.status === "illConditioned";
  if (!isDoubtful) expect(brokenPromise({ ...problem, optimum: exactOptimum(problem) }, result)).toBeUndefined();
  expect(call(argumentsFor(problem)).ifail.value).toBe(isDoubtful ? 3 : 0);
  return result;
}

describe("an uncentred quadratic", () => {
  const STAMPS = unconstrained(quadratic([1.7e9 - 128, 1.7e9, 1.7e9 + 128]), [1, 0, 1]);
  const DATES = unconstrained(quadratic(times(5, (k) => 2460000.5 + k / 8)), [4, 1, 0, 1, 4]);

  test.each([STAMPS, DATES])("has rank 3, and is solved or refused", (problem) => {
    expect(exactOptimum(problem)).toBe(0);
    expect(expectOptimumOrDoubt(problem).rank).toBe(3);
  });

  test.each([
    [1.7e9, 300],
    [1.7e9, 1000],
    [2460000.5, 0.5],
    [2460000.5, 2],
  ])("from %d over %d, with noisy data, is solved or refused", (from, span) => {
    for (let seed = 0; seed < 25; seed++) {
      const random = new Random(seed);
      const shares = [0, 0.5, 1, ...times(5, () => random.uniform())];
      const b = shares.map((share) => (2 * share - 1) ** 2 + 0.2 * random.normal());
      expect(expectOptimumOrDoubt(unconstrained(quadratic(shares.map((s) => from + span * s)), b)).rank).toBe(3);
    }
  });

  test("is refused with the advice to centre it", () => {
    let printed = "";
    setUnitWriter(6, (text) => (printed += text));
    call(argumentsFor(STAMPS), { ifail: ref(-1) });
    setUnitWriter(6, null);
    expect(printed).toMatch(/centre/);
  });

  test("in the constraints does not pass for a contradiction", () => {
    const c = STAMPS.a.map((row, i) => row.map((value) => (i === 1 ? -value : value)));
    expectOptimumOrDoubt({ a: times(3, () => [1, 0, 0]), b: [1, 1, 1], c, d: [1, 0, 1] });
  });

  test("whose curvature is within rounding has rank 2", () => {
    expect(fit(unconstrained(quadratic([1.7e9 - 20, 1.7e9, 1.7e9 + 20]), [1, 0, 1])).rank).toBe(2);
  });
});

/** Each gives a row whose last column is redundant. */
const REDUNDANT = {
  "3 shares that sum to 1": (random: Random) => shares(random, 3),
  "12 shares that sum to 1": (random: Random) => shares(random, 12),
  "a dummy for every level": (random: Random) => {
    const level = random.integer(0, 3);
    return [0.1, random.integer(0, 9) / 10, ...times(4, (j) => Number(j === level))];
  },
  "two scales of temperature": (random: Random) => {
    const celsius = random.integer(-300, 400) / 10;
    return [1, celsius, (celsius * 9) / 5 + 32];
  },
  "a rounded combination": (random: Random) => {
    const row = times(6, () => random.normal());
    return [...row, dot(row, [0.1, -0.7, 3.3, 1e-3, 1 / 3, 9])];
  },
};

function shares(random: Random, count: number) {
  const parts = times(count, () => random.logUniform(0.01, 1));
  const total = parts.reduce((sum, part) => sum + part);
  return [1, ...parts.map((part) => part / total)];
}

test.each(Object.entries(REDUNDANT))("%s: the norm is that without the last column", (_name, makeRow) => {
  for (const [seed, count] of [...times(10, () => 60), 2000].entries()) {
    const random = new Random(seed);
    const a = times(count, () => makeRow(random));
    const b = a.map(() => random.normal());
    const whole = fit(unconstrained(a, b));
    const trimmed = a.map((row) => row.slice(0, -1));
    const reduced = fit(unconstrained(trimmed, b));
    expect([whole.status, whole.rank, reduced.rank]).toEqual(["optimal", a[0].length - 1, a[0].length - 1]);
    expectClose(whole.norm, reduced.norm, { relative: 1e-9 });
    expect(call(argumentsFor(unconstrained(a, b))).ifail.value).toBe(0);
  }
});

/** By fraction-free elimination, which is exact. */
function integerRank(a: number[][]) {
  let rows = a.map((row) => row.map(BigInt));
  return a[0].filter((_, j) => {
    const pivot = rows.find((row) => row[j] !== 0n);
    if (pivot !== undefined) rows = rows.map((row) => row.map((value, k) => value * pivot[j] - pivot[k] * row[j]));
    return pivot !== undefined;
  }).length;
}

test("the rank is that of `a` in any units, whatever the constraints and the status", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const [n, density] = [random.integer(1, 6), random.pick([0.15, 0.5, 1])];
    const draw = (length) => times(length, () => (random.chance(density) ? random.integer(-3, 3) : 0));
    const spanning = times(random.integer(1, n), () => draw(n));
    const whole = times(random.integer(1, 30), () => draw(spanning.length)).map((factors) =>
      times(n, (j) => spanning.reduce((sum, row, k) => sum + factors[k] * row[j], 0)),
    );
    const units = times(n, () => random.logUniform(1e-9, 1e9));
    const a = whole.map((row) => row.map((value, j) => value * units[j]));
    const c = times(random.integer(0, 3), () => draw(n));
    const { rank } = fit({ a, b: draw(a.length), c, d: draw(c.length) }, { maxSteps: random.pick([0, 99]) });
    expect(rank, `seed ${seed}`).toBe(integerRank(whole));
  }
});
