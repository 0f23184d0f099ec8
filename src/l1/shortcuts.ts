import type { StepListener } from "./progress.js";
import type { Rows } from "./rows.js";

export function takeShortcuts(_rows: Rows, _x: Float64Array, _onStep: StepListener): boolean {
  return true;
}
