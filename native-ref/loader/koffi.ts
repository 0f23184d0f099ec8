/** koffi is optional, so it is loaded on first use. */
import { createRequire } from "node:module";
import type * as Koffi from "koffi";
import { SetupError } from "../setup-error.js";

/** The most that koffi allows. Fortran keeps large arrays on the stack, and an overflow is a bare crash. */
const STACK_BYTES = 16 * 1024 * 1024;

let loaded: typeof Koffi | undefined;

function load(): typeof Koffi {
  let module: typeof Koffi;
  try {
    module = createRequire(import.meta.url)("koffi");
  } catch (cause) {
    const message = "a native library needs the optional package koffi, which did not load";
    throw new SetupError(`${message}; install with: npm install koffi`, { cause });
  }
  try {
    module.config({ sync_stack_size: STACK_BYTES });
  } catch {
    // The program has used koffi already, and its settings stand.
  }
  return module;
}

export function koffi(): typeof Koffi {
  loaded ??= load();
  return loaded;
}
