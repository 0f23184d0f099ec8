import { WHY_NO_CALL } from "../native-ref/intercept/command.js";
import { type NativeRun, runNative } from "../native-ref/intercept/native.js";
import { describeProduct } from "../native-ref/loader/product.js";
import { printable } from "../native-ref/report/wording.js";
import { type Command, INTEGER_OPTION, integerWidth, numberOption } from "./command.js";
import { endLike, note } from "./ending.js";

function summarise({ library, answered, lacked }: NativeRun): string[] {
  const named = [library.title, describeProduct(library), `${library.integer}-bit Integer`].filter(Boolean).join("; ");
  return [
    ...(answered.length > 0 ? [`answered by the library (${printable(named)}): ${answered.join(", ")}`] : []),
    ...(lacked.length > 0 ? [`answered by nag-shim, since the library lacks them: ${lacked.join(", ")}`] : []),
  ];
}

function warningsOf({ answered, lacked, unfinished }: NativeRun): string[] {
  const nothing = "the library answered no call, so this run says nothing about it";
  return [
    ...(answered.length > 0
      ? []
      : [lacked.length > 0 ? nothing : `nothing was intercepted: ${nothing}. ${WHY_NO_CALL}`]),
    ...unfinished.map(
      (name) =>
        `a process ended during a call of ${name}, and the rest of its work was not done; the library may have stopped or crashed`,
    ),
  ];
}

export const NATIVE: Command = {
  name: "native",
  summary: "Run a port or its tests, unedited, with compat and Toolbox calls answered by a native library",
  options: {
    lib: { value: "FILE", help: "A shared library with NAG's ABI", required: true },
    integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default: detected)` },
    timeout: { value: "SECONDS", help: "How long the library's licence check may take (default: 60)" },
  },
  operands: "-- COMMAND ARGS...",
  exitStatus: "the command's; 2 if it cannot be started, or the library cannot be loaded",
  async run(invocation): Promise<number> {
    const { operands, options } = invocation;
    const [path] = options.lib as [string];
    const [integer, timeout] = [integerWidth(invocation), numberOption(invocation, "timeout")];
    const run = await runNative(path, operands, { integer, timeout, forwardSignals: true });
    for (const line of summarise(run)) note(line);
    return endLike(operands[0], { ...run, warnings: warningsOf(run) });
  },
};
