import type { Command, Option } from "./command.js";

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

function spelled(flag: string, { value }: Option): string {
  return value === undefined ? `--${flag}` : `--${flag} ${value}`;
}

export function usage({ name, options, operands }: Command): string {
  const flags = Object.entries(options).map(([flag, option]) =>
    option.required ? spelled(flag, option) : `[${spelled(flag, option)}]${option.repeatable ? "..." : ""}`,
  );
  const [before, after] = operands?.includes(" -- ") ? operands.split(/ (?=-- )/) : ["", operands];
  return ["nag-shim", name, before, ...flags, after].filter(Boolean).join(" ");
}

export function commandHelp(command: Command): string {
  const options = Object.entries(command.options).map(
    ([flag, option]) => [spelled(flag, option), option.help] as const,
  );
  return [
    `Usage: ${usage(command)}`,
    command.summary,
    columns([...options, ["--help", "Show this help"]]),
    `Exit status: ${command.exitStatus}`,
  ].join("\n\n");
}

export function overview(commands: readonly Command[]): string {
  return [
    "Usage: nag-shim COMMAND [OPTIONS]",
    columns(commands.map(({ name, summary }) => [name, summary])),
    "`nag-shim COMMAND --help` gives a command's options, and `nag-shim --version` the version.",
  ].join("\n\n");
}
