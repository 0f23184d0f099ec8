import { DEFAULTS, type Progress } from "../native-ref/checking/diff/options.js";
import { diff } from "../native-ref/checking/diff/run.js";
import { type Command, INTEGER_OPTION, type Invocation, integerWidth, numberOption } from "./command.js";
import { ProgressLine } from "./progress.js";
import { preparePublishing, REPORT_OPTIONS } from "./report.js";

const BAR_LENGTH = 24;

function progressText({ routine, done, total, disagreed }: Progress): string {
  const bar = "#".repeat(Math.floor((BAR_LENGTH * done) / total)).padEnd(BAR_LENGTH, ".");
  return `${routine} [${bar}] ${done}/${total}, ${disagreed} disagree`;
}

async function run(invocation: Invocation): Promise<number> {
  const { lib, routine } = invocation.options;
  const [cases, seed, timeout] = ["cases", "seed", "timeout"].map((name) => numberOption(invocation, name));
  const options = { library: lib?.[0], integer: integerWidth(invocation), routines: routine, cases, seed, timeout };
  const publish = preparePublishing(invocation, lib ?? (process.env.NAG_SHIM_LIB ? [process.env.NAG_SHIM_LIB] : []));
  const line = new ProgressLine(0);
  line.write(() => "Opening the library");
  const onProgress = (progress: Progress): void => line.write(() => progressText(progress));
  return publish(await diff({ ...options, onProgress }).finally(line.clear));
}

export const DIFF: Command = {
  name: "diff",
  summary: "Compare nag-shim with a native library on seeded cases",
  options: {
    lib: {
      value: "FILE",
      help: "A shared library with NAG's ABI (default: NAG_SHIM_LIB, else our reference library)",
    },
    integer: INTEGER_OPTION,
    routine: { value: "NAME", help: "A short, long or family name (default: all)", repeatable: true },
    cases: { value: "N", help: `Cases for each routine (default: ${DEFAULTS.cases})` },
    seed: { value: "N", help: `Seed of the first case; the next case has the next (default: ${DEFAULTS.seed})` },
    timeout: { value: "SECONDS", help: `When a call counts as a hang (default: ${DEFAULTS.timeout})` },
    verbose: { help: "Print every routine and open point, also if all agree" },
    ...REPORT_OPTIONS,
  },
  exitStatus: "0 agree; 1 disagree, or the library stopped, crashed or hung; 2 cannot run, or nothing was compared",
  run,
};
