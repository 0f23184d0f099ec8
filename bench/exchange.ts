/**
 * How contestants get their inputs and give their answers: a folder of raw doubles, `<name>.f64`. Each contestant
 * is a process that writes `<label>.answer` and prints a line `<label> <seconds>` for each method that it timed.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Inputs } from "./workloads/workload.js";

export function readDoubles(path: string): Float64Array {
  const bytes = readFileSync(path);
  return new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);
}

export function writeInputs(folder: string, inputs: Inputs): void {
  for (const [name, values] of Object.entries(inputs)) writeFileSync(join(folder, `${name}.f64`), values);
}

export function readInputs(folder: string): Inputs {
  const files = readdirSync(folder).filter((file) => file.endsWith(".f64"));
  return Object.fromEntries(files.map((file) => [basename(file, ".f64"), readDoubles(join(folder, file))]));
}

export function answerPath(folder: string, label: string): string {
  return join(folder, `${label}.answer`);
}
