/** The generated headers that callers include, directly or through include/nag.h. */

import { DUMMIES, ROUTINES, type Routine } from "../../../compat/description/index.js";
import { ENUMERATIONS, enumValue } from "../../../compat/runtime/enumerations.js";
import { errorCode } from "../../../compat/runtime/error-names.js";
import { ERROR_CODES } from "../../../compat/runtime/numbers.generated.js";
import type { IntegerWidth } from "../../loader/types.js";
import { CHAPTERS } from "../../scan/chapters.js";
import { constantMacros } from "./c-constants.js";
import { dummyRoutine, GENERATED, parameterList, returnType, type Signature, symbol } from "./c-syntax.js";
import { cppOverloads } from "./cpp-overloads.js";

/** Sorted, because bundlers order a module's exports differently, and the text names the build. */
export const CODE_NAMES = Object.keys(ERROR_CODES).sort();

/** The marks whose header declares the FL routines for C callers. */
const FL_HEADER_MARKS = [19, 20, 21, 22, 23, 24, 25, 26];

/** Headers besides the chapters' that give no more than nag.h. */
const OTHER_HEADERS = ["nagh02", "nagh03", "nag_names", "nag_errlist", "nag_stddef"];

/** Marked as a system header, so that it adds no warning to a caller's build. */
export function header(name: string, lines: readonly string[]): [string, string] {
  const guard = name.toUpperCase().replace(".", "_");
  const start = [`/* ${GENERATED} Not NAG's header. */`, `#ifndef ${guard}`, `#define ${guard}`];
  return [name, [...start, "#pragma GCC system_header", ...lines, "#endif", ""].join("\n")];
}

function constants(integer: IntegerWidth): string[] {
  return [
    `typedef ${integer === 32 ? "int" : "long"} Integer;`,
    `#define NAG_SHIM_INTEGER_BITS ${integer}`,
    `#ident "nag-shim's ${integer}-bit headers"`, // for linked/widths.c
    `#define NAG_IFMT "${integer === 32 ? "d" : "ld"}"`,
    ...Object.entries(ENUMERATIONS).map(
      ([type, members]) =>
        `typedef enum { ${members.map((name) => `${name} = ${enumValue(name)}`).join(", ")} } ${type};`,
    ),
    ...CODE_NAMES.map((name) => `#define ${name} ${errorCode(name)}`),
  ];
}

function prototype(routine: Signature & Pick<Routine, "name">, parameters = parameterList(routine, false)): string[] {
  return [`${returnType(routine)} ${symbol(routine, routine.name)}(${parameters});`];
}

function flPrototype(routine: Routine): string[] {
  if (routine.arguments.length === 0) return prototype(routine);
  return ["#if __cplusplus >= 201103L", ...cppOverloads(routine), "#else", ...prototype(routine), "#endif"];
}

export function withCLinkage(lines: readonly string[]): string[] {
  const inCpp = (line: string): string[] => ["#ifdef __cplusplus", line, "#endif"];
  return [...inCpp('extern "C" {'), ...lines, ...inCpp("}")];
}

/** Long names are macros, as a program built with these headers may be linked with any library. */
function declarations(
  form: Routine["form"],
  declare: (routine: Routine) => string[],
  dummies: readonly string[] = [],
): string[] {
  const lines = ROUTINES.filter((routine) => routine.form === form).flatMap((routine) => [
    `/* ${routine.purpose}: ${routine.name}(${routine.arguments.map(({ name }) => name).join(", ")}) */`,
    ...declare(routine),
    ...routine.longNames.map((name) => `#define ${symbol(routine, name)} ${symbol(routine, routine.name)}`),
  ]);
  return ['#include "nag_types.h"', ...withCLinkage([...lines, ...dummies])];
}

/** Contents by file name. */
export function generateHeaders(integer: IntegerWidth): Record<string, string> {
  const nameAlone = (routine: Parameters<typeof prototype>[0]): string[] => prototype(routine, "");
  const dummies = [...DUMMIES].map(([name, callback]) => dummyRoutine(name, callback));
  return Object.fromEntries([
    header("nag_shim_constants.h", constants(integer)),
    header("nag_shim_cl.h", [...declarations("cl", prototype), ...constantMacros(integer)]),
    header(
      "nag_shim_fl.h",
      declarations(
        "fl",
        flPrototype,
        dummies.flatMap((dummy) => prototype(dummy)),
      ),
    ),
    header("nag_shim_fl_names.h", declarations("fl", nameAlone, dummies.flatMap(nameAlone))),
    header("nag_string.h", ["#include <string.h>"]),
    header("nag_math.h", ["#include <math.h>"]),
    ...[...CHAPTERS.map((chapter) => `nag${chapter}`), ...OTHER_HEADERS].map((name) =>
      header(`${name}.h`, ['#include "nag.h"']),
    ),
    ...FL_HEADER_MARKS.map((mark) => header(`nagmk${mark}.h`, ['#include "nag_shim_fl.h"'])),
  ]);
}
