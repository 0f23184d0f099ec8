/** Builds the peer library for the tests: other people's code, of ordinary accuracy, behind NAG's FL ABI. */
import { spawnSync } from "node:child_process";
import { isAbsolute, join } from "node:path";
import type { IntegerWidth } from "../../loader/types.js";
import { cachedBuild, shippedSources } from "../../programs/toolchain/index.js";

const LIBRARY = "libnagshim_peer.so";
const DEBIAN_PACKAGES = { gsl: "libgsl-dev", lapack: "liblapack-dev", minpack: "minpack-dev" };

/** One line with the command that installs the libraries that `cc` cannot find, if there are any. */
export function missingPeers(): string | undefined {
  const isFound = (name: string): boolean =>
    isAbsolute(spawnSync("cc", [`-print-file-name=lib${name}.so`], { encoding: "utf8" }).stdout ?? "");
  const missing = Object.entries(DEBIAN_PACKAGES).flatMap(([name, debian]) => (isFound(name) ? [] : debian));
  return missing.length === 0 ? undefined : `the peer library needs: sudo apt-get install ${missing.join(" ")}`;
}

/** The path of the library, which is compiled on first use from every C file of this folder. */
export function peerLibrary({ integer = 32 }: { readonly integer?: IntegerWidth } = {}): string {
  const files = shippedSources("native-ref", "reference", "peer");
  const sources = Object.keys(files).filter((name) => name.endsWith(".c"));
  const flags = ["-shared", "-fPIC", "-Wall", "-Werror=implicit-function-declaration", `-DINTEGER_BITS=${integer}`];
  const libraries = ["-Wl,--no-undefined", "-lgsl", "-lgslcblas", "-llapack", "-lminpack", "-lm"];
  const directory = cachedBuild({
    name: `peer-${integer}`,
    purpose: "the peer library",
    files,
    commands: [["cc", ...flags, ...sources, ...libraries, "-o", LIBRARY]],
  });
  return join(directory, LIBRARY);
}
