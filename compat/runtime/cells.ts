/** Scalars that a routine writes. */
import type { IntegerCell, LogicalCell, Ref } from "./types.js";

/** A cell for an output scalar, or for `ifail`. */
export function ref(value: boolean): LogicalCell;
export function ref(value?: number): Ref;
export function ref(value: number | boolean = 0): { value: number | boolean } {
  return { value };
}

/**
 * Whether a cell is a `ref`. The general helpers meet every kind of cell that a program uses, and then take as long as
 * a scalar routine itself; here arrays are turned away before a property is looked up.
 */
export function isUsualCell(cell: unknown): cell is Ref {
  if (typeof cell !== "object" || cell === null || Array.isArray(cell) || ArrayBuffer.isView(cell)) return false;
  return (cell as Ref).value !== undefined;
}

export function readCell(cell: IntegerCell): number {
  return "value" in cell ? cell.value : cell[0];
}

/** As `readCell`, before the cell has been checked. */
export function peekCell(cell: unknown): number {
  return (typeof cell === "object" && cell !== null ? readCell(cell as IntegerCell) : undefined) as number;
}

export function writeCell(cell: IntegerCell, value: number): void {
  if ("value" in cell) cell.value = value;
  else cell[0] = value;
}
