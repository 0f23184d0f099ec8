/** The lines of a printed matrix. Indices count from 0. */
import type { Field } from "./decimal.js";

export interface PrintedMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly field: Field;
  /** Nothing for an element that is left blank. */
  value(i: number, j: number): number | undefined;
  readonly rowLabel: ((i: number) => string) | undefined;
  readonly columnLabel: ((j: number) => string) | undefined;
}

const CONTINUATION = " ...";

export function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}

function joined(first: number, end: number, text: (j: number) => string): string {
  return Array.from({ length: end - first }, (_, k) => text(first + k)).join("");
}

export function* titleLines(title: string, room: number): Generator<string> {
  const text = withoutTrailingBlanks(title);
  for (let at = 0; at < text.length; at += room) yield ` ${text.slice(at, at + room)}`;
}

export function labelWidth({ rows, rowLabel }: PrintedMatrix): number {
  let width = 0;
  for (let i = 0; i < rows && rowLabel; i++) width = Math.max(width, rowLabel(i).length);
  return width;
}

/**
 * In blocks of as many columns as fit in `room` characters, with a line of one blank between them.
 * @param headingGap blanks before the first column's label, besides the width of the row labels
 */
export function* blockLines(table: PrintedMatrix, room: number, headingGap: number): Generator<string> {
  const { rows, columns, field, value, rowLabel, columnLabel } = table;
  const margin = labelWidth(table);
  const count = Math.floor((room - margin - 2) / field.width);
  for (let first = 0; first < columns; first += count) {
    const end = Math.min(columns, first + count);
    if (first > 0) yield " ";
    if (columnLabel !== undefined) {
      const labels = joined(first, end, (j) => columnLabel(j).slice(0, field.width).padStart(field.width));
      yield withoutTrailingBlanks(" ".repeat(margin + headingGap) + labels);
    }
    for (let i = 0; i < rows; i++) {
      const fields = joined(first, end, (j) => {
        const number = value(i, j);
        return number === undefined ? " ".repeat(field.width) : field.print(number);
      });
      yield withoutTrailingBlanks(` ${(rowLabel?.(i) ?? "").padStart(margin)} ${fields}`);
    }
  }
}

/** As an assignment that MATLAB can read. */
export function* matlabLines(
  { rows, columns, field, value }: PrintedMatrix,
  name: string,
  room: number,
): Generator<string> {
  const fits = (count: number): boolean => 2 + count * field.width + 1 <= room;
  const perLine = Math.max(1, Math.floor((room - 2 - CONTINUATION.length) / field.width));
  yield ` ${withoutTrailingBlanks(name)} = [`;
  for (let i = 0; i < rows; i++) {
    for (let first = 0, end = 0; end < columns; first = end) {
      end = fits(columns - first) ? columns : first + perLine;
      yield `  ${joined(first, end, (j) => field.print(value(i, j) ?? 0))}${end < columns ? CONTINUATION : ";"}`;
    }
  }
  yield "     ];";
}
