import { replayTrace } from "../native-ref/checking/replay/index.js";
import { recordProgram, runProgram } from "../native-ref/programs/index.js";
import type { Report } from "../native-ref/report/index.js";
import { type Command, INTEGER_OPTION, type Invocation, integerWidth, type Option } from "./command.js";
import { endLike, note } from "./ending.js";
import { ProgressLine } from "./progress.js";
import { preparePublishing, REPORT_OPTIONS, STRICT_OPTION } from "./report.js";

const PROGRAM = "-- PROGRAM ARGS...";
const PROGRAM_STATUS = "the program's; 2 if it cannot be started";

const OUT_OPTION: Option = { value: "TRACE", help: "The file to write" };

/** Runs the program, and records it if there is an `--out`. */
async function start(invocation: Invocation, record: typeof recordProgram): Promise<number> {
  const { operands, options } = invocation;
  const [out] = options.out ?? [];
  const settings = { integer: integerWidth(invocation), forwardSignals: true };
  if (out === undefined) return endLike(operands[0], await runProgram(operands, settings));
  const progress = new ProgressLine();
  const recording = await record(operands, { ...settings, out, onProgress: progress.show }).finally(progress.clear);
  const { calls } = recording;
  if (calls > 0) note(`recorded ${calls} call${calls === 1 ? "" : "s"} in ${out}`);
  return endLike(operands[0], recording);
}

export const RUN: Command = {
  name: "run",
  summary: "Run a native program with its NAG calls answered by the TypeScript routines",
  options: {
    integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default 32; not needed after link-flags)` },
    out: { ...OUT_OPTION, help: "Also record the calls, with our answers, in this file" },
  },
  operands: PROGRAM,
  exitStatus: PROGRAM_STATUS,
  run: (invocation) => start(invocation, (command, options) => runProgram(command, options)),
};

export const RECORD: Command = {
  name: "record",
  summary: "Run a native program against its own shared NAG library, and record the calls that we cover",
  options: {
    out: { ...OUT_OPTION, required: true },
    integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default 32)` },
  },
  operands: PROGRAM,
  exitStatus: PROGRAM_STATUS,
  run: (invocation) => start(invocation, recordProgram),
};

export const REPLAY: Command = {
  name: "replay",
  summary: "Repeat the calls of a trace on the TypeScript routines, and compare",
  options: { strict: STRICT_OPTION, ...REPORT_OPTIONS },
  operands: "TRACE",
  exitStatus:
    "0 agree; 1 disagree, or with --strict anything went unchecked; 2 if the trace is refused or nothing was compared",
  run(invocation): number {
    const publish = preparePublishing(invocation, invocation.operands);
    const progress = new ProgressLine();
    let report: Report;
    try {
      report = replayTrace(invocation.operands[0], { onProgress: progress.show });
    } finally {
      progress.clear();
    }
    return publish(report);
  },
};
