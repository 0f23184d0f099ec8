/** Makes a disagreement small: drops what it can from the case's lists, and then shortens its numbers. */

import type { Comparison } from "../../report/example.js";
import { sortOf } from "../../report/tally.js";
import type { Shape } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import { makeCase } from "./cases.js";
import { type Shrinkage, WHOLE } from "./draw.js";
import { costOf } from "./patience.js";

/** In calls. One that ends the child counts `RESTART` times its cost. */
const BUDGET = 300;
const RESTART = 15;
const DIGITS = [1, 2, 3, 5, 8];

/** Takes the rounding errors out of numbers that were computed from short ones. */
function tidied({ values, ...rest }: Call): Call {
  const tidy = (value: number): number => Number(value.toPrecision(13));
  const entries = Object.entries(values).map(([key, value]) => [
    key,
    value instanceof Float64Array ? value.map(tidy) : typeof value === "number" ? tidy(value) : value,
  ]);
  return { ...rest, values: Object.fromEntries(entries) };
}

/** The search is deterministic, so a replay arrives at the same small case. */
export async function shrink(
  shape: Shape,
  seed: number,
  found: Comparison,
  compare: (call: Call) => Promise<Comparison>,
): Promise<Comparison> {
  let best = { shrinkage: WHOLE, lists: makeCase(shape, seed).lists, comparison: found };
  let budget = BUDGET;

  async function attempt(shrinkage: Shrinkage): Promise<boolean> {
    const { call, lists } = makeCase(shape, seed, shrinkage);
    const isSmaller = lists.flat().length < best.lists.flat().length || shrinkage.digits !== undefined;
    if (budget <= 0 || !isSmaller) return false;
    const comparison = await compare(shrinkage.digits === undefined ? call : tidied(call));
    budget -= 1 + RESTART * costOf(comparison.theirs);
    if (sortOf(comparison.verdict) !== sortOf(found.verdict)) return false;
    best = { shrinkage, lists, comparison };
    return true;
  }

  function without(list: number, items: readonly number[]): Shrinkage {
    const dropped = [...best.shrinkage.dropped];
    dropped[list] = [...(dropped[list] ?? []), ...items];
    return { dropped };
  }

  /** Tries to drop runs of items, from the whole list down to single ones. */
  async function shorten(list: number): Promise<void> {
    const items = (): readonly number[] => best.lists[list] ?? [];
    for (let run = items().length; run >= 1; run = Math.floor(run / 2)) {
      for (let start = 0; start < items().length; ) {
        if (!(await attempt(without(list, items().slice(start, start + run))))) start += run;
      }
    }
  }

  for (let before = Infinity; best.lists.flat().length < before; ) {
    before = best.lists.flat().length;
    for (let list = 0; list < best.lists.length; list++) await shorten(list);
  }
  for (const digits of DIGITS) if (await attempt({ ...best.shrinkage, digits })) break;
  return best.comparison;
}
