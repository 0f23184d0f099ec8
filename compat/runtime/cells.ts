/** Scalars that a routine writes. */
import type { IntegerCell, Ref } from "./types.js";

/** A cell for an output scalar, or for `ifail`. */
export function ref(value = 0): Ref {
  return { value };
}

export function readCell(cell: IntegerCell): number {
  return "value" in cell ? cell.value : cell[0];
}

export function writeCell(cell: IntegerCell, value: number): void {
  if ("value" in cell) cell.value = value;
  else cell[0] = value;
}
