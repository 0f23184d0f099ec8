/** What a report says about its trace. */
import { basename } from "node:path";
import type { LibraryIdentity, TraceSummary, Uncompared } from "../../report/types.js";
import type { Trace } from "./types.js";

export function libraryOf({ path, integer, origin }: Trace): LibraryIdentity {
  const { command, version, title, file, mark, productCode, vendorLibrary } = origin;
  const name = command === "run" ? `nag-shim ${version}` : (title ?? file ?? "the library");
  const details = Object.entries({ mark, productCode, vendorLibrary }).filter(([, text]) => text !== undefined);
  return {
    name: `${name}${name === "the library" ? "" : ","} recorded in ${basename(path)}`,
    path,
    integer,
    ...Object.fromEntries(details),
  };
}

/** Whether it ends before the program did, or a signal ended the program. */
export function isCut({ ending }: Pick<Trace, "ending">): boolean {
  return ending?.signal !== 0;
}

export function summaryOf(trace: Trace, uncompared: readonly Uncompared[]): TraceSummary {
  const { format, calls, lacking, origin } = trace;
  const { program, date, version, command } = origin;
  return { format, program, date, version, isOurs: command === "run", calls, isCut: isCut(trace), lacking, uncompared };
}
