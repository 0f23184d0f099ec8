import { ERROR_CODES } from "./numbers.generated.js";

export type ErrorName = keyof typeof ERROR_CODES;

export function errorCode(name: ErrorName): number;
export function errorCode(name: string): number | undefined;
export function errorCode(name: string): number | undefined {
  const numbers: Readonly<Record<string, number>> = ERROR_CODES;
  return Object.hasOwn(numbers, name) ? numbers[name] : undefined;
}

export function errorName(code: number): ErrorName | undefined {
  return (Object.keys(ERROR_CODES) as ErrorName[]).find((name) => errorCode(name) === code);
}
