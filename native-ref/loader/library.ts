import { basename } from "node:path";
import { findRoutine, ROUTINES } from "../../compat/description/index.js";
import { SetupError } from "../setup-error.js";
import { Connection } from "./connection.js";
import { koffi } from "./koffi.js";
import { adaptRoutines } from "./routines.js";
import { survey } from "./survey.js";
import { findSymbol, locate, open } from "./symbols.js";
import type { LoadOptions, NativeLibrary, RawOutcome } from "./types.js";
import { checkWidth, settleWidth } from "./width.js";

function callRaw(library: Connection, name: string, args: readonly unknown[]): RawOutcome {
  const routine = findRoutine(name);
  if (routine === undefined) throw new RangeError(`there is no routine called ${name}`);
  const { returned, code, codeName, violations } = library.call(routine, args);
  return { returned, code, codeName, violations };
}

/**
 * Opens a shared library with NAG's ABI. It is tried in a child process first, and then stays in this one for good.
 * @param path a file, or a bare name for the system to search for
 * @throws SetupError if koffi, the file, a dependency or the licence is missing, or the Integer width is in doubt
 */
export function loadLibrary(path: string, { integer: stated }: LoadOptions = {}): NativeLibrary {
  if (stated !== undefined) checkWidth(stated);
  const located = locate(path);
  koffi();
  const { title = basename(path), licensed, namesAreSafe, width } = survey(located);
  if (licensed === false) {
    throw new SetupError(`${path} finds no valid licence; set NAG_KUSARI_FILE to your licence file or server`);
  }
  if (!namesAreSafe) throw new SetupError(`${path} stops, crashes or hangs when x04nac or x04ncc is asked for a name`);
  const handle = open(located);
  const names = ROUTINES.map(({ name }) => name);
  const present = ROUTINES.filter((routine) => findSymbol(handle, routine)).map(({ name }) => name);
  if (present.length === 0) throw new SetupError(`${path} has none of the routines that nag-shim covers`);
  const { integer, evidence } = settleWidth(path, width, stated);
  const library = new Connection(path, handle, integer);
  return {
    path: located,
    title,
    integer,
    integerEvidence: evidence,
    present,
    absent: names.filter((name) => !present.includes(name)),
    routines: adaptRoutines(library),
    callRaw: (name, args) => callRaw(library, name, args),
  };
}
