import { checkOptions, finiteCopy } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { columnCount, type Rows, readRows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { byRows } from "../linear/matrix.js";
import { type MinimaxFit, solveMinimax } from "./solve.js";

/** The arguments of `fitMinimax`. Every number must be finite. */
export interface MinimaxOptions {
  /** One row for each equation, and one column for each unknown. It may have any shape and any rank. */
  readonly a: Rows;
  readonly b: ArrayLike<number>;
}

/**
 * The x that minimises the largest |b - a·x|. If several do, it is one of them. Check `status`.
 * @throws ArgumentError
 * @throws ResourceError past 400 unknowns
 */
export function fitMinimax(options: MinimaxOptions): MinimaxFit {
  checkOptions(options, ["a", "b"]);
  const b = finiteCopy("b", options.b);
  const unknowns = columnCount("a", options.a, b.length);
  if (!unknowns) throw new ArgumentError("a", options.a, "have at least one row and one column");
  return serialisable(solveMinimax(byRows(readRows("a", options.a, b.length, unknowns), b.length, unknowns), b));
}
