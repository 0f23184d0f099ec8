import { SetupError } from "../native-ref/setup-error.js";

export interface Option {
  /** What the option takes, as the help shows it: `FILE`, `32|64`. Absent for a switch. */
  readonly value?: string;
  readonly help: string;
  readonly repeatable?: true;
  readonly required?: true;
}

export interface Invocation {
  /** The values given for each option, by its name without dashes. */
  readonly options: Readonly<Record<string, readonly string[] | undefined>>;
  readonly operands: readonly string[];
}

export interface Command {
  readonly name: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  /** As the help shows them: `TRACE`, `PATH...`, `[SOURCE...]`, `TRACE -- COMMAND ARGS...`. Several only with `...`. */
  readonly operands?: string;
  readonly exitStatus: string;
  /** Returns the exit status. Whatever it throws becomes one line and status 2. */
  run(invocation: Invocation): number | Promise<number>;
}

export const INTEGER_OPTION: Option = { value: "32|64", help: "Width of NAG's Integer, in bits" };

export function integerWidth({ options }: Invocation): 32 | 64 | undefined {
  const text = options.integer?.[0];
  if (text === undefined) return undefined;
  if (text === "32" || text === "64") return Number(text) as 32 | 64;
  throw new SetupError(`--integer must be 32 or 64, but is ${JSON.stringify(text)}`);
}

export function numberOption({ options }: Invocation, name: string): number | undefined {
  const text = options[name]?.[0];
  if (text === undefined) return undefined;
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new SetupError(`--${name} must be a number, but is ${JSON.stringify(text)}`);
}
