/** Checks on the contents of arrays, and on knots. Messages index from 0. */
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";

export function emptyRangeFault<Key extends string>(
  key: Key,
  name: string,
  knots: RealInput,
  count: number,
): Fault<Key> | undefined {
  const last = count - 4;
  if (knots[3] < knots[last]) return undefined;
  return scalarFault(key, `${name}[3]`, knots[3], `below \`${name}\`[${last}], which is ${knots[last]}`);
}

export function outsideFault<Key extends string>(
  key: Key,
  name: string,
  value: number,
  low: number,
  high: number,
): Fault<Key> {
  return scalarFault(key, name, value, `in the range of the knots, from ${low} to ${high}`);
}

export function finiteFault<Key extends string>(
  key: Key,
  name: string,
  values: RealInput,
  length: number,
): Fault<Key> | undefined {
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(values[i])) return scalarFault(key, `${name}[${i}]`, values[i], "finite");
  }
  return undefined;
}

export function weightFault<Key extends string>(
  key: Key,
  name: string,
  weights: RealInput,
  length: number,
): Fault<Key> | undefined {
  for (let i = 0; i < length; i++) {
    if (!(weights[i] > 0 && weights[i] < Infinity))
      return scalarFault(key, `${name}[${i}]`, weights[i], "positive and finite");
  }
  return undefined;
}

/** For the first element that is not finite, or that breaks the order. */
export function orderFault<Key extends string>(
  key: Key,
  name: string,
  values: RealInput,
  length: number,
  order: "nondecreasing" | "strictly increasing",
): Fault<Key> | undefined {
  const allowsTies = order === "nondecreasing";
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) {
      return fault(key, `\`${name}\`[${i}] is ${value}, but \`${name}\` must be finite and ${order}.`);
    }
    if (i > 0 && (allowsTies ? value < values[i - 1] : value <= values[i - 1])) {
      return fault(key, `\`${name}\`[${i}] is ${value} after ${values[i - 1]}, but \`${name}\` must be ${order}.`);
    }
  }
  return undefined;
}

/** The first index from `start`, and below `end`, of a value that is NaN or not from `low` to `high`; or -1. */
export function firstBeyond(values: RealInput, start: number, end: number, low: number, high: number): number {
  for (let i = start; i < end; i++) {
    if (!(values[i] >= low && values[i] <= high)) return i;
  }
  return -1;
}
