import { parseArgs } from "node:util";
import { SetupError } from "../native-ref/setup-error.js";
import type { Command, Invocation } from "./command.js";
import { usage } from "./help.js";

/** The command's options and operands, or "help" if that was asked for. */
export function parseInvocation(command: Command, args: string[]): Invocation | "help" {
  const declared = Object.fromEntries(
    Object.entries(command.options).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  const { tokens } = parseArgs({ args, options: declared, strict: false, allowPositionals: true, tokens: true });
  const refusal = (problem: string): SetupError => new SetupError(`${problem}. Usage: ${usage(command)}`);
  const options: Record<string, string[]> = {};
  const operands: string[] = [];
  const words = command.operands?.split(" ") ?? [];
  /** The count of operands before a program's name, or -1. */
  const leading = words.indexOf("--");

  for (const token of tokens) {
    if (token.kind === "option-terminator") {
      if (operands.length < leading) break;
      continue;
    }
    if (token.kind === "positional") {
      // What follows a program's name belongs to that program, with or without `--`.
      const takesRest = operands.length === leading;
      operands.push(...(takesRest ? args.slice(token.index) : [token.value]));
      if (takesRest) break;
      continue;
    }
    const { name, rawName, value, inlineValue } = token;
    if (name === "help" || name === "h") return "help";
    if (!Object.hasOwn(command.options, name)) throw refusal(`unknown option ${rawName}`);
    const isSwitch = command.options[name].value === undefined;
    if (isSwitch && inlineValue) throw refusal(`${rawName} takes no value`);
    if (!isSwitch && (!value || (!inlineValue && value.startsWith("--")))) throw refusal(`${rawName} needs a value`);
    if (name in options && !command.options[name].repeatable) throw refusal(`${rawName} is given twice`);
    options[name] = [...(options[name] ?? []), value ?? ""];
  }

  const missing = Object.keys(command.options).find((name) => command.options[name].required && !(name in options));
  if (missing !== undefined) throw refusal(`--${missing} is missing`);
  const firstOperand = command.operands?.match(/[A-Z]+/)?.[0];
  const needsOperand = firstOperand !== undefined && !command.operands?.startsWith("[");
  if (needsOperand && operands.length === 0) throw refusal(`${firstOperand} is missing`);
  if (operands.length === leading) throw refusal(`${words[leading + 1]} is missing`);
  const most = command.operands?.includes("...") ? Infinity : Number(firstOperand !== undefined);
  if (operands.length > most) throw refusal(`unexpected argument ${JSON.stringify(operands[most])}`);
  return { options, operands };
}
