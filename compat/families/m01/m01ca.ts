import { sortInPlace } from "../../../src/sorting/sort.js";
import type { CallOf, Family } from "../../description/family.js";

export const spec: Family = {
  purpose: "Sorts real numbers in place",
  notes: "NaN goes last in either order.",
  stems: "sort_realvec_sort",
  arguments: {
    rv: "inout real[m2] reads[I >= m1] writes[I >= m1]: The numbers",
    m1: "integer: First element to sort, counted from 1",
    m2: "integer: Last element to sort",
    order: "character enum[A=Nag_Ascending D=Nag_Descending]: A ascending, D descending",
  },
  errors: {
    emptyArray: "1 NE_INT_ARG_LT† require[m2 >= 1]",
    emptyRange: "1 require[m1 >= 1 && m1 <= m2]",
    badOrder: "2 NE_BAD_PARAM† choice[order]",
  },
  cl: {
    oldNames: "nag_double_sort",
    call: "vec=rv n=m2 order",
    arguments: { m2: "size: Number of elements" },
    derived: { m1: "1" },
  },
  toolbox: { evidence: "inferred" },
};

export function body({ rv, m1, m2, order }: CallOf<"m01ca">): void {
  sortInPlace(rv, m1 - 1, m2, order === "D");
}
