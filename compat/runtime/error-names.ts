import * as codes from "./error-codes.js";

export type ErrorName = keyof typeof codes;

export function errorCode(name: ErrorName): number;
export function errorCode(name: string): number | undefined;
export function errorCode(name: string): number | undefined {
  const numbers: Readonly<Record<string, number>> = codes;
  return Object.hasOwn(numbers, name) ? numbers[name] : undefined;
}

export function errorName(code: number): ErrorName | undefined {
  return (Object.keys(codes) as ErrorName[]).find((name) => errorCode(name) === code);
}
