/** The simple drivers for initial value problems. */
import { UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import { largest } from "../../../src/base/magnitudes.js";
import { DormandPrince } from "../../../src/ode/dormand-prince.js";
import { inEitherLayout } from "../../../src/ode/jacobian-layout.js";
import { Radau } from "../../../src/ode/radau.js";
import type { CallbackSpec, CallOf, Family, FormSpec, ResultOf } from "../../description/family.js";
import { copyReals } from "../../runtime/arrays.js";
import { readCell } from "../../runtime/cells.js";
import { errorControl, runDriver } from "./integrate.js";

export function specs(): Record<string, Family> {
  const point = { x: "real: The independent variable", y: "real[n]: The solution there" };
  const callback = (doc: string, parameters: Record<string, string>, more?: Partial<CallbackSpec>): CallbackSpec => ({
    doc,
    parameters,
    cl: `n ${Object.keys(parameters).join(" ")} comm`,
    ...more,
  });
  const start = {
    x: "inout real: The initial point; on exit, the point reached",
    xend: "real: The final point, which may be below `x`",
    n: "integer: Number of equations",
    y: "inout real[n]: The solution at `x`",
  };
  const fcn = callback("The derivatives", { ...point, f: "out real[n]: y′" });
  const pederv = (pw: string): CallbackSpec =>
    callback(
      "The Jacobian; without it, differences are used",
      { ...point, pw: `out real[n, n]: ${pw}. It starts as zeros` },
      { dummies: "d02ejy" },
    );
  const output = callback("Receives the solution, first at the initial point", {
    xsol: "inout real: The point; set it to the next one wanted",
    y: point.y,
  });
  const tol = "real: Tolerance of the local error";
  const signedTol = "inout real algorithmic: Tolerance of the local error. NAG may negate it; we never do";
  const choices = "M=Nag_Mixed A=Nag_Absolute R=Nag_Relative";
  const control = (usual: string): Family["arguments"] => ({
    relabs: `character enum[${choices} D=Nag_${usual}]: Error test: M mixed, A absolute, R relative, D ${usual.toLowerCase()}`,
    output: { ...output, dummies: "d02bjx d02cjx d02ejx" },
    g: callback("The integration ends where this changes sign", point, {
      returns: "real",
      dummies: "d02bjw d02cjw d02ejw",
    }),
  });
  const checks = { badTolerance: "1 NE_REAL_ARG_LE require[tol > 0]", badOrder: "1 NE_INT_ARG_LT require[n >= 1]" };
  const moreChecks = {
    ...checks,
    badTest: "1 NE_BAD_PARAM choice[relabs]",
    emptyRange: "1 NE_2_REAL_ARG_EQ require[x < xend || x > xend]: `x` equals `xend`",
  };
  const failures = {
    stuck: "2 NE_TOL_PROGRESS warning: no further progress is possible; `x` and `y` are the point reached",
    noFirstStep: "3 NE_TOL_TOO_SMALL: no first step is possible",
    laterOutput: "5 NE_XSOL_INCONSIST: `output` did not move `xsol` onwards; `x` and `y` are what it was given",
  };
  const outcomes = {
    ...failures,
    firstOutput: "4 NE_XSOL_NOT_RESET: the first call of `output` left `xsol` unchanged",
    firstOutputBehind: "4 NE_XSOL_SET_WRONG: the first call of `output` moved `xsol` backwards",
    noRoot: "6 NE_NO_SIGN_CHANGE warning: `g` did not change sign; `x` is `xend`",
  };
  const cl = (callbacks: string, oldNames: string): FormSpec => ({
    call: `neq=n ${callbacks} x y xend tol err_c=relabs output g comm`,
    oldNames,
    evidence: "inferred",
    rowMajor: callbacks.includes("pederv") ? "1" : undefined,
    arguments: {
      tol,
      pederv: pederv("∂f[i]/∂y[j], by rows; by columns is recognised too"),
      relabs: `character enum[${choices}]: The error test`,
      comm: "opaque[Nag_User]: Any value, handed to the callbacks",
    },
  });
  const common = {
    core: "solveOde",
    purpose: "Solution of a non-stiff initial value problem, with output points and a stopping event",
  };
  return {
    d02bb: {
      ...common,
      purpose: "Solution of a non-stiff initial value problem, with output points",
      arguments: {
        ...start,
        tol: signedTol,
        irelab: "integer: The error test: 0 mixed, 1 absolute, 2 relative to the largest component",
        fcn,
        output,
        w: "work real[7 * n]",
      },
      errors: {
        ...checks,
        badTest: "1 require[irelab >= 0 && irelab <= 2]",
        ...failures,
        firstOutput: "4: `x` is `xend`, but `output` changed `xsol`",
      },
      toolbox: false,
    },
    d02bj: {
      ...common,
      stems: "ode_ivp_rk_zero_simple",
      arguments: { ...start, fcn, tol, ...control("Relative"), w: "work real[20 * n]" },
      errors: { ...moreChecks, ...outcomes },
      toolbox: { evidence: "inferred" },
    },
    d02cj: {
      ...common,
      stems: "ode_ivp_adams_zero_simple",
      arguments: { ...start, fcn, tol, ...control("Mixed"), w: "work real[28 + 21 * n]" },
      errors: { ...moreChecks, ...outcomes },
      cl: cl("fcn", "nag_ode_ivp_adams_gen"),
    },
    d02ej: {
      ...common,
      purpose: common.purpose.replace("non-stiff", "stiff"),
      stems: "ode_ivp_bdf_zero_simple",
      arguments: {
        ...start,
        fcn,
        pederv: pederv("∂f(i)/∂y(j)"),
        tol: signedTol,
        ...control("Relative"),
        w: "work real[iw]",
        iw: "integer: Length of `w`",
      },
      errors: { ...moreChecks, smallWorkspace: "1 require[iw >= (12 + n) * n + 50]", ...outcomes },
      cl: cl("fcn pederv", "nag_ode_ivp_bdf_gen"),
    },
  };
}

/** √(2^-1022). */
const TINY = 1.4916681462400413e-154;

/** The absolute error that a relative test allows: a rounding of 1, or of a smaller start, so that units do not matter. */
function roundingOf(start: Float64Array): number {
  return UNIT_ROUNDOFF * Math.min(largest(start) || 1, 1);
}

export function d02bb(call: CallOf<"d02bb">): ResultOf<"d02bb"> {
  const { n, y, fcn, irelab } = call;
  const tol = readCell(call.tol);
  const start = copyReals(y, n);
  const control = { ...errorControl(n, tol, "MAR"[irelab], tol * roundingOf(start)), isNormwise: true };
  const found = runDriver(call, new DormandPrince(fcn, start, control));
  // This routine keeps its code for a first call of `output` to an empty range.
  const isEarly = found?.key.startsWith("firstOutput") && readCell(call.x) !== call.xend;
  return (found && isEarly ? { ...found, key: "laterOutput" } : found) as ResultOf<"d02bb">;
}

export function d02bj(call: CallOf<"d02bj">): ResultOf<"d02bj"> {
  const { n, y, fcn, tol, relabs } = call;
  const control = errorControl(n, tol, relabs === "D" ? "R" : relabs, tol * TINY);
  return runDriver(call, new DormandPrince(fcn, copyReals(y, n), control));
}

export function d02cj(call: CallOf<"d02cj">): ResultOf<"d02cj"> {
  const { n, y, fcn, tol, relabs } = call;
  const start = copyReals(y, n);
  const control = errorControl(n, tol, relabs === "D" ? "M" : relabs, roundingOf(start));
  return runDriver(call, new DormandPrince(fcn, start, control));
}

export function d02ej(call: CallOf<"d02ej">): ResultOf<"d02ej"> {
  const { n, y, fcn, pederv, relabs } = call;
  const start = copyReals(y, n);
  const control = errorControl(n, readCell(call.tol), relabs === "D" ? "R" : relabs, roundingOf(start));
  const jacobianOf = pederv && call.isCl ? inEitherLayout(pederv) : pederv;
  return runDriver(call, new Radau(fcn, start, control, jacobianOf));
}
