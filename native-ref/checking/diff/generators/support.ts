/** The support routines. No case changes a setting, since our side runs in the caller's process. */
import { x06acf } from "../../../../compat/index.js";
import { ENUMERATIONS, enumValue } from "../../../../compat/runtime/enumerations.js";
import { errorCode } from "../../../../compat/runtime/error-names.js";
import type { Inputs } from "../../calls/describe.js";
import type { CaseGenerator } from "./types.js";

export const ENUM_NAMES: readonly string[] = Object.values(ENUMERATIONS).flat();
const PUBLISHED_CODES = ["NE_NOERROR", "NE_BAD_PARAM"] as const;

/** One kind of case for each of a few inputs. */
function among(problems: Readonly<Record<string, Inputs>>): CaseGenerator {
  const kinds = Object.entries(problems).map(([kind, problem]) => [kind, () => problem]);
  return { kinds: Object.fromEntries(kinds), mostCases: kinds.length };
}

function byName<Name extends string>(names: readonly Name[], problem: (name: Name) => Inputs): Record<string, Inputs> {
  return Object.fromEntries(names.map((name) => [name, problem(name)]));
}

const NO_ARGUMENTS = among({ "no arguments": {} });

export const x02aj: CaseGenerator = NO_ARGUMENTS;
export const x02ak: CaseGenerator = NO_ARGUMENTS;
export const x02al: CaseGenerator = NO_ARGUMENTS;
export const x02am: CaseGenerator = NO_ARGUMENTS;
export const x02bb: CaseGenerator = NO_ARGUMENTS;
export const x04aa: CaseGenerator = among({ reading: { iflag: 0, nerr: 0 } });
export const x04ab: CaseGenerator = among({ reading: { iflag: 0, nadv: 0 } });
export const x04na: CaseGenerator = among(byName([...ENUM_NAMES, "unknown"], (name) => ({ name })));
export const x04nb: CaseGenerator = among(byName(ENUM_NAMES, (name) => ({ value: enumValue(name) })));
export const x04nc: CaseGenerator = among(byName([...PUBLISHED_CODES, "unknown"], (name) => ({ name })));
export const x04nd: CaseGenerator = among(byName(PUBLISHED_CODES, (name) => ({ code: errorCode(name) })));
export const x06aa: CaseGenerator = { kinds: { "the present count": () => ({ num: x06acf() }) }, mostCases: 4 };
export const x06ac: CaseGenerator = NO_ARGUMENTS;
