import { integrateTable } from "../../../src/quadrature/samples.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { finiteFault } from "../shared/array-faults.js";

export const spec: Family = {
  purpose: "Integral of a function that is known at four or more points",
  notes: "After an error, `ans` and `er` are 0.",
  core: "integrateSamples",
  stems: "quad_dim1_data quad_1d_data",
  arguments: {
    x: "real[n]: The points, strictly ascending or descending",
    y: "real[n]: The values there",
    n: "integer: Number of points",
    ans: "out real: The integral from the first point to the last, with `er` added",
    er: "out real: The correction from fourth differences, which estimates the error",
  },
  errors: {
    fewPoints: "1 NE_INT_ARG_LT† require[n >= 4] zeroes[ans er]",
    notAscending: "2 NE_NOT_STRICTLY_INCREASING†: `x` starts upwards, and then turns",
    notDescending: "2 NE_NOT_STRICTLY_DECREASING†: `x` starts downwards, and then turns",
    repeated: "3 NE_QUAD_IDEN_PTS†: two neighbours in `x` are equal",
    overflow:
      "3‡ NE_QUAD_IDEN_PTS‡: a divided difference or the integral overflows, as when two neighbours nearly coincide",
  },
  cl: { call: "n x y ans er", oldNames: "nag_1d_quad_vals" },
  toolbox: { evidence: "inferred" },
};

function directionFault({ x, n }: CallOf<"d01ga">): ResultOf<"d01ga"> {
  const descends = x[1] < x[0];
  for (let i = 1; i < n; i++) {
    if (descends ? x[i] < x[i - 1] : x[i] > x[i - 1]) continue;
    const key = x[i] === x[i - 1] ? "repeated" : descends ? "notDescending" : "notAscending";
    return scalarFault(key, `x[${i}]`, x[i], `${descends ? "below" : "above"} ${x[i - 1]}, the one before`);
  }
  return undefined;
}

function integrateOrFault(call: CallOf<"d01ga">): ResultOf<"d01ga"> {
  const { x, y, n } = call;
  const { value, correction } = integrateTable(x, y, n, 3);
  writeCell(call.ans, value);
  writeCell(call.er, correction);
  // A NaN or an infinity in `y` propagates.
  if (Number.isFinite(value) || finiteFault("overflow", "y", y, n)) return undefined;
  return fault("overflow", "The integral, or a divided difference of `y`, overflows.");
}

export function body(call: CallOf<"d01ga">): ResultOf<"d01ga"> {
  const found = directionFault(call) ?? integrateOrFault(call);
  if (found) for (const cell of [call.ans, call.er]) writeCell(cell, 0);
  return found;
}
