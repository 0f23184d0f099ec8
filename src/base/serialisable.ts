function toJSON(this: ArrayLike<number>): number[] {
  return Array.from(this);
}

const AS_PLAIN_ARRAY: PropertyDescriptor = { value: toJSON, writable: true, configurable: true };

/**
 * Makes `JSON.stringify` write the typed arrays of a result as `[2, 3]`, not `{"0": 2, "1": 3}`, and returns the result.
 * It may be a typed array, or plain objects and arrays that hold some. Each gets a `toJSON` that is not enumerable, so
 * it stays deep-equal to any other array of the same numbers. Pass no array that belongs to the caller.
 */
export function serialisable<Result>(result: Result): Result {
  if (ArrayBuffer.isView(result)) Object.defineProperty(result, "toJSON", AS_PLAIN_ARRAY);
  else if (typeof result === "object" && result !== null) Object.values(result).forEach(serialisable);
  return result;
}
