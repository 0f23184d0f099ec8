import { finiteCopy } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newIntegers } from "../base/memory.js";
import { firstAtOrAbove } from "./knots.js";

/** The sites of an interpolation in increasing order, and the index that each had. At least two, finite and distinct. */
export function sortSites(name: string, values: ArrayLike<number>): { sites: Float64Array; indices: Int32Array } {
  const sites = finiteCopy(name, values);
  if (sites.length < 2) throw new ArgumentError(name, values, "have at least 2 elements");
  const indices = newIntegers(sites.length);
  for (let i = 0; i < sites.length; i++) indices[i] = i;
  if (sites.every((site, i) => i === 0 || sites[i - 1] < site)) return { sites, indices };

  const unsorted = finiteCopy(name, values);
  sites.sort();
  indices.fill(-1);
  unsorted.forEach((site, i) => {
    const place = firstAtOrAbove(sites, site);
    if (indices[place] >= 0) throw new ArgumentError(`${name}[${i}]`, site, `differ from ${name}[${indices[place]}]`);
    indices[place] = i;
  });
  return { sites, indices };
}
