/** Arguments for compat with a sentinel wherever a routine must not read or write. Each test ends by checking them. */
import { expect, onTestFinished } from "vitest";
import * as compat from "../../compat/index.js";
import { type Matrix, table } from "./matrices.js";

/** Large enough to ruin any result that reads it. */
export const GAP = 7e77;

const guarded: [values: ArrayLike<number>, index: number, value: number][] = [];

function expectSentinels() {
  const changed = guarded.splice(0).filter(([values, index, value]) => !Object.is(values[index], value));
  expect(changed.map(([, index]) => index)).toEqual([]);
}

let count = 0;

/** The count starts from the test's name, so that it does not depend on which tests ran before. */
function startGuarding() {
  onTestFinished(expectSentinels);
  count = expect.getState().currentTestName.length;
}

/** Successive matrices differ in their leading dimensions, and are typed or plain arrays by turns. */
export function stored(matrix: Matrix, { rowMajor = false, isInput = false, padding = undefined } = {}) {
  if (guarded.length === 0) startGuarding();
  const [rows, columns] = [matrix.length, matrix[0].length];
  const lead = (rowMajor ? columns : rows) + (padding ?? 1 + (count % 3));
  const at = (i: number, j: number) => (rowMajor ? i * lead + j : j * lead + i);
  const length = at(rows - 1, columns - 1) + 4;
  const values = (count++ % 2 ? new Array<number>(length) : new Float64Array(length)).fill(GAP);
  const used = new Set(table(rows, columns, at).flat());
  table(rows, columns, (i, j) => (values[at(i, j)] = matrix[i][j]));
  for (let k = 0; k < length; k++) if (isInput || !used.has(k)) guarded.push([values, k, values[k]]);
  return { values, lead, pair: [values, lead] as const, rows: () => table(rows, columns, (i, j) => values[at(i, j)]) };
}

export const input = (matrix: Matrix, rowMajor = false) => stored(matrix, { isInput: true, rowMajor });
export const gaps = (rows: number, columns: number) => table(rows, columns, () => GAP);
export const output = (rows: number, columns: number, rowMajor = false) => stored(gaps(rows, columns), { rowMajor });

/** Sentinels in place of the elements that are not kept. */
export const only = (a: Matrix, keeps: (i: number, j: number) => boolean) =>
  table(a.length, a[0].length, (i, j) => (keeps(i, j) ? a[i][j] : GAP));

export function vector(elements: ArrayLike<number>, isInput = false) {
  const { values, rows } = stored([Array.from(elements)], { rowMajor: true, isInput });
  return { values, get: () => rows()[0] };
}

/** Calls a routine quietly, and gives its `ifail` or `info`, or the name of its CL code. */
export function status(name: string, ...args: unknown[]) {
  const cell = name.endsWith("c") ? compat.nagError() : compat.ref(1);
  Reflect.get(compat, name)(...args, cell);
  return "code" in cell ? compat.x04ndc(cell.code) : cell.value;
}

export function succeeds(name: string, ...args: unknown[]) {
  expect(status(name, ...args)).toBe(name.endsWith("c") ? "NE_NOERROR" : 0);
}

/** What `act` writes to a unit. */
export function written(act: () => unknown, unit = 6) {
  let text = "";
  compat.setUnitWriter(unit, (message) => {
    text += message;
  });
  try {
    act();
  } finally {
    compat.setUnitWriter(unit, null);
  }
  return text;
}
