/** What a family's body returns when something is wrong. Each form reports it in its own way. */
import { describeValue, ResourceError } from "../../src/base/errors.js";

export interface Fault<Key extends string = string> {
  /** A key of the family's `errors`. */
  readonly key: Key | "allocation";
  /** Names the argument, its value and the constraint. A name in backticks is given as the form calls it. */
  readonly explanation: string;
  /** For an error whose number varies. */
  readonly ifail?: number;
  /** What a FUNCTION returns, if the description does not say. */
  readonly result?: number;
}

/** What a form calls the arguments whose names are not the FL ones. */
export type Names = Readonly<Record<string, string>>;

export const ALLOCATION_FAILURE = {
  ifail: -999,
  code: "NE_ALLOC_FAIL",
  when: "the problem is past a size limit, or memory ran out",
} as const;

export function fault<Key extends string>(key: Key, explanation: string): Fault<Key> {
  return { key, explanation };
}

/** Puts backticks round the argument that starts `text`, as in `w[3]`. */
function marked(text: string): string {
  return text.replace(/^[a-z]\w*/, "`$&`");
}

/** A value that breaks its constraint. @param requirement completes "it must be ...", as in "at least 8" */
export function scalarFault<Key extends string>(
  key: Key,
  name: string,
  value: unknown,
  requirement: string,
): Fault<Key> {
  return fault(key, `${marked(name)} is ${describeValue(value)}, but it must be ${requirement}.`);
}

/** For a `catch` around the core: the fault for a `ResourceError`. Anything else is thrown on. */
export function allocationFault(thrown: unknown): Fault<never> {
  if (thrown instanceof ResourceError)
    return { key: "allocation", explanation: `Allocation failed: ${thrown.message}.` };
  throw thrown;
}

export function explain({ explanation }: Fault, names: Names = {}): string {
  return explanation.replace(/`(\w+)`/g, (_, key) => (Object.hasOwn(names, key) ? names[key] : key));
}

/** What is thrown for a fault that a routine has no code for. */
export function uncodedError(routine: string, found: Fault, names?: Names): Error {
  const message = `${routine}: ${explain(found, names)}`;
  return found.key === "allocation" ? new ResourceError(message) : new RangeError(message);
}

/** The value of a FUNCTION after a fault. */
export function resultAfter({ key, result }: Fault, gives: Readonly<Record<string, number>>): number {
  return result ?? gives[key] ?? Number.NaN;
}
