/** Answers a user's calls from a native library, in the user's process. */
import { findRoutine } from "../../compat/description/index.js";
import { Connection } from "../loader/connection.js";
import type { Callable } from "../loader/relay.js";
import { adaptRoutine } from "../loader/routines.js";
import type { NativeLibrary } from "../loader/types.js";
import { Journal } from "./journal.js";
import type { BackEnd } from "./types.js";

export type NativeSettings = Pick<NativeLibrary, "path" | "integer">;

/** The routines that stay ours must follow these settings too. */
const UNIT_SETTERS = ["x04aaf", "x04abf"];

export const backEnd: BackEnd<NativeSettings> = ({ settings, directory, own, relay }) => {
  const journal = new Journal(directory);
  const library = new Connection(settings.path, settings.integer, own);
  return (name): Callable => {
    const routine = findRoutine(name);
    if (routine === undefined || !library.has(routine)) {
      journal.note("lacked", name);
      return own[name];
    }
    journal.note("answered", name);
    const native = adaptRoutine(library, relay, routine);
    return (...args) => {
      if (UNIT_SETTERS.includes(name) && args[0] === 1) own[name](...args);
      return journal.during(name, () => native(...args));
    };
  };
};
