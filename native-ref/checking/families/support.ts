/** The support routines whose answers belong to one installation. No case changes a setting, as our side runs in the caller's process. */

import { x06acf } from "../../../compat/index.js";
import { ENUMERATIONS, enumValue } from "../../../compat/runtime/enumerations.js";
import { errorCode, errorName } from "../../../compat/runtime/error-names.js";
import { ERROR_CODES } from "../../../compat/runtime/numbers.generated.js";
import type { Inputs } from "../calls/describe.js";
import type { QuestionId } from "../compare/questions.js";
import { ask, type CaseGenerator, type CasesByFamily, type Probe, type Rules, type RulesByFamily } from "./types.js";

const ENUM_NAMES: readonly string[] = Object.values(ENUMERATIONS).flat();
const PUBLISHED_CODES = ["NE_NOERROR", "NE_BAD_PARAM"] as const;

/** One kind of case for each of a few inputs. */
function among(problems: Readonly<Record<string, Inputs>>): CaseGenerator {
  const kinds = Object.entries(problems).map(([kind, problem]) => [kind, () => problem]);
  return { kinds: Object.fromEntries(kinds), mostCases: kinds.length };
}

function byName<Name extends string>(names: readonly Name[], problem: (name: Name) => Inputs): Record<string, Inputs> {
  return Object.fromEntries(names.map((name) => [name, problem(name)]));
}

export const cases: CasesByFamily = {
  x04aa: among({ reading: { iflag: 0, nerr: 0 } }),
  x04ab: among({ reading: { iflag: 0, nadv: 0 } }),
  x04na: among(byName([...ENUM_NAMES, "unknown"], (name) => ({ name }))),
  x04nb: among(byName(ENUM_NAMES, (name) => ({ value: enumValue(name) }))),
  x04nc: among(byName([...PUBLISHED_CODES, "unknown"], (name) => ({ name }))),
  x04nd: among(byName(PUBLISHED_CODES, (name) => ({ code: errorCode(name) }))),
  x06aa: { kinds: { "the present count": () => ({ num: x06acf() }) }, mostCases: 4 },
};

/** CL codes from this number on are our own. */
const FIRST_OWN_CODE = 900_000;

/** @param isDocumented whether the answer to these inputs is published after all */
function returning<Inputs>(open: QuestionId, isDocumented?: (inputs: Inputs) => boolean): Rules<Inputs> {
  return {
    judge(inputs, findings) {
      const [ours, theirs] = [findings.ours, findings.theirs].map(({ values }) => values.returned ?? "null");
      if (ours === theirs) return;
      const text = `the library returns ${theirs} and we return ${ours}`;
      findings.differ({ kind: "value", text }, isDocumented?.(inputs) ? undefined : open);
    },
  };
}

/** NAG does not say whether x04ncc and x04ndc know `NE_NOERROR`. */
function isPublished(code: number | undefined): boolean {
  return code !== undefined && code !== 0 && code < FIRST_OWN_CODE && errorName(code) !== undefined;
}

function unit(key: string, open: QuestionId): Rules<{ iflag: number }> {
  return {
    judge: ({ iflag }, findings) => findings.same(key, iflag === 0 ? open : undefined),
    unspecified: ({ iflag }) => (iflag === 0 || iflag === 1 ? undefined : "codes"),
  };
}

export const rules: RulesByFamily = {
  x02bb: returning("largest-integer"),
  x04aa: unit("nerr", "message-unit"),
  x04ab: unit("nadv", "settings"),
  x04na: returning("enum-numbers"),
  x04nb: returning("enum-numbers"),
  x04nc: returning<{ name: string }>("code-numbers", ({ name }) => isPublished(errorCode(name))),
  x04nd: returning<{ code: number }>("code-numbers", ({ code }) => isPublished(code)),
  x06ac: returning("settings"),
};

function askingFor(names: readonly string[]): Record<string, Inputs> {
  return Object.fromEntries(names.map((name) => [name, { name }]));
}

export const probes: readonly Probe[] = [
  ...ask("enum-numbers", ["x04na"], ["returned"], askingFor(ENUM_NAMES)),
  ...ask("code-numbers", ["x04nc"], ["returned"], askingFor(Object.keys(ERROR_CODES))),
  ...ask("largest-integer", ["x02bb"], ["returned"], { "the value": {} }),
  ...ask("message-unit", ["x04aa"], ["nerr"], { "the unit at the start": { iflag: 0, nerr: 0 } }),
  ...ask("settings", ["x04ab"], ["nadv"], { "the unit at the start": { iflag: 0, nadv: 0 } }),
];
