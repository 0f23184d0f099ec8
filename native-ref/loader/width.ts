import { SetupError } from "../setup-error.js";
import type { Survey } from "./survey/types.js";
import type { IntegerWidth } from "./types.js";

export function checkWidth(integer: unknown): asserts integer is IntegerWidth {
  if (integer !== 32 && integer !== 64) {
    throw new SetupError(`integer must be 32 or 64, but is ${JSON.stringify(integer)}`);
  }
}

/** Reconciles the width that the survey found with the one that the caller stated. */
export function settleWidth(
  path: string,
  found: Survey["width"],
  stated: IntegerWidth | undefined,
): NonNullable<Survey["width"]> {
  if (found === undefined) {
    if (stated !== undefined) return { integer: stated, evidence: "stated" };
    throw new SetupError(
      `cannot tell whether ${path} has 32- or 64-bit integers; say which with --integer, or the option { integer }`,
    );
  }
  if (stated === undefined || stated === found.integer) return found;
  throw new SetupError(`${path} has ${found.integer}-bit integers, as ${found.evidence} shows, not ${stated}-bit ones`);
}
