import { replayTrace } from "../native-ref/checking/replay.js";
import { recordProgram, runProgram } from "../native-ref/programs/index.js";
import { type Command, INTEGER_OPTION, integerWidth } from "./command.js";
import { endLike, note } from "./ending.js";
import { preparePublishing, REPORT_OPTIONS } from "./report.js";

const PROGRAM = "-- PROGRAM ARGS...";
const PROGRAM_STATUS = "the program's; 2 if it cannot be started";

const RUN: Command = {
  name: "run",
  summary: "Run a native program with its NAG calls answered by the TypeScript routines",
  options: {
    integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default 32; not needed after link-flags)` },
  },
  operands: PROGRAM,
  exitStatus: PROGRAM_STATUS,
  async run(invocation): Promise<number> {
    const { operands } = invocation;
    return endLike(
      operands[0],
      await runProgram(operands, { integer: integerWidth(invocation), forwardSignals: true }),
    );
  },
};

const RECORD: Command = {
  name: "record",
  summary: "Run a native program against its own shared NAG library, and record the calls that we cover",
  options: {
    out: { value: "TRACE", help: "The file to write", required: true },
    integer: { ...INTEGER_OPTION, help: `${INTEGER_OPTION.help} (default 32)` },
  },
  operands: PROGRAM,
  exitStatus: PROGRAM_STATUS,
  async run(invocation): Promise<number> {
    const { operands, options } = invocation;
    const [out] = options.out as [string];
    const recording = await recordProgram(operands, { out, integer: integerWidth(invocation), forwardSignals: true });
    const { calls } = recording;
    if (calls > 0) note(`recorded ${calls} call${calls === 1 ? "" : "s"} in ${out}`);
    return endLike(operands[0], recording);
  },
};

const REPLAY: Command = {
  name: "replay",
  summary: "Repeat the calls of a trace on the TypeScript routines, and compare",
  options: REPORT_OPTIONS,
  operands: "TRACE",
  exitStatus: "0 agree; 1 disagree; 2 if the trace is refused or nothing was compared",
  run(invocation): number {
    const publish = preparePublishing(invocation, invocation.operands);
    return publish(replayTrace(invocation.operands[0]));
  },
};

export const COMMANDS: readonly Command[] = [RUN, RECORD, REPLAY];
