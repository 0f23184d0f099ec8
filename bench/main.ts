/**
 * `npm run bench [-- WORD...]` prints Markdown tables. A word picks a section, or workloads by part of their name.
 * Workloads alone are compared with their peers. The soak takes minutes, so it runs only if it is named.
 */
import { cpus } from "node:os";
import { missingCompilers } from "../native-ref/programs/toolchain/index.js";
import { bundleSizes } from "./bundle-size.js";
import { growth, scalar, speed, threads } from "./comparisons.js";
import { measureLinkCalls } from "./link-call.js";
import { importTimes, SMALL_CALLS, smallCallTimes } from "./small-calls.js";
import { memoryDuringMixedCalls } from "./soak.js";
import { figure, header, judged, megabytes, milliseconds, row } from "./table.js";
import { WORKLOADS } from "./workloads/index.js";
import { SCALAR_CALLS } from "./workloads/scalar-calls.js";

const IMPORT_SECONDS = 0.06;

function calls(): void {
  header("Call with one element", "Time", "Target");
  const times = smallCallTimes();
  for (const [i, { title, target }] of SMALL_CALLS.entries()) {
    const time = 1e9 * times[i];
    row(title, judged(`${figure(time)} ns`, time <= (target ?? Infinity)), target === undefined ? "" : `${target} ns`);
  }
}

async function run(): Promise<void> {
  const missing = missingCompilers(["cc", "gfortran"]);
  header("From Fortran under `nag-shim run`", "Cost", "Target");
  if (missing !== undefined) return row(missing, "", "");
  const { e02bbf, e02def, callback, traceBytes } = await measureLinkCalls();
  row("e02bbf, 104 knots", judged(`${figure(e02bbf)} µs`, e02bbf <= 2), "2 µs");
  row("e02def at one point, 100 by 100 coefficients", judged(`${figure(e02def)} µs`, e02def <= 8), "8 µs");
  row("A callback of d01ajf", `${figure(callback)} µs`, "");
  row("A trace of 1e5 calls of e02bbf", judged(`${figure(traceBytes / 1e6)} MB`, traceBytes <= 1e7), "10 MB");
}

function imports(): void {
  header("Import", "Time", "Limit");
  for (const [entry, seconds] of importTimes()) {
    row(entry, judged(milliseconds(seconds), seconds <= IMPORT_SECONDS), milliseconds(IMPORT_SECONDS));
  }
}

function bundles(): void {
  const kilobytes = (bytes: number): string => `${Math.round(bytes / 1e3)} kB`;
  header("Imported", "Minified", "Gzipped");
  for (const { imported, minified, gzipped } of bundleSizes()) row(imported, kilobytes(minified), kilobytes(gzipped));
}

function soak(): void {
  header("Mixed calls", "Resident memory", "Heap in use");
  for (const { calls, resident, heap } of memoryDuringMixedCalls())
    row(String(calls), megabytes(resident), megabytes(heap));
}

const SECTIONS: Record<string, () => void | Promise<void>> = {
  speed: () => speed(chosen),
  scalar: () => scalar(chosenScalar),
  growth: () => growth(chosen),
  threads,
  calls,
  run,
  import: imports,
  bundles,
  soak,
};

const words = process.argv.slice(2);
const named = words.filter((word) => Object.hasOwn(SECTIONS, word));
const filters = words.filter((word) => !named.includes(word));
const names = [...WORKLOADS, ...SCALAR_CALLS].map(({ name }) => name);
const unknown = filters.find((word) => !names.some((name) => name.includes(word)));
if (unknown !== undefined) {
  console.error(`Nothing matches ${unknown}. Choose from: ${[...Object.keys(SECTIONS), ...names].join(", ")}`);
  process.exit(2);
}
const [chosen, chosenScalar] = [WORKLOADS, SCALAR_CALLS].map((workloads) =>
  workloads.filter(({ name }) => filters.length === 0 || filters.some((word) => name.includes(word))),
);
const usual =
  filters.length === 0
    ? Object.keys(SECTIONS).filter((section) => section !== "soak")
    : [...(chosen.length > 0 ? ["speed"] : []), ...(chosenScalar.length > 0 ? ["scalar"] : [])];

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const section of named.length > 0 ? named : usual) await SECTIONS[section]();
