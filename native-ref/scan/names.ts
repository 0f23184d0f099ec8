/** Which identifiers name NAG routines, and which of those we cover. Names are in lower case. */
import { DUMMIES, FAMILIES, findRoutine, ROUTINES } from "../../compat/description/index.js";
import { SHORT_PREFIX } from "./chapters.js";
import type { Language } from "./types.js";

/** A short name is a chapter and three letters, or two in MATLAB. */
const SHORT_NAME = new RegExp(`^${SHORT_PREFIX}[a-z]{2,3}$`);

/** The Parallel Library's d01atfp, the C++ interface's e02bbft, and the differentiated s01ba_a1w_f. */
const VARIANT_NAME = new RegExp(`^${SHORT_PREFIX}[a-z]{2}(?:f[pt]|_(?:[apt]\\d)+w(?:_f)?)$`);

/** Auxiliaries are lettered back from z. Only the chapters with callbacks have so many that users meet earlier letters. */
const AUXILIARY_NAME = /^(?:c05|d0|e0[45]|h02)|[p-z]$/;

const LONG_NAME = /^nagf?_[a-z0-9]\w{1,80}$/;

/** Kinds, modules, macros and the Toolbox's utilities. */
const NO_ROUTINE =
  /^nag_(?:[wrh]p|library|precisions|types|alloc|free|realloc|call|ifmt|int|int_name|issue_warnings|demo|doc)$/;

function byName(pairs: (readonly [names: readonly string[], routine: string])[]): ReadonlyMap<string, string> {
  return new Map(pairs.flatMap(([names, routine]) => names.map((name) => [name.toLowerCase(), routine] as const)));
}

const TOOLBOX_NAMES = byName(
  FAMILIES.flatMap(({ toolbox }) => (toolbox ? [[[toolbox.name, ...toolbox.longNames], toolbox.name] as const] : [])),
);

/** The constants that our nag.h defines, and the routines that give the same values. */
const CONSTANT_MACROS = byName(FAMILIES.map(({ macros = [], routines }) => [macros, routines[0].name]));

const LAPACK_NAMES = byName(ROUTINES.map(({ aliases = [], name }) => [aliases, name]));

/** Whether, in C, the name alone is a call. */
export function isConstantMacro(name: string): boolean {
  return CONSTANT_MACROS.has(name);
}

/** Whether it is LAPACK's name for a routine that we cover. It is NAG's routine only if it comes from NAG's module. */
export function isLapackName(name: string): boolean {
  return LAPACK_NAMES.has(name);
}

/** Without the underscore that C adds to reach Fortran. */
export function stem(name: string): string {
  return name.endsWith("_") ? name.slice(0, -1) : name;
}

/** The short name of the routine that we cover under this name, if we do. Each language has names of its own. */
export function coveredRoutine(name: string, language: Language): string | undefined {
  if (language === "matlab") return TOOLBOX_NAMES.get(name);
  if (language === "c" && isConstantMacro(name)) return CONSTANT_MACROS.get(name);
  const bare = language === "c" ? stem(name) : name;
  if (DUMMIES.has(bare)) return bare;
  const routine = findRoutine(bare);
  if (routine === undefined) return LAPACK_NAMES.get(bare);
  return routine.form === "fl" || (language === "c" && bare === name) ? routine.name : undefined;
}

/** What all spellings of a routine have in common, as far as we know them. */
export function routineOf(name: string, language: Language): string {
  return coveredRoutine(name, language) ?? stem(name);
}

/**
 * How much the name alone says.
 * - "short": it is covered, or ends as a documented routine's short name does: in f, c, a (thread-safe) or, in
 *   Fortran, e (single precision).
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
  if (VARIANT_NAME.test(short)) return "short";
  if (!SHORT_NAME.test(short)) return undefined;
  if (short.length === 5) return language === "matlab" ? "short" : undefined;
  if (language === "matlab") return short.endsWith("f") ? "short" : undefined;
  if (/[fca]$/.test(short) || DUMMIES.has(short)) return "short";
  if (short.endsWith("e")) return language === "fortran" || isSymbol ? "short" : "auxiliary";
  if (!AUXILIARY_NAME.test(short)) return undefined;
  return isSymbol ? "short" : "auxiliary";
}
