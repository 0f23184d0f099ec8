/** Decides whether a library can be used, without letting it into this process. */
import { basename } from "node:path";
import { describeValue } from "../../compat/runtime/core-basics.js";
import { SetupError } from "../setup-error.js";
import { koffi } from "./koffi.js";
import { survey, tooSlow } from "./survey/survey.js";
import { locate } from "./symbols.js";
import type { LoadOptions, NativeLibrary, ProductDetails } from "./types.js";
import { checkWidth, settleWidth } from "./width.js";

const TIMEOUT = { usual: 60, least: 1, most: 86_400 };

export type ExaminedLibrary = Pick<
  NativeLibrary,
  "path" | "title" | "integer" | "integerEvidence" | "present" | keyof ProductDetails
>;

export function needRoutines({ path, present }: Pick<NativeLibrary, "path" | "present">): void {
  if (present.length === 0) throw new SetupError(`${path} has none of the routines that nag-shim covers`);
}

export function examineLibrary(
  path: string,
  { integer: stated, timeout = TIMEOUT.usual }: LoadOptions,
): ExaminedLibrary {
  if (stated !== undefined) checkWidth(stated);
  if (typeof timeout !== "number" || !(timeout > 0 && timeout <= TIMEOUT.most)) {
    throw new SetupError(
      `timeout must be more than 0 and at most ${TIMEOUT.most} seconds, but is ${describeValue(timeout)}`,
    );
  }
  const located = locate(path);
  koffi();
  const seconds = Math.max(timeout, TIMEOUT.least);
  const { present = [], details, licensed, namesAreSafe, width, slow } = survey(located, seconds);
  if (licensed === false) {
    throw new SetupError(`${path} finds no valid licence; set NAG_KUSARI_FILE to your licence file or server`);
  }
  if (slow !== undefined && !(licensed && namesAreSafe && (width ?? stated))) throw tooSlow(path, slow, seconds);
  if (!namesAreSafe) throw new SetupError(`${path} stops, crashes or hangs when x04nac or x04ncc is asked for a name`);
  // With a stated width, any library will do for `declare`.
  if (stated === undefined && width === undefined) needRoutines({ path, present });
  const { integer, evidence } = settleWidth(path, width, stated);
  return { path: located, title: basename(path), ...details, integer, integerEvidence: evidence, present };
}
