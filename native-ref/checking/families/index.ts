/** What the files of this folder say about a family. */

import type { Routine } from "../../../compat/description/index.js";
import { FAMILY_FILES } from "./all.generated.js";
import type { CaseGenerator, CasesByFamily, Probe, Rules, RulesByFamily } from "./types.js";

const CASES: CasesByFamily = Object.assign({}, ...FAMILY_FILES.map(({ cases }) => cases));
const RULES: RulesByFamily = Object.assign({}, ...FAMILY_FILES.map(({ rules }) => rules));

export function ownCases(family: string): CaseGenerator {
  return CASES[family] ?? {};
}

export function rulesFor(family: string): Rules {
  return RULES[family] ?? {};
}

export function ownProbes({ name, family }: Routine): Probe[] {
  return FAMILY_FILES.flatMap(({ probes = [] }) => probes).filter(({ of }) => of.includes(name) || of.includes(family));
}
