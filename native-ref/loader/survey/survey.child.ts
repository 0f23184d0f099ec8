/** Opens a library and makes the inquiries from a given one on. An earlier answer stands. */
import { writeSync } from "node:fs";
import { open } from "../symbols.js";
import { listInquiries } from "./inquiries.js";
import type { SurveyStep } from "./types.js";

/** Standard output is the library's. */
const REPORTS = 3;

function report(step: SurveyStep): void {
  writeSync(REPORTS, `${JSON.stringify(step)}\n`);
}

function inquire(path: string, start: SurveyStep, seconds: number): SurveyStep {
  const handle = open(path);
  let { known } = start;
  for (const [at, { name, subjects, run }] of listInquiries().entries()) {
    if (at < start.at || known.licensed === false || subjects.every((subject) => subject in known)) continue;
    const since = Date.now();
    report({ known, at, underWay: { name, since } });
    const found = run(handle);
    if (Date.now() - since > 1000 * seconds) return { known: { ...known, slow: name }, at };
    known = { ...found, ...known };
  }
  return { known, at: 0 };
}

try {
  report(inquire(process.argv[2], JSON.parse(process.argv[3]), Number(process.argv[4])));
} catch (thrown) {
  report({ known: {}, at: 0, problem: (thrown as Error).message });
}
// Threads that the library started must not keep the process alive.
process.exit(0);
