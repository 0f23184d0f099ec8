import type { Command } from "./command.js";

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function usage({ name, options, operands }: Command): string {
  const flags = Object.entries(options).map(([flag, { value, required, repeatable }]) =>
    required ? `--${flag} ${value}` : `[--${flag} ${value}]${repeatable ? "..." : ""}`,
  );
  return ["nag-shim", name, ...flags, operands ?? ""].join(" ").trimEnd();
}

export function commandHelp(command: Command): string {
  const options = Object.entries(command.options).map(
    ([flag, { value, help }]) => [`--${flag} ${value}`, help] as const,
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
