import { DEFAULT_TOLERANCE, verifyPort } from "../native-ref/checking/verify/index.js";
import { type Command, type Invocation, numberOption } from "./command.js";
import { ProgressLine } from "./progress.js";
import { preparePublishing, REPORT_OPTIONS, STRICT_OPTION } from "./report.js";

const NEWLINE = 10;

async function run(invocation: Invocation): Promise<number> {
  const [[trace, ...command], { output = [] }] = [invocation.operands, invocation.options];
  const tolerance = numberOption(invocation, "tolerance");
  const publish = preparePublishing(invocation, [trace, ...output, ...command]);
  const progress = new ProgressLine();
  let lastByte: number | undefined;
  const report = await verifyPort(trace, command, {
    output: output[0],
    tolerance,
    forwardSignals: true,
    onOutput(bytes) {
      progress.clear();
      process.stdout.write(bytes);
      lastByte = bytes.at(-1);
    },
    // The progress line would erase an unfinished line of the port's, such as a prompt.
    onProgress: (state) => (lastByte ?? NEWLINE) === NEWLINE && progress.show(state),
  }).finally(progress.clear);
  if (lastByte !== undefined) process.stdout.write(lastByte === NEWLINE ? "\n" : "\n\n");
  return publish(report);
}

export const VERIFY: Command = {
  name: "verify",
  summary: "Run a port, unedited, in lockstep with the trace of its original, and stop at the first difference",
  options: {
    output: { value: "FILE", help: "What the original printed; the port must print the same numbers" },
    tolerance: {
      value: "X",
      help: `For reals, as a share of the largest in their argument (default: ${DEFAULT_TOLERANCE})`,
    },
    strict: STRICT_OPTION,
    ...REPORT_OPTIONS,
  },
  operands: "TRACE -- COMMAND ARGS...",
  exitStatus:
    "0 the same; 1 it differs or fails, or with --strict anything went unchecked; 2 if it cannot run or made no call",
  run,
};
