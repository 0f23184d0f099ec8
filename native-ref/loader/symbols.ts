/** Opens a shared library, and finds routines in it under any of the spellings in use. */
import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { LibraryHandle } from "koffi";
import type { Routine } from "../../compat/description/index.js";
import { SetupError } from "../setup-error.js";
import { koffi } from "./koffi.js";
import { explainLoadFailure } from "./load-failures.js";

export type NativeFunction = (...args: unknown[]) => unknown;

export type Named = Pick<Routine, "name" | "form"> & Partial<Pick<Routine, "longNames">>;

/** A file's absolute path. A bare name that is no file here is left for the system to search for. */
export function locate(path: string): string {
  if (typeof path !== "string" || path === "") throw new SetupError("the path of a shared library is needed");
  if (!existsSync(path)) {
    if (basename(path) === path) return path;
    throw new SetupError(`${path} does not exist`);
  }
  if (!statSync(path).isFile()) throw new SetupError(`${path} is not a shared library: it is not a file`);
  return resolve(path);
}

/** Its symbols stay local, so two libraries in one process never answer each other's internal calls. */
export function open(path: string): LibraryHandle {
  const { load } = koffi();
  try {
    return load(path);
  } catch (cause) {
    throw new SetupError(explainLoadFailure(path, (cause as Error).message), { cause });
  }
}

function spellings({ name, form, longNames = [] }: Named): string[] {
  const upper = name.toUpperCase();
  if (form === "cl") return [name, upper, ...longNames];
  return [`${name}_`, upper, name, `${upper}_`, `${name}__`, ...longNames.map((long) => `${long}_`)];
}

/** The routine's symbol in the library or its dependencies. */
export function findSymbol(handle: LibraryHandle, routine: Named): string | undefined {
  return spellings(routine).find((spelling) => {
    try {
      return handle.symbol(spelling) !== null;
    } catch {
      return false;
    }
  });
}

/** The routine with the given koffi types, unless the library lacks it. */
export function bind(
  handle: LibraryHandle,
  routine: Named,
  result: string,
  parameters: string[],
): NativeFunction | undefined {
  const symbol = findSymbol(handle, routine);
  return symbol === undefined ? undefined : handle.func(symbol, result, parameters);
}
