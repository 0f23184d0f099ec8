/** Cases for the routines that recycle their shorter arrays. */

import type { Inputs } from "../../calls/describe.js";
import type { Draw } from "../../diff/draw.js";
import type { Recipe } from "../types.js";

/** Draws the array of that name, an element at a time. */
type ArrayMaker = <Item>(name: string, make: (draw: Draw) => Item) => Item[];

/** A kind with any lengths, and one for each array as the longest, in which all the others wrap round. */
export function recycledKinds(
  names: readonly string[],
  problem: (array: ArrayMaker, draw: Draw) => Inputs,
): Record<string, Recipe> {
  const withLengths =
    (lengths: (name: string) => [fewest: number, most: number]): Recipe =>
    (draw) =>
      problem((name, make) => draw.list(...lengths(name), make, 1), draw);
  const wrapping = names.map((longest) => [
    `recycled to the length of ${longest}`,
    withLengths((name) => (name === longest ? [7, 11] : [2, 5])),
  ]);
  return { recycled: withLengths(() => [1, 7]), ...Object.fromEntries(wrapping) };
}
