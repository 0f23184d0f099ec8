/** Builds the link library, its headers and its Fortran module on first use. */
import { endianness } from "node:os";
import { join } from "node:path";
import type { IntegerWidth } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import { cachedBuild, missingCompilers, shippedSources } from "../toolchain/index.js";
import { generateHeaders } from "./c-headers.js";
import { generateProtocol } from "./c-protocol.js";
import { generateWrappers } from "./c-wrappers.js";
import { generateModule } from "./fortran-module.js";

export const PRELOAD_NAME = "libnagshim_preload.so";
const OBJECT_NAME = "nagshim.o";

/** Gives `-fdefault-integer-8` to Fortran sources alone: cc would warn about the bare option. */
const WIDE_INTEGER_SPECS = "*cc1_options:\n+ %{,f77|,f77-cpp-input|,f95|,f95-cpp-input:-fdefault-integer-8}\n\n";

export interface LinkOptions {
  /** The bits in NAG's `Integer`; 32 by default. */
  readonly integer?: IntegerWidth;
}

function widthOf({ integer = 32 }: LinkOptions): IntegerWidth {
  if (process.platform !== "linux" || endianness() !== "LE" || !process.arch.endsWith("64")) {
    const system = `${process.platform} on ${process.arch}`;
    throw new SetupError(`link-flags, run and record need 64-bit Linux, and this is ${system}; replay works anywhere`);
  }
  if (integer !== 32 && integer !== 64) throw new SetupError(`integer must be 32 or 64, but is ${integer}`);
  return integer;
}

function headers(integer: IntegerWidth): Record<string, string> {
  const all = { ...shippedSources("native-ref", "programs", "link", "include"), ...generateHeaders(integer) };
  return Object.fromEntries(Object.entries(all).map(([name, text]) => [`include/${name}`, text]));
}

function buildLibrary(name: string, integer: IntegerWidth, flags: readonly string[]): string {
  return cachedBuild({
    name: `${name}-${integer}`,
    purpose: "the link library",
    files: {
      ...headers(integer),
      ...shippedSources("native-ref", "programs", "link", "c"),
      "protocol.h": generateProtocol(integer),
      "routines.c": generateWrappers(),
    },
    commands: [["cc", "-std=gnu11", "-O1", "-fPIC", "-fexceptions", "-pthread", "-Iinclude", "library.c", ...flags]],
  });
}

function fortranFlags(integer: IntegerWidth): string[] {
  if (missingCompilers(["gfortran"]) !== undefined) return [];
  const directory = cachedBuild({
    name: `module-${integer}`,
    purpose: "the module nag_library",
    files: { "nag_library.f90": generateModule(integer), "integer-64.specs": WIDE_INTEGER_SPECS },
    commands: [["gfortran", "-fsyntax-only", "-ffree-line-length-none", "nag_library.f90"]],
  });
  return [`-I${directory}`, ...(integer === 64 ? [`-specs=${join(directory, "integer-64.specs")}`] : [])];
}

/**
 * The flags with which `cc`, `g++` and `gfortran` build a NAG caller whose calls `runProgram` answers. They may stand
 * before or after the sources. The link library goes into the program, which then needs no file of ours.
 * Those that start with `-I` or `-specs` are enough to compile for another library.
 */
export function linkFlags(options: LinkOptions = {}): string[] {
  const integer = widthOf(options);
  const directory = buildLibrary("link", integer, ["-c", "-o", OBJECT_NAME]);
  const mathematics = "-Wl,--push-state,--no-as-needed,-lm,--pop-state";
  const include = `-I${join(directory, "include")}`;
  return [include, ...fortranFlags(integer), `-L${directory}`, `-l:${OBJECT_NAME}`, mathematics, "-pthread"];
}

/** The path of the shared form, which takes over the NAG calls of an existing binary. */
export function preloadLibrary(options: LinkOptions): string {
  const flags = ["-DPRELOADED", "-shared", "-o", PRELOAD_NAME, "-ldl"];
  return join(buildLibrary("preload", widthOf(options), flags), PRELOAD_NAME);
}

/** The path of the program that c/supervisor.c makes. */
export function supervisor(): string {
  const directory = cachedBuild({
    name: "supervisor",
    purpose: "the supervisor of programs",
    files: { "supervisor.c": shippedSources("native-ref", "programs", "link", "c")["supervisor.c"] },
    commands: [["cc", "-std=gnu11", "-O1", "supervisor.c", "-o", "supervisor"]],
  });
  return join(directory, "supervisor");
}
