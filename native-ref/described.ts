/** Small questions about a routine's description. Only its types are imported, so a user's bundle gets none of its data. */
import type { Argument, Routine } from "../compat/description/types.js";

export function isText({ type }: Pick<Argument, "type">): boolean {
  return type === "character" || type === "string";
}

export function isStatus({ type }: Pick<Argument, "type">): boolean {
  return type === "ifail" || type === "info" || type === "fail";
}

/** The position of `ifail`, `info` or `fail`, or -1. */
export function statusPosition(routine: Routine): number {
  return routine.arguments.findIndex(isStatus);
}

/** A description's words without their Markdown. */
export function plainText(markdown: string): string {
  return markdown.replaceAll("`", "");
}
