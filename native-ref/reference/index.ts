/** Builds the reference library: NAG's ABI over textbook methods in quadruple precision. */
import { join } from "node:path";
import type { IntegerWidth } from "../loader/types.js";
import { checkWidth } from "../loader/width.js";
import { cachedBuild, shippedSources } from "../programs/toolchain/index.js";

const LIBRARY = "libnagshim_reference.so";

/** Files whose modules others use, in the order in which they must be compiled. */
const SHARED_MODULES = ["kinds.f90", "reporting.f90", "dense.f90", "bsplines.f90", "panels.f90", "simplex.f90"];

/** Internal names stay hidden, so that they cannot clash with a program's own. */
const EXPORTS = "{ global: a00*; e01*; e02*; g01*; x02*; x04*; x06*; nag_shim_free; local: *; };\n";

const LINKER_FLAGS = process.platform === "linux" ? [`-Wl,-soname,${LIBRARY},--version-script=exports.map`] : [];

/**
 * The path of the reference library, which is compiled on first use. Programs can link against it too.
 * @param options.integer the bits in an Integer: 32 by default
 * @throws SetupError if `cc` or `gfortran` is missing, or the cache cannot be written
 */
export function referenceLibrary({ integer = 32 }: { readonly integer?: IntegerWidth } = {}): string {
  checkWidth(integer);
  const sources = shippedSources("native-ref", "reference");
  const names = Object.keys(sources);
  const c = names.filter((name) => name.endsWith(".c"));
  const fortran = new Set([...SHARED_MODULES, ...names.filter((name) => name.endsWith(".f90"))]);
  const objects = c.map((name) => name.replace(/\.c$/, ".o"));
  // -frecursive keeps every local variable off static storage, for threads and for calls from `monit`.
  const fortranFlags = ["-O1", "-fPIC", "-frecursive", ...(integer === 64 ? ["-fdefault-integer-8"] : [])];
  const directory = cachedBuild({
    name: `reference-${integer}`,
    purpose: "the reference library",
    files: { ...sources, "exports.map": EXPORTS },
    commands: [
      ["cc", "-c", "-std=c11", "-O1", "-fPIC", "-fwrapv", `-DINTEGER_BITS=${integer}`, ...c],
      ["gfortran", "-shared", ...fortranFlags, ...fortran, ...objects, ...LINKER_FLAGS, "-o", LIBRARY],
    ],
  });
  return join(directory, LIBRARY);
}
