import { newReals } from "../../../src/base/memory.js";
import { drive } from "../../../src/ode/driver.js";
import { type ErrorControl, SHARE_OF_ONE_STEP, type Stepper } from "../../../src/ode/stepper.js";
import type { CallOf, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import { readCell, ref, writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { needReal } from "../../runtime/misuse.js";

type DriverCall = Pick<CallOf<"d02cj">, "routine" | "x" | "xend" | "y" | "output"> &
  Partial<Pick<CallOf<"d02cj">, "g">>;

/** Past this, steps are too long for their error estimates. An absolute `tol` has units, and so no such limit. */
const LOOSEST = 0.01;

/** @param test M, A or R @param small the absolute error that a relative test allows */
export function errorControl(n: number, tol: number, test: string, small: number): ErrorControl {
  const relative = SHARE_OF_ONE_STEP * Math.min(tol, LOOSEST);
  const absolute = test === "M" ? relative : SHARE_OF_ONE_STEP * (test === "R" ? small : tol);
  return { relative: test === "A" ? 0 : relative, absolute: newReals(n).fill(absolute) };
}

/** Runs a stepper with NAG's conventions for `output` and `g`, and releases it. */
export function runDriver(call: DriverCall, stepper: Stepper): ResultOf<"d02cj"> {
  try {
    return runStepper(call, stepper);
  } finally {
    stepper.release();
  }
}

function runStepper({ routine, x, xend, y, output, g }: DriverCall, stepper: Stepper): ResultOf<"d02cj"> {
  const from = readCell(x);
  let wanted = Number.NaN;
  /** The next point, or NaN if it is not further on. */
  const serve = (at: number, solution: Float64Array): number => {
    const xsol = ref(at);
    output?.(xsol, solution);
    needReal(routine, "xsol from output", xsol.value);
    wanted = xsol.value;
    return (xend > from ? wanted > at : wanted < at) ? wanted : Number.NaN;
  };
  const notOnwards = (at: number): string =>
    `\`output\` set xsol to ${wanted} at ${at}, but it must move towards \`xend\`, which is ${xend}.`;

  const first = output ? serve(from, stepper.y.slice()) : xend;
  if (from === xend)
    return wanted === from
      ? undefined
      : fault("firstOutput", `\`x\` is \`xend\`, but \`output\` set xsol to ${wanted}.`);
  if (output && Number.isNaN(first))
    return fault(wanted === from ? "firstOutput" : "firstOutputBehind", notOnwards(from));
  const ending = drive(stepper, {
    from,
    to: xend,
    maxStep: Infinity,
    maxSteps: Infinity,
    event: g,
    output: output && { first, serve },
  });
  writeCell(x, ending.t);
  storeReals(ending.y, y);
  const { status, t, steps } = ending;
  if (status === "stopped") return fault("laterOutput", notOnwards(t));
  if (status === "reachedEnd" && g) return fault("noRoot", `\`g\` did not change sign from ${from} to ${xend}.`);
  if (status === "reachedEnd" || status === "event") return undefined;
  const cause = {
    notFinite: "the solution, or what a callback gave, is not finite",
    stepTooSmall: "`tol` needs too short a step, as at a singularity, or where a relative test meets a zero",
    limitReached: "a million steps covered less than a thousandth of the rest; the problem may be stiff",
  }[status];
  return fault(steps === 0 ? "noFirstStep" : "stuck", `The integration cannot go on from ${t}: ${cause}.`);
}
