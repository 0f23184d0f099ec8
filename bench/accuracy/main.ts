/** `npm run accuracy`: measures errors against mpmath and plots them. Exits 1 over a budget, 2 if it cannot run. */
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { table } from "./report.js";
import { SUBJECTS } from "./subjects.js";
import { measure, OURS, peak, pooled, type Series, type Subject, type Sweep } from "./sweep.js";

const USAGE = `Usage: npm run accuracy -- [SUBJECT]... [--points N] [--seed N] [--plots FOLDER]
Subjects: ${Object.keys(SUBJECTS).join(", ")}. PYTHON names the interpreter, by default /usr/bin/python3.`;

const OPTIONS = {
  points: { type: "string", default: "120000" },
  seed: { type: "string", default: "1" },
  plots: { type: "string", default: "docs/accuracy" },
  help: { type: "boolean" },
} as const;

function python(script: string, scriptArguments: readonly string[], input = ""): string {
  const interpreter = process.env.PYTHON ?? "/usr/bin/python3";
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { status, stdout, stderr, error } = spawnSync(interpreter, [path, ...scriptArguments], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  throw new Error(
    `${interpreter} could not run ${script}: ${stderr?.trim() || error?.message}\n` +
      "It needs mpmath, NumPy and Matplotlib: apt-get install python3-mpmath python3-matplotlib",
  );
}

function plot({ title, unit, budget, plot }: Subject, series: Map<string, Series>, path: string): void {
  python("plot.py", [path], JSON.stringify({ title, unit, budget, ...plot, series: Object.fromEntries(series) }));
}

/** Prints and plots one subject, and says whether it is within its budget. */
function run(name: string, points: string, seed: string, plots: string): boolean {
  const subject = SUBJECTS[name];
  console.log(`\n## ${subject.title}\n`);
  const sweep: Sweep<unknown> = JSON.parse(python("oracle.py", [name, points, seed]));
  const measurements = sweep.regions.map((region) => measure(subject, region));
  const isWithin = peak(pooled(measurements).get(OURS)?.errors ?? [Infinity]) <= subject.budget;
  console.log(`${table(measurements)}\n\nUnit: ${subject.unit}. Oracle: ${sweep.oracle}.`);
  if (sweep.missingPeers.length > 0) console.log(`Not installed: ${sweep.missingPeers.join(", ")}.`);
  console.log(`${isWithin ? "Within" : "OVER"} the budget of ${subject.budget}.`);
  plot(subject, pooled(measurements.filter((_, i) => sweep.regions[i].isPlotted)), join(plots, `${name}.png`));
  return isWithin;
}

function main(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const unknown = positionals.find((name) => !Object.hasOwn(SUBJECTS, name));
  if (unknown !== undefined) throw new Error(`There is no subject "${unknown}".\n${USAGE}`);
  if (!/^[1-9]\d*$/.test(values.points))
    throw new Error(`--points must be a positive integer, but is ${values.points}`);
  mkdirSync(values.plots, { recursive: true });
  const names = positionals.length > 0 ? positionals : Object.keys(SUBJECTS);
  const verdicts = names.map((name) => run(name, values.points, values.seed, values.plots));
  return verdicts.every(Boolean) ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (thrown) {
  console.error((thrown as Error).message);
  process.exitCode = 2;
}
