import { DUMMIES, FAMILIES, findRoutine, ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { Connection } from "./connection.js";
import { declareRoutine } from "./declare/index.js";
import { examineLibrary } from "./examine.js";
import { relay } from "./relay.js";
import { adaptRoutine } from "./routines.js";
import type { LoadOptions, NativeLibrary, RawOutcome, Routines } from "./types.js";

function callRaw(library: Connection, name: string, args: readonly unknown[]): RawOutcome {
  const routine = findRoutine(name) ?? ROUTINES.find(({ aliases }) => aliases?.includes(name));
  if (routine === undefined) throw new RangeError(`there is no routine called ${name}`);
  const { returned, code, codeName, violations } = library.call(routine, args, "changes");
  return { returned, code, codeName, violations };
}

/** The dummy routines, which stand for the library's, and the constants of C's headers are compat's own. */
function adaptRoutines(library: Connection): Routines {
  const macros = FAMILIES.flatMap(({ macros = [] }) => macros.flatMap((name) => [name, name.toLowerCase()]));
  const own = [...DUMMIES.keys(), ...macros].map((name) => [name, Reflect.get(compat, name)]);
  const adapted = ROUTINES.flatMap((routine) => {
    const call = adaptRoutine(library, relay, routine);
    return [routine.name, ...routine.longNames, ...(routine.aliases ?? [])].map((name) => [name, call]);
  });
  return Object.freeze(Object.fromEntries([...own, ...adapted]));
}

/** Opens a library that has been examined before. */
export function reopenLibrary({
  path,
  integer,
}: Pick<NativeLibrary, "path" | "integer">): Pick<NativeLibrary, "callRaw"> {
  const library = new Connection(path, integer, compat);
  return { callRaw: (name, args) => callRaw(library, name, args) };
}

/**
 * Opens a shared library with NAG's ABI. It is tried in a child process first, and then stays in this one for good.
 * @param path a file, or a bare name for the system to search for
 * @throws SetupError if koffi, the file, a dependency or the licence is missing, or the Integer width is in doubt
 */
export function loadLibrary(path: string, options: LoadOptions = {}): NativeLibrary {
  const examined = examineLibrary(path, options);
  const library = new Connection(examined.path, examined.integer, compat);
  return {
    ...examined,
    absent: ROUTINES.map(({ name }) => name).filter((name) => !examined.present.includes(name)),
    routines: adaptRoutines(library),
    declare: <Signature>(text: string) => declareRoutine(library, text) as Signature,
    callRaw: (name, args) => callRaw(library, name, args),
  };
}
