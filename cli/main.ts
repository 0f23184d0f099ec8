#!/usr/bin/env node
import { packageVersion } from "../native-ref/package-path.js";
import { SetupError } from "../native-ref/setup-error.js";
import { COMMANDS } from "./commands.js";
import { commandHelp, overview } from "./help.js";
import { parseInvocation } from "./parse.js";

const CANNOT_RUN = 2;

function show(text: string): number {
  console.log(text);
  return 0;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "--help" || name === "-h" || name === "help") return show(overview(COMMANDS));
  if (name === "--version") return show(packageVersion());
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command === undefined) {
    const problem = name === undefined ? "a command is missing" : `unknown command ${JSON.stringify(name)}`;
    throw new SetupError(`${problem}. Use one of ${COMMANDS.map((known) => known.name).join(", ")}, or --help`);
  }
  const invocation = parseInvocation(command, args);
  return invocation === "help" ? show(commandHelp(command)) : command.run(invocation);
}

// A reader that stops early, as `head` does, is no failure. Any other lost output is.
process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  if (code === "EPIPE") return;
  console.error(`nag-shim: cannot write the output: ${message}`);
  process.exit(CANNOT_RUN);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (thrown) {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  console.error(`nag-shim: ${message.trim().replace(/\s*\n\s*/g, " ")}`);
  process.exitCode = CANNOT_RUN;
}
