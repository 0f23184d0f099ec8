/** `npm run accuracy`: measures errors against mpmath and plots them. Exits 1 over a budget, 2 if it cannot run. */
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CATALOGUES } from "./functions.js";
import { type FunctionResult, functionTable, table } from "./report.js";
import { SUBJECTS } from "./subjects.js";
import { type Measurement, measure, OURS, peak, pooled, type Series, type Subject, type Sweep } from "./sweep.js";

const FUNCTION_NAMES = Object.values(CATALOGUES).flatMap(Object.keys);

const USAGE = `Usage: npm run accuracy -- [NAME]... [--points N] [--seed N] [--plots FOLDER]
Subjects, with a table and a plot each: ${Object.keys(SUBJECTS).join(", ")}.
Functions, which share a table and a sheet: ${FUNCTION_NAMES.join(", ")}.
Groups of those: ${Object.keys(CATALOGUES).join(", ")}, and functions for all. Fewer than all are drawn only with --plots.
PYTHON names the interpreter, by default /usr/bin/python3.`;

const OPTIONS = {
  points: { type: "string" },
  seed: { type: "string", default: "1" },
  plots: { type: "string" },
  help: { type: "boolean" },
} as const;

const [SUBJECT_POINTS, FUNCTION_POINTS, PUBLISHED] = ["120000", "3000", "docs/accuracy"];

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

function isWithinBudget(measurements: readonly Measurement[], budget: number): boolean {
  return peak(pooled(measurements).get(OURS)?.errors ?? [Infinity]) <= budget;
}

/** Prints and plots one subject, and says whether it is within its budget. */
function run(name: string, points: string, seed: string, plots: string): boolean {
  const subject = SUBJECTS[name];
  console.log(`\n## ${subject.title}\n`);
  const sweep: Sweep<unknown> = JSON.parse(python("oracle.py", [name, points, seed]));
  const measurements = sweep.regions.map((region) => measure(subject, region));
  const isWithin = isWithinBudget(measurements, subject.budget);
  console.log(`${table(measurements)}\n\nUnit: ${subject.unit}. Oracle: ${sweep.oracle}.`);
  if (sweep.missingPeers.length > 0) console.log(`Not installed: ${sweep.missingPeers.join(", ")}.`);
  console.log(`${isWithin ? "Within" : "OVER"} the budget of ${subject.budget}.`);
  mkdirSync(plots, { recursive: true });
  plot(subject, pooled(measurements.filter((_, i) => sweep.regions[i].isPlotted)), join(plots, `${name}.png`));
  return isWithin;
}

/** Measures the functions that are named, or whose group is. One that is named also gets a table of its regions. */
function measureFunctions(names: readonly string[], points: string, seed: string): FunctionResult[] {
  return Object.entries(CATALOGUES).flatMap(([catalogue, functions]) => {
    const chosen = Object.keys(functions).filter((name) =>
      [name, catalogue, "functions"].some((one) => names.includes(one)),
    );
    if (chosen.length === 0) return [];
    const sweeps: Sweep<never[][]>[] = JSON.parse(
      python("function_oracle.py", [`${catalogue}_sample`, points, seed, ...chosen]),
    );
    if (sweeps[0].missingPeers.length > 0) console.log(`Not installed: ${sweeps[0].missingPeers.join(", ")}.`);
    return chosen.map((name, i) => {
      const { title, budget, compute } = functions[name];
      const subject = {
        compute: (rows: never[][]) => rows.map((row) => compute(...row)),
        describe: (rows: never[][], row: number) => rows[row].join(", "),
      };
      const measurements = sweeps[i].regions.map((region) => measure(subject, region));
      const isWithin = isWithinBudget(measurements, budget);
      if (names.includes(name) || !isWithin) console.log(`\n## ${title}\n\n${table(measurements)}`);
      if (!isWithin) console.log(`OVER the budget of ${budget}.`);
      return { title, budget, measurements };
    });
  });
}

function publishFunctions(results: readonly FunctionResult[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  const panels = results.map(({ measurements, ...rest }) => ({
    ...rest,
    series: Object.fromEntries(pooled(measurements)),
  }));
  python("plot.py", [join(folder, "functions.png")], JSON.stringify(panels));
  const lines = [
    "# Accuracy of each function",
    "Peak errors in ulps, written by `npm run accuracy -- functions`. [Accuracy](../accuracy.md#functions) explains them.",
    functionTable(results),
    "![Peak error of each function against its argument](functions.png)",
  ];
  writeFileSync(join(folder, "functions.md"), `${lines.join("\n\n")}\n`);
}

function main(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const { points, seed, plots } = values;
  const known = [...Object.keys(SUBJECTS), ...Object.keys(CATALOGUES), ...FUNCTION_NAMES, "functions"];
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no subject "${unknown}".\n${USAGE}`);
  if (!/^[1-9]\d*$/.test(points ?? "1")) throw new Error(`--points must be a positive integer, but is ${points}`);
  const names = positionals.length > 0 ? positionals : [...Object.keys(SUBJECTS), "functions"];
  const subjects = names.filter((name) => Object.hasOwn(SUBJECTS, name));
  const verdicts = subjects.map((name) => run(name, points ?? SUBJECT_POINTS, seed, plots ?? PUBLISHED));

  const results = measureFunctions(names, points ?? FUNCTION_POINTS, seed);
  if (results.length > 0) console.log(`\n## Functions\n\n${functionTable(results)}`);
  const folder = plots ?? (results.length === FUNCTION_NAMES.length ? PUBLISHED : undefined);
  if (results.length > 0 && folder !== undefined) publishFunctions(results, folder);
  verdicts.push(...results.map(({ measurements, budget }) => isWithinBudget(measurements, budget)));
  return verdicts.every(Boolean) ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (thrown) {
  console.error((thrown as Error).message);
  process.exitCode = 2;
}
