/** Opens a shared library, and finds routines in it under any of the spellings in use. */
import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { LibraryHandle } from "koffi";
import type { Routine } from "../../compat/description/index.js";
import { SetupError } from "../setup-error.js";
import { koffi } from "./koffi.js";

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

function explain(path: string, systemMessage: string): string {
  const reason = systemMessage.replace(/^Failed to load shared library: /, "").split("\n")[0];
  const [notFound, missing = path] = /^(?:(.*): )?cannot open shared object file: No such file/.exec(reason) ?? [];
  if (notFound && missing === path) return `${path} does not exist, here or on the library search path`;
  if (notFound) {
    return `${path} needs ${missing}, which was not found; add its directory to LD_LIBRARY_PATH before Node starts`;
  }
  const symbol = /undefined symbol: (.*)/.exec(reason)?.[1];
  if (symbol !== undefined) return `${path} needs the symbol ${symbol}, which none of its dependencies defines`;
  return `${path} is not a shared library that this machine can load: ${reason.replace(`${path}: `, "")}`;
}

/** Its symbols stay local, so two libraries in one process never answer each other's internal calls. */
export function open(path: string): LibraryHandle {
  const { load } = koffi();
  try {
    return load(path);
  } catch (cause) {
    throw new SetupError(explain(path, (cause as Error).message), { cause });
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
