/** Golden rows end with the nearest double, the true value's distance from it in units, and the unit. */
import { expect } from "vitest";
import { errorOf } from "../../bench/accuracy/sweep.js";
import { golden } from "../support/golden.js";

export const regionsOf = (name: string) => Object.entries<number[][]>(golden(name).regions);

export function expectWithinUnits(results: ArrayLike<number>, rows: number[][], budget: number) {
  expect(results.length).toBe(rows.length);
  rows.forEach((row, i) => {
    const [nearest, residual, unit] = row.slice(-3);
    expect(errorOf(results[i], [nearest, residual, unit]), `at ${row.slice(0, -3)}`).toBeLessThanOrEqual(budget);
  });
}
