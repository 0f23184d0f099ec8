/** Ranks and permutations of the elements from `m1` to `m2`, whose values lie in that range too. */
import { newIntegers } from "../../../src/base/memory.js";
import { inversePermutation, orderOf } from "../../../src/sorting/order.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import type { IntegerInput } from "../../runtime/types.js";

export function specs(): Record<string, Family> {
  const range = { m1: "integer: First element, counted from 1", m2: "integer: Last element" };
  const rangeErrors = { emptyArray: "1 NE_INT_ARG_LT† require[m2 >= 1]", emptyRange: "1 require[m1 >= 1 && m1 <= m2]" };
  const errors = {
    ...rangeErrors,
    outside: "2 NE_BAD_RANK†: a rank is outside the range",
    repeated: "3 NE_BAD_RANK†: a rank is repeated",
  };
  const changed = "reads[I >= m1] writes[I >= m1]";
  return {
    m01da: {
      purpose: "Ranks real numbers",
      notes: "Equal values keep their order, and NaN goes last, in either direction.",
      core: "sortingOrder",
      stems: "sort_realvec_rank",
      arguments: {
        rv: "real[m2] reads[I >= m1]: The numbers",
        ...range,
        order: "character enum[A=Nag_Ascending D=Nag_Descending]: A ascending, D descending",
        irank: "out integer[m2] writes[I >= m1]: The position, from `m1` to `m2`, that sorting would give each",
      },
      errors: { ...rangeErrors, badOrder: "2 choice[order]" },
      toolbox: { evidence: "inferred" },
    },
    m01ea: {
      purpose: "Moves real numbers to the positions that their ranks give",
      stems: "sort_realvec_rank_rearrange",
      arguments: {
        rv: `inout real[m2] ${changed}: The numbers`,
        ...range,
        irank: `inout integer[m2] ${changed}: The ranks, which come back unchanged`,
      },
      errors,
    },
    m01za: {
      purpose: "Inverts a permutation, so that ranks become indices and indices ranks",
      stems: "sort_permute_invert",
      arguments: { iperm: `inout integer[m2] ${changed}: The permutation`, ...range },
      errors,
      cl: {
        oldNames: "nag_make_indices",
        call: "ranks=iperm n=m2",
        arguments: { iperm: "inout size[m2]: The permutation, counted from 0", m2: "size: Number of elements" },
        derived: { m1: "1" },
      },
      toolbox: { evidence: "inferred" },
    },
  };
}

/** Elements `m1` to `m2`, less the least value that they may take. */
function readPermutation(
  name: string,
  ranks: IntegerInput,
  m1: number,
  m2: number,
  least: number,
): Int32Array | Fault<"outside" | "repeated"> {
  const permutation = newIntegers(m2 - m1 + 1).map((_, k) => ranks[m1 - 1 + k] - least);
  const at = (k: number): string => `${name}[${m1 - 1 + k}]`;
  const outside = permutation.findIndex((rank, k) => rank + least !== ranks[m1 - 1 + k] || rank < 0 || rank > m2 - m1);
  if (outside >= 0) {
    return scalarFault(
      "outside",
      at(outside),
      ranks[m1 - 1 + outside],
      `an integer from ${least} to ${least + m2 - m1}`,
    );
  }
  const inverse = inversePermutation(permutation);
  const k = permutation.findIndex((rank, k) => inverse[rank] !== k);
  return k < 0 ? permutation : fault("repeated", `\`${name}\` holds ${permutation[k] + least} more than once.`);
}

export function m01da({ rv, m1, m2, order, irank }: CallOf<"m01da">): void {
  for (const [k, i] of orderOf(rv, m1 - 1, m2, order === "D").entries()) irank[i] = m1 + k;
}

export function m01ea({ rv, m1, m2, irank }: CallOf<"m01ea">): ResultOf<"m01ea"> {
  const ranks = readPermutation("irank", irank, m1, m2, m1);
  if ("key" in ranks) return ranks;
  const values = rv.slice(m1 - 1, m2);
  for (const [k, rank] of ranks.entries()) rv[m1 - 1 + rank] = values[k];
  return undefined;
}

export function m01za({ iperm, m1, m2, isCl }: CallOf<"m01za">): ResultOf<"m01za"> {
  const least = isCl ? 0 : m1;
  const permutation = readPermutation("iperm", iperm, m1, m2, least);
  if ("key" in permutation) return permutation;
  for (const [k, i] of permutation.entries()) iperm[m1 - 1 + i] = least + k;
  return undefined;
}
