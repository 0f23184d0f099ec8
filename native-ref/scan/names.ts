/** Which identifiers name NAG routines, and which of those we cover. Names are in lower case. */
import { FAMILIES, findRoutine } from "../../compat/description/index.js";
import type { Language } from "./types.js";

/** The library's chapters, past and present. A short name is one of these and three letters, or two in MATLAB. */
const CHAPTER =
  /^(?:a0[02]|c0[2569]|d0[1-6]|e0[1245]|f0[1-8]|f1[0126]|g0[1-8]|g1[0-3]|g22|h0[1-5]|j06|m01|p01|s0[179]|s1[0-9]|s2[012]|s30|x0[1-7]|x10|z01)[a-z]{2,3}$/;

const LONG_NAME = /^nagf?_[a-z0-9]\w{1,80}$/;

/** Kinds, modules, macros and the Toolbox's utilities. */
const NO_ROUTINE =
  /^nag_(?:[wrh]p|library|precisions|types|alloc|free|realloc|call|ifmt|int|int_name|issue_warnings|demo|doc)$/;

const TOOLBOX_NAMES = new Map(
  FAMILIES.flatMap(
    ({ toolbox }) =>
      (toolbox ? [toolbox.name, ...toolbox.longNames].map((name) => [name, toolbox.name]) : []) as [string, string][],
  ),
);

/** The machine constants that our nag.h defines as macros without arguments, and the routines that they call. */
const CONSTANT_MACROS = new Map(
  Object.entries({
    x02ajf: ["x02ajc", "nag_machine_precision"],
    x02akf: ["x02akc", "nag_machine_real_smallest", "nag_real_smallest_number"],
    x02alf: ["x02alc", "nag_machine_real_largest", "nag_real_largest_number"],
    x02amf: ["x02amc", "nag_machine_real_safe", "nag_real_safe_small_number"],
    x02bbf: ["x02bbc", "nag_machine_integer_max", "nag_max_integer"],
  }).flatMap(([routine, macros]) => macros.map((macro) => [macro, routine] as const)),
);

/** Whether, in C, the name alone is a call. */
export function isConstantMacro(name: string): boolean {
  return CONSTANT_MACROS.has(name);
}

/** Without the underscore that C adds to reach Fortran. */
function stem(name: string): string {
  return name.endsWith("_") ? name.slice(0, -1) : name;
}

/** The short name of the routine that we cover under this name, if we do. */
export function coveredRoutine(name: string, language: Language): string | undefined {
  if (language === "c" && isConstantMacro(name)) return CONSTANT_MACROS.get(name);
  return (language === "matlab" ? TOOLBOX_NAMES.get(name) : undefined) ?? findRoutine(stem(name))?.name;
}

/** What all spellings of a routine have in common, as far as we know them. */
export function routineOf(name: string, language: Language): string {
  return coveredRoutine(name, language) ?? stem(name);
}

/**
 * How much the name alone says.
 * - "short": it is covered, or ends as a documented routine's short name does: in f, c, or a (thread-safe).
 * - "long": it has the prefix of a long name, which users' own variables may have too.
 * - "auxiliary": it is like a short name with another last letter, as e04udm is, but so is a variable x01max.
 */
export type Resemblance = "short" | "long" | "auxiliary";

export function resemblance(name: string, language: Language): Resemblance | undefined {
  if (LONG_NAME.test(name)) {
    if (NO_ROUTINE.test(name)) return undefined;
    return coveredRoutine(name, language) === undefined ? "long" : "short";
  }
  const isSymbol = language === "c" && name.endsWith("_");
  const short = isSymbol ? stem(name) : name;
  if (!CHAPTER.test(short)) return undefined;
  if (short.length === 5) return language === "matlab" ? "short" : undefined;
  if (language === "matlab") return short.endsWith("f") ? "short" : undefined;
  return isSymbol || /[fca]$/.test(short) ? "short" : "auxiliary";
}
