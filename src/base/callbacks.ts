/** The functions that callers hand to the solvers, and checks of what they return. Each throws an `ArgumentError`. */
import { checkNumbers } from "./arguments.js";
import { ArgumentError } from "./errors.js";
import { isNested, type Rows } from "./rows.js";

export type RealFunction = (x: number) => number;

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw new ArgumentError(name, value, "be a function");
}

/** f, but refusing a result that is not a number, such as the `undefined` of a missing `return`. */
export function checkedFunction<Arguments extends unknown[]>(
  name: string,
  f: (...all: Arguments) => number,
): (...all: Arguments) => number {
  checkFunction(name, f);
  return (...all) => {
    const value = f(...all);
    if (typeof value !== "number") throw new ArgumentError(`the result of ${name}`, value, "be a number");
    return value;
  };
}

/** Copies what the callback of that name returned, which must be as many numbers as `target` holds. */
export function copyResult(name: string, result: unknown, target: Float64Array): void {
  checkNumbers(`the result of ${name}`, result, target.length);
  for (let i = 0; i < target.length; i++) target[i] = result[i];
}

/** As `copyResult`, for a square matrix that comes by rows and is stored by columns. */
export function copyMatrixResult(name: string, result: Rows, n: number, columns: Float64Array): void {
  const label = `the result of ${name}`;
  if (!isNested(result)) checkNumbers(label, result, n * n);
  else if (result.length !== n) throw new ArgumentError(label, result, `have ${n} rows`);
  for (let i = 0; i < n; i++) {
    if (isNested(result)) checkNumbers(`row ${i} of ${label}`, result[i], n);
    for (let j = 0; j < n; j++) columns[j * n + i] = isNested(result) ? result[i][j] : result[i * n + j];
  }
}
