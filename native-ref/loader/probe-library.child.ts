/** Opens a library and runs the probes from a given one on, reporting before each, since any may end the process. */
import { writeSync } from "node:fs";
import { type Findings, listProbes } from "./probes.js";
import type { Progress } from "./survey.js";
import { open } from "./symbols.js";

/** Standard output is the library's. */
const REPORTS = 3;

function report(progress: Progress): void {
  writeSync(REPORTS, `${JSON.stringify(progress)}\n`);
}

function runProbes(path: string, start: Progress): void {
  const handle = open(path);
  let known: Findings = start.known;
  for (const [index, probe] of listProbes().entries()) {
    if (index < start.next || known.licensed === false || !probe.wanted(known)) continue;
    report({ known, next: index + 1 });
    known = { ...probe.run(handle), ...known };
  }
  report({ known, next: 0, finished: true });
}

try {
  runProbes(process.argv[2], JSON.parse(process.argv[3]));
} catch (thrown) {
  report({ known: {}, next: 0, problem: (thrown as Error).message });
}
// Threads that the library started must not keep the process alive.
process.exit(0);
