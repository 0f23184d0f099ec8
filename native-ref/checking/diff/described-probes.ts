/** The probes that the description gives: one for each inferred code, and two for each limit of range. */

import * as compat from "../../../compat/index.js";
import { plainText } from "../../described.js";
import { performCall } from "../calls/perform.js";
import { hasStatus, type Shape } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import { isNaturalLimit, limitedScalars } from "../compare/thresholds.js";
import type { Probe } from "../families/types.js";
import { errorCall, isReturned, makeCase } from "./cases.js";
import { Draw } from "./draw.js";
import { realLimits } from "./scalar-errors.js";

export interface ProbeCall extends Pick<Probe, "question" | "asks" | "shows"> {
  readonly call: Call;
}

/** A call for each error whose code NAG's pages did not show, with the condition that it meets. */
export function codeProbes(shape: Shape): (ProbeCall & { key: string })[] {
  return shape.errors.flatMap((error) => {
    const isOpen = error.evidence !== "documented" && isReturned(shape, error);
    const call = isOpen ? errorCall(shape, error, new Draw(0)) : undefined;
    return call ? [{ question: "codes" as const, key: error.key, asks: plainText(error.when), call }] : [];
  });
}

/** The last value that we accept, and the first that we refuse. */
export function thresholdProbes(shape: Shape): ProbeCall[] {
  const { values } = makeCase(shape, 1).call;
  return shape.errors.flatMap((error) =>
    limitedScalars(shape, error).flatMap(({ key, name }) => {
      const at = (value: number): Call => ({ routine: shape.name, values: { ...values, [key]: value } });
      const fails = (value: number): boolean => hasStatus(error, performCall(compat, at(value)).status);
      const limits = realLimits(Number(values[key]), fails).filter((limit) => !limit.some(isNaturalLimit));
      return limits
        .flat()
        .map((value) => ({ question: "thresholds" as const, asks: `${name} = ${value}`, call: at(value) }));
    }),
  );
}
