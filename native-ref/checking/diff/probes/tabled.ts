/** The probes that come from the table and the lists of names. */
import * as codes from "../../../../compat/runtime/error-codes.js";
import type { Shape } from "../../calls/shape.js";
import type { Call } from "../../calls/types.js";
import { errorCall } from "../cases.js";
import { Draw } from "../draw.js";
import { ENUM_NAMES } from "../generators/support.js";
import { type Probe, probes } from "./types.js";

function askingFor(names: readonly string[]): Record<string, Probe["problem"]> {
  return Object.fromEntries(names.map((name) => [name, { name }]));
}

export const SUPPORT_PROBES: readonly Probe[] = [
  ...probes("enum-numbers", ["x04na"], ["returned"], askingFor(ENUM_NAMES)),
  ...probes("code-numbers", ["x04nc"], ["returned"], askingFor(Object.keys(codes))),
  ...probes("largest-integer", ["x02bb"], ["returned"], { "the value": {} }),
  ...probes("message-unit", ["x04aa"], ["nerr"], { "the unit at the start": { iflag: 0, nerr: 0 } }),
  ...probes("settings", ["x04ab"], ["nadv"], { "the unit at the start": { iflag: 0, nadv: 0 } }),
];

/** A call for each error whose code NAG's pages did not show, with the condition that it meets. */
export function codeProbes(shape: Shape): { key: string; asks: string; call: Call }[] {
  return shape.errors.flatMap((error) => {
    const call = error.evidence === "documented" ? undefined : errorCall(shape, error, new Draw(0));
    return call === undefined ? [] : [{ key: error.key, asks: error.when.replaceAll("`", ""), call }];
  });
}
