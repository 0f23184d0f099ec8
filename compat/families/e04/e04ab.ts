import { ROOT_OF_ROUNDOFF, UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import { minimiseBetween } from "../../../src/roots/minimum.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { readCell, ref, writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { needReal } from "../../runtime/misuse.js";
import { USER_DATA } from "../shared/user-data.js";

export function specs(): Record<string, Family> {
  const e1 = "Relative tolerance in `x`. A value below 2^-53 stands for √(2^-53)";
  const e2 = "Absolute tolerance in `x`, with the same default";
  const common: Family = {
    purpose: "Minimum of a function of one variable, without derivatives",
    core: "findMinimum",
    arguments: {
      funct: { doc: "The function", parameters: { xc: "real: The point", fc: "out real: The value there" } },
      e1: `inout real algorithmic: ${e1}`,
      e2: `inout real algorithmic: ${e2}`,
      a: "inout real algorithmic: Lower end of the range; on exit, of the part that holds the minimum",
      b: "inout real algorithmic: Upper end, likewise",
      maxcal: "inout integer algorithmic: Most calls of `funct`; on exit, the number made",
      x: "out real: The best point",
      f: "out real: The value there",
    },
    errors: {
      fewCalls: "1† NE_INT_ARG_LT† require[maxcal >= 3]",
      emptyRange: "1† NE_2_REAL_ARG_GE†: `a` + `e2` is not below `b`, or an end is infinite",
      limitReached: "2 NW_MAX_FUN† warning: `maxcal` calls were not enough, or `funct` gave NaN",
    },
  };
  const cl = {
    call: "funct e1 e2 a b max_fun=maxcal x f comm",
    longNames: "nag_opt_one_var_func nag_opt_one_var_no_deriv",
    arguments: {
      e1: `real: ${e1}`,
      e2: `real: ${e2}`,
      maxcal: "integer: Most calls of `funct`",
      comm: "opaque[Nag_Comm] shared: Handed to the callback. In a plain object, `nf` counts the calls and `first` marks the first",
    },
  };
  return {
    e04ab: { ...common, stems: "opt_one_var_func_old", cl, toolbox: false },
    e04aba: {
      ...common,
      stems: "opt_one_var_func",
      arguments: { ...common.arguments, ...USER_DATA },
      fl: { name: "e04aba" },
      toolbox: { name: "e04ab" },
    },
  };
}

function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]" && Object.isExtensible(value);
}

export function body({ routine, funct, e1, e2, a, b, maxcal, x, f, comm }: CallOf<"e04ab">): ResultOf<"e04ab"> {
  const [relativeTolerance, absoluteTolerance] = [e1, e2]
    .map(readCell)
    .map((e) => (e >= UNIT_ROUNDOFF ? e : ROOT_OF_ROUNDOFF));
  const [low, high, maxEvaluations] = [a, b, maxcal].map(readCell);
  if (!(low + absoluteTolerance < high && Number.isFinite(low) && Number.isFinite(high))) {
    return fault(
      "emptyRange",
      `\`a\` is ${low} and \`b\` is ${high}, but they must be finite, and \`b\` above \`a\` + ${absoluteTolerance}.`,
    );
  }
  let nf = 0;
  const valueAt = (xc: number): number => {
    const fc = ref(Number.NaN);
    if (isPlainObject(comm)) Object.assign(comm, { first: nf === 0, nf: ++nf });
    funct(xc, fc);
    needReal(routine, "fc from funct", fc.value);
    return fc.value;
  };
  const minimum = minimiseBetween(valueAt, low, high, { relativeTolerance, absoluteTolerance, maxEvaluations });
  writeCell(e1, relativeTolerance);
  writeCell(e2, absoluteTolerance);
  writeCell(a, minimum.bracket[0]);
  writeCell(b, minimum.bracket[1]);
  writeCell(maxcal, minimum.evaluations);
  writeCell(x, minimum.x);
  writeCell(f, minimum.value);
  if (minimum.status === "converged") return undefined;
  if (minimum.status === "notFinite") return fault("limitReached", "`funct` gave NaN, or its least value is infinite.");
  return fault("limitReached", `\`maxcal\` is ${maxEvaluations}, and more calls are needed.`);
}
