/** A short rendering of any value, for messages. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `the bigint ${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Object") return "an object";
  const article = /^[AEIO]/.test(kind) ? "an" : "a";
  const { length } = value as { length?: unknown };
  return typeof length === "number" ? `${article} ${kind} of length ${length}` : `${article} ${kind}`;
}

/** An argument has the wrong type or breaks a constraint. */
export class ArgumentError extends RangeError {
  override readonly name: string = "ArgumentError";
  /** The argument's name, with an index where one element is at fault: `weights[3]`. */
  readonly argument: string;
  readonly value: unknown;

  /** @param requirement completes "`argument` must ...", as in "be positive" */
  constructor(argument: string, value: unknown, requirement: string) {
    super(`${argument} must ${requirement}, but is ${describeValue(value)}`);
    this.argument = argument;
    this.value = value;
  }
}

/** The problem is past a size limit, or the host has no memory for it. */
export class ResourceError extends Error {
  override readonly name: string = "ResourceError";
}
