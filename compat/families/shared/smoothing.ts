/** What e02be, e02dc and e02dd share. */
import { UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import { FEWEST_KNOTS } from "../../../src/spline/knots.js";
import type { Smoothed } from "../../../src/spline/smoothing/types.js";
import type { Arguments, CallOf } from "../../description/family.js";
import { copyReals, storeReals } from "../../runtime/arrays.js";
import { readCell, writeCell } from "../../runtime/cells.js";
import { type Fault, fault } from "../../runtime/fault.js";
import type { IntegerCell, RealInput } from "../../runtime/types.js";

export const START =
  "character enum[C=Nag_Cold W=Nag_Warm]: C to start without interior knots; W to go on from those of the last call";

/** The knots of one axis, which a warm start reads. */
export function knotArguments(count: string, knots: string, most: string, along = ""): Arguments {
  return {
    [count]: `inout integer reads[start == 'W']: Number of knots${along}`,
    [knots]: `inout real[${most}] reads[start == 'W' && I <= ${count}] writes[I <= ${count}] allocated[start == 'C']: The knots${along}`,
  };
}

export function surfaceArguments(): Arguments {
  return {
    nxest: "integer: Most knots along x",
    nyest: "integer: Most knots along y",
    ...knotArguments("nx", "lamda", "nxest", " along x"),
    ...knotArguments("ny", "mu", "nyest", " along y"),
    c: "out real[(nxest - 4) * (nyest - 4)] writes[I <= (nx - 4) * (ny - 4)] allocated[start == 'C']: B-spline coefficients, `ny - 4` for each one along x",
    fp: "out real: Sum of the squared weighted residuals",
  };
}

/** Below the machine precision, `s` asks for interpolation. */
export function targetOf(s: number): number {
  return s < UNIT_ROUNDOFF ? 0 : s;
}

/** The knots that an earlier call left, or none if their count cannot be right. */
export function keptKnots(cell: IntegerCell, knots: RealInput, most: number): Float64Array {
  const count = readCell(cell);
  return copyReals(knots, count >= FEWEST_KNOTS && count <= most ? count : 0);
}

export function storeSurface(
  fit: Smoothed,
  { nx, lamda, ny, mu, c, fp }: Pick<CallOf<"e02dd">, "nx" | "lamda" | "ny" | "mu" | "c" | "fp">,
): void {
  writeCell(nx, fit.knots[0].length);
  writeCell(ny, fit.knots[1].length);
  storeReals(fit.knots[0], lamda);
  storeReals(fit.knots[1], mu);
  storeReals(fit.coefficients, c);
  writeCell(fp, reportedSum(fit));
}

export function reportedSum({ status, sum }: Smoothed): number {
  return status === "interpolating" ? 0 : sum;
}

/** The warnings that all three have. @param limits the arguments that limit the knots */
export function missFault(
  { status, sum }: Smoothed,
  s: number,
  limits: string,
): Fault<"knotLimit" | "notConverged"> | undefined {
  if (status === "knotLimit") return fault(status, `${missed(sum, s)} More knots are needed than ${limits}.`);
  if (status !== "notConverged") return undefined;
  const cause = Number.isFinite(sum)
    ? "The iteration did not converge: `s` may be too small"
    : "A value is too large or not finite";
  return fault(status, `${missed(sum, s)} ${cause}.`);
}

export function missed(sum: number, s: number): string {
  return `\`s\` is ${s}, but the fit has \`fp\` = ${sum}.`;
}
