/** Two sorts that are known only from their callers, so the names of their arguments are ours. */
import { orderOf } from "../../../src/sorting/order.js";
import { sortInPlace } from "../../../src/sorting/sort.js";
import type { CallOf, Family } from "../../description/family.js";
import { copyReals } from "../../runtime/arrays.js";

export function specs(): Record<string, Family> {
  return {
    m01aj: {
      purpose: "Sorts real numbers into ascending order, and tells where each came from",
      notes: "Equal values keep their order, and NaN goes last.",
      core: "sortingOrder",
      arguments: {
        a: "inout real[n]: The numbers",
        w: "work real[nw]",
        ind: "out integer[n]: The position, counted from 1, that each sorted number had on entry",
        indw: "work integer[nw]",
        n: "integer: Number of elements",
        nw: "integer: Length of the workspaces; any value will do",
      },
      errors: { emptyArray: "1‡ require[n >= 1]" },
      toolbox: false,
    },
    m01an: {
      purpose: "Sorts real numbers into ascending order",
      notes: "NaN goes last.",
      arguments: {
        a: "inout real[j] reads[I >= i] writes[I >= i]: The numbers",
        i: "integer: First element to sort, counted from 1",
        j: "integer: Last element to sort",
      },
      errors: { emptyRange: "1‡ require[i >= 1 && i <= j]" },
      toolbox: false,
    },
  };
}

export function m01aj({ a, ind, n }: CallOf<"m01aj">): void {
  const values = copyReals(a, n);
  for (const [k, i] of orderOf(values, 0, n, false).entries()) {
    a[k] = values[i];
    ind[k] = i + 1;
  }
}

export function m01an({ a, i, j }: CallOf<"m01an">): void {
  sortInPlace(a, i - 1, j, false);
}
