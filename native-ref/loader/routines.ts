/** A library's routines as functions with compat's signatures. */
import type { Routine } from "../../compat/description/index.js";
import { ref } from "../../compat/runtime/cells.js";
import { needInteger } from "../../compat/runtime/misuse.js";
import type { Connection } from "./connection.js";
import type { Numbering } from "./numbering.js";
import type { Callable, Relay } from "./relay.js";
import { callReporting } from "./reporting.js";

/** x04aaf and x04abf have no `ifail` for a bad flag, and take a bare number when setting. */
function unitAccess(name: string, call: Callable): Callable {
  return (iflag, unit) => {
    needInteger(name, "iflag", iflag);
    if (iflag !== 0 && iflag !== 1) throw new RangeError(`${name}: iflag must be 0 or 1, but is ${iflag}`);
    call(iflag, iflag === 1 && typeof unit === "number" ? ref(unit) : unit);
  };
}

/** The other routines take and give our numbers, so those of x04n must too. */
function toNumber(numbering: Numbering, call: Callable): Callable {
  return (name) => {
    const theirs = call(name) as number;
    return theirs < 0 ? theirs : numbering.toOurs(theirs, name as string);
  };
}

function toName(numbering: Numbering, call: Callable): Callable {
  return (ours) => call(numbering.toTheirs(ours as number));
}

/** The routines that reach the library's own settings and numbers are the only ones with code of their own. */
function adapt(library: Connection, routine: Routine, call: Callable): Callable {
  switch (routine.family) {
    case "x04aa":
    case "x04ab":
      return unitAccess(routine.name, call);
    case "x04na":
      return toNumber(library.enums, call);
    case "x04nb":
      return toName(library.enums, call);
    case "x04nc":
      return toNumber(library.errors, call);
    case "x04nd":
      return toName(library.errors, call);
    default:
      return call;
  }
}

export function adaptRoutine(library: Connection, relay: Relay, routine: Routine): Callable {
  const adapted = adapt(library, routine, (...args) => callReporting(library, relay, routine, args));
  return Object.defineProperty(adapted, "name", { value: routine.name });
}
