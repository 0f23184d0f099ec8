import { largest } from "../../../src/base/magnitudes.js";
import { evaluateHermite } from "../../../src/spline/monotone/many-points.js";
import { type HermiteNodes, integrateHermite } from "../../../src/spline/monotone/pieces.js";
import { monotoneSlopes } from "../../../src/spline/monotone/slopes.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { type Fault, fault } from "../../runtime/fault.js";
import type { RealArray, RealInput } from "../../runtime/types.js";
import { firstBeyond, orderFault } from "../shared/array-faults.js";
import { overflowFault } from "../shared/overflow.js";

export function specs(): Record<string, Family> {
  const stems = (ending: string): string => `interp_dim1_monotonic${ending} interp_1d_monotonic${ending}`;
  const data = { n: "integer: Number of nodes", x: "real[n]: Nodes, strictly increasing", f: "real[n]: Values there" };
  const curve = { ...data, d: "real[n]: Slopes there, as from e01be" };
  const values = {
    ...curve,
    m: "integer: Number of points",
    px: "real[m]: Points, in any order",
    pf: "out real[m]: Values at the points",
  };
  const fewNodes = "1 NE_INT_ARG_LT† require[n >= 2]";
  const unordered = "2 NE_NOT_MONOTONIC†: `x` is not finite and strictly increasing";
  const overflow = "2‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs";
  const errors = {
    fewNodes,
    noPoints: "3 NE_INT_ARG_LT† require[m >= 1]",
    unordered,
    overflow,
    extrapolated: "4 NW_EXTRAPOLATE† warning: a point is beyond the nodes, where the nearest cubic is continued",
  };
  return {
    e01be: {
      purpose: "Slopes of a piecewise cubic Hermite interpolant that is monotone wherever the data are",
      core: "interpolateMonotone",
      stems: stems(""),
      arguments: { ...data, d: "out real[n]: Slopes there" },
      errors: { fewNodes, unordered, overflow },
      cl: { oldNames: "nag_monotonic_interpolant" },
    },
    e01bf: {
      purpose: "Values of a piecewise cubic Hermite interpolant",
      core: "HermiteSpline",
      stems: stems("_eval"),
      arguments: values,
      errors,
      cl: { oldNames: "nag_monotonic_evaluate" },
    },
    e01bg: {
      purpose: "Values and slopes of a piecewise cubic Hermite interpolant",
      core: "HermiteSpline",
      stems: stems("_deriv"),
      arguments: { ...values, pd: "out real[m]: Slopes at the points" },
      errors,
      cl: { oldNames: "nag_monotonic_deriv" },
      toolbox: { evidence: "inferred" },
    },
    e01bh: {
      purpose: "Integral of a piecewise cubic Hermite interpolant",
      core: "HermiteSpline",
      stems: stems("_intg"),
      arguments: {
        ...curve,
        a: "real: Where the integral starts",
        b: "real: Where it ends, which may be below `a`",
        pint: "out real: The integral",
      },
      errors: {
        fewNodes,
        unordered,
        overflow,
        extrapolated:
          "3 NW_INTERVAL_EXTRAPOLATE† warning: `a` or `b` is beyond the nodes, where the nearest cubic is continued",
      },
      cl: { oldNames: "nag_monotonic_intg", call: "n x f d a b integral=pint" },
    },
  };
}

function nodesFault(x: RealInput, n: number): Fault<"unordered"> | undefined {
  const found = orderFault("unordered", "x", x, n, "strictly increasing");
  if (found !== undefined || x[n - 1] - x[0] < Infinity) return found;
  return fault("unordered", `\`x\` runs from ${x[0]} to ${x[n - 1]}, but its range must not overflow.`);
}

function nodesOf({ n, x, f, d }: Pick<CallOf<"e01bh">, "n" | "x" | "f" | "d">): HermiteNodes {
  return { x: leadingReals(x, n), y: leadingReals(f, n), slopes: leadingReals(d, n) };
}

function extrapolated(point: string, value: number, { x }: HermiteNodes): Fault<"extrapolated"> {
  const range = `the range of \`x\`, from ${x[0]} to ${x[x.length - 1]}`;
  return fault("extrapolated", `${point} is ${value}, which is not in ${range}, so the result is extrapolated.`);
}

export function e01be({ n, x, f, d }: CallOf<"e01be">): ResultOf<"e01be"> {
  const found = nodesFault(x, n);
  if (found !== undefined) return found;
  monotoneSlopes(x, f, n, d);
  return overflowFault([leadingReals(d, n)], { f: leadingReals(f, n) });
}

export function e01bf(call: CallOf<"e01bf"> & { pd?: RealArray }): ResultOf<"e01bf"> {
  const { n, x, m, px, pf, pd } = call;
  const found = nodesFault(x, n);
  if (found !== undefined) return found;
  const nodes = nodesOf(call);
  const beyond = evaluateHermite(nodes, px, m, pf, pd);
  if (beyond !== undefined) return extrapolated(`\`px\`[${beyond.index}]`, beyond.point, nodes);
  // The usual calls, with many points or with one, have quicker tests that nothing overflowed.
  if (m > n && !pd && largest(nodes.y) + (x[n - 1] - x[0]) * largest(nodes.slopes) < 1e300) return undefined;
  if (m === 1 && Number.isFinite(pf[0] + (pd?.[0] ?? 0))) return undefined;
  return overflowFault([leadingReals(pf, m), pd ? leadingReals(pd, m) : []], { f: nodes.y, d: nodes.slopes });
}

export const e01bg: (call: CallOf<"e01bg">) => ResultOf<"e01bg"> = e01bf;

export function e01bh(call: CallOf<"e01bh">): ResultOf<"e01bh"> {
  const { n, x, a, b } = call;
  const found = nodesFault(x, n);
  if (found !== undefined) return found;
  const [nodes, i] = [nodesOf(call), firstBeyond([a, b], 0, 2, x[0], x[n - 1])];
  const integral = integrateHermite(nodes, a, b);
  writeCell(call.pint, integral);
  if (i >= 0) return extrapolated(i === 0 ? "`a`" : "`b`", i === 0 ? a : b, nodes);
  return overflowFault([[integral]], { f: nodes.y, d: nodes.slopes });
}
