/** The adaptive integrators limit their subintervals by a workspace's size in FL, and by an argument of its own in CL. */
import type { Numbers, Status, Values } from "../calls/index.js";
import { type ShapedCall, twinsOf } from "../calls/shape.js";
import { valueSlip } from "./comparer.js";
import type { CallPair } from "./inputs.js";
import { scalarIn } from "./twins.js";

/** The lists of subintervals, in the order in which an FL routine packs them into `w`. */
const LISTS = ["starts", "ends", "errors", "values"];
export const SUBINTERVAL_SIZES: readonly string[] = ["lw", "liw", "max_num_subint"];

/** Undefined unless it is an adaptive integrator. */
export function mostSubintervals(side: ShapedCall): number | undefined {
  if (side.shape.family.slice(0, 3) !== "d01") return undefined;
  const limit = twinsOf(side.shape)
    .flatMap((routine) => routine.arguments)
    .find(({ key }) => key === "max_num_subint");
  return limit && (scalarIn(side, limit) as number);
}

/** An adaptive integrator's outputs in the terms of both its forms. */
function withSubintervals(outputs: Values, evaluations: number): Values {
  const { w, iw, count } = outputs as Record<string, Numbers | undefined>;
  if (w && iw) {
    const lists = LISTS.map((key, k) => [key, w.subarray(k * iw[0], (k + 1) * iw[0])]);
    return { ...outputs, count: iw[0], evaluations, ...Object.fromEntries(lists) };
  }
  if (!LISTS.every((key) => outputs[key])) return outputs;
  const packed = Float64Array.from(LISTS.flatMap((key) => [...(outputs[key] as Numbers)]));
  return { ...outputs, w: packed, iw: Int32Array.of(Number(count)) };
}

/** The outputs for the port. Its limit may differ, unless the original's was reached or its own is too low. */
export function subintervalsFor({ port, original }: CallPair, outputs: Values, status: Status, visits: number): Values {
  const [mine, theirs] = [mostSubintervals(port), mostSubintervals(original)];
  if (mine === undefined) return outputs;
  const both = withSubintervals(outputs, visits);
  const wasReached = original.shape.errors.some((error) => error.key === "limitReached" && error.status === status);
  if (mine === theirs || !(wasReached || (both.count as number) > mine)) return both;
  const argument = port.shape.form === "fl" ? "lw" : "max_num_subint";
  throw valueSlip(`the limit on subintervals, from ${argument},`, String(mine), String(theirs), { argument });
}
