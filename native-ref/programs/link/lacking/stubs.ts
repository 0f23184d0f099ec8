/** C for the routines that we lack: declarations that take any arguments, and bodies that stop the program. */
import { header, withCLinkage } from "../c-headers.js";
import { GENERATED } from "../c-syntax.js";
import type { External } from "../fortran-module.js";

const RESULT_TYPES: Readonly<Record<string, string>> = {
  logical: "Nag_Boolean",
  integer: "Integer",
  complex: "Complex",
};

/** include/nag_types.h includes it, where it exists. */
export function lackingHeader(functions: readonly External[], definitions: Iterable<string>): [string, string] {
  const declarations = (parameters: string): string[] =>
    functions.map(({ name, returns = "" }) => `${RESULT_TYPES[returns] ?? "double"} (${name})(${parameters});`);
  return header("nag_shim_lacking.h", [
    ...definitions,
    "#if defined(__cplusplus) || __STDC_VERSION__ > 201710L",
    ...withCLinkage(declarations("...")),
    "#else",
    ...declarations(""),
    "#endif",
  ]);
}

/** Weak, so that a definition in the program wins. Fortran may or may not add an underscore. */
export function stubSource(names: readonly string[]): string {
  return `/* ${GENERATED} */
#include <stdio.h>
#include <stdlib.h>

/* A trace lists them. */
__attribute__((weak, visibility("hidden"))) const char nag_shim_stubs[] = "${names.join(" ")}";

static void stop_at(const char *name) {
  fflush(stdout);
  fprintf(stderr, "nag-shim: the program reached %s, which nag-shim does not cover\\n", name);
  exit(2);
}

${names.flatMap((name) => [name, `${name}_`].map((each) => `__attribute__((weak)) void ${each}(void) { stop_at("${name}"); }`)).join("\n")}
`;
}
