/** `library.declare`: a function for any of a library's routines, from its Fortran specification. */
import type { Argument, Routine } from "../../../compat/description/index.js";
import { wrongType } from "../../../compat/runtime/misuse.js";
import { SetupError } from "../../setup-error.js";
import type { Connection } from "../connection.js";
import { type Callable, relay } from "../relay.js";
import { callReporting } from "../reporting.js";
import { describeSpecification, type Specification } from "./describe.js";

/** An argument with no Intent is an input if the caller gives a plain value, and in/out if a cell or an array. */
function routineChooser({ routine, undecided }: Specification): (args: readonly unknown[]) => Routine {
  const versions = new Map<string, Routine>([["", routine]]);
  return (args) => {
    const inputs = undecided.filter((i) => typeof args[i] !== "object");
    const key = inputs.join();
    if (!versions.has(key)) {
      const all = routine.arguments.map((one, i): Argument => (inputs.includes(i) ? { ...one, intent: "in" } : one));
      versions.set(key, { ...routine, arguments: all });
    }
    return versions.get(key) as Routine;
  };
}

export function declareRoutine(library: Connection, text: string): Callable {
  if (typeof text !== "string") throw wrongType("declare", "the specification", "a string", text);
  const specification = describeSpecification(text);
  const { name, arguments: all } = specification.routine;
  if (!library.has(specification.routine)) throw new SetupError(`${library.path} has no routine ${name}`);
  const routineFor = routineChooser(specification);

  function declared(...args: unknown[]): unknown {
    if (args.length !== all.length) {
      const names = all.map((one) => one.name).join(", ");
      throw new TypeError(
        `${name} takes ${all.length} argument${all.length === 1 ? "" : "s"} (${names}), but got ${args.length}`,
      );
    }
    return callReporting(library, relay, routineFor(args), args);
  }
  if (all.length === 0) library.addDummy(declared, name);
  return Object.defineProperty(declared, "name", { value: name });
}
