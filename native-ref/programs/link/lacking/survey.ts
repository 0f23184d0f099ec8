/** What some sources need from NAG's library, headers and modules that we do not have. */
import { statementsOf } from "../../../scan/fortran-lines.js";
import { coveredRoutine, stem } from "../../../scan/names.js";
import type { SourceFile } from "../../../scan/read.js";
import { reportOn } from "../../../scan/report.js";
import type { Mention, ScanReport } from "../../../scan/types.js";
import { sourcesUnder } from "../../../scan/walk.js";
import { belongsToLapack } from "../../../scan/ways-round.js";
import { SetupError } from "../../../setup-error.js";
import type { External, ModuleChanges } from "../fortran-module.js";

/**
 * The functions that are not real, as we recall them. A stub never returns, so the type only lets its callers compile.
 * LAPACK's do return, and follow its rule that the first letter gives the type.
 */
const RESULTS: readonly (readonly [type: string, names: RegExp])[] = [
  ["logical", /^(?:a00ac|g05dz|x02da|x07a[ab]|nagf?_info_licence|nag_licence_query|lsame|disnan)/],
  ["integer", /^(?:f06[jk]l|f06jm|g05d[ry]|g05ey|p01a[ab]|x02b|x05ac|x06a[dfh]|i)/],
  ["complex", /^(?:f06(?:cl|g[abrs])|s01ea|s14a[fg]|s15dd|s21[cd][ab]|z)/],
  ["complex", /^(?:a02(?:ba|c[a-f]|d[c-l])c|nag_complex(?!_(?:abs|arg|real|imag|equal|not_equal)))/],
  ["character", /^x05ab/],
];

function resultOf(name: string): string {
  return RESULTS.find(([, names]) => names.test(name))?.[0] ?? "real";
}

export interface Lacking {
  readonly report: ScanReport;
  /** The names that need a stub, without a last underscore. */
  readonly stubs: readonly string[];
  readonly module: ModuleChanges;
  /** What C calls with no declaration of its own. */
  readonly undeclared: readonly External[];
  readonly cTexts: readonly string[];
}

function namesOf(mentions: readonly Mention[], kinds: RegExp): Set<string> {
  return new Set(mentions.filter(({ kind }) => kinds.test(kind)).map(({ name }) => name));
}

function mentionsIn(sources: readonly SourceFile[], language: "c" | "fortran"): Mention[] {
  return sources
    .filter(({ dialect }) => dialect.language === language)
    .flatMap(({ dialect, text }) => dialect.scan(text));
}

/** The names that stand before a parenthesis, other than those of subroutines, which run into their `call`. */
function namesWithArguments(sources: readonly SourceFile[]): Set<string> {
  const statements = sources.flatMap(({ text, dialect: { form } }) => (form ? statementsOf(text, form, []) : []));
  return new Set(statements.flatMap(({ text }) => text.match(/\b\w+(?=\()/g) ?? []));
}

/** A module may hand an import on under another name, so any source may show that it is a function. */
function moduleChanges(sources: readonly SourceFile[]): ModuleChanges {
  const mentions = mentionsIn(sources, "fortran");
  const listed = namesOf(
    mentions.filter(({ local }) => local !== undefined),
    /import/,
  );
  const omitted = [...namesOf(mentions, /prototype/)].filter((name) => !listed.has(name)).sort();
  const imports = mentions.filter(
    ({ kind, name }) => kind === "import" && !omitted.includes(name) && !coveredRoutine(name, "fortran"),
  );
  const inExpressions = imports.length > 0 ? namesWithArguments(sources) : new Set();
  const functions = namesOf(
    imports.filter(({ name, local = name }) => inExpressions.has(local)),
    /import/,
  );
  const added = [...namesOf(imports, /import/)]
    .sort()
    .map((name) => ({ name, returns: functions.has(name) ? resultOf(name) : undefined }));
  return { added, omitted };
}

export function surveySources(paths: readonly string[]): Lacking {
  const all = [...sourcesUnder(paths)];
  const sources = all.filter((source) => "text" in source);
  if (sources.length === 0) throw new SetupError(`found no Fortran, C or C++ source in ${JSON.stringify(paths[0])}`);
  const report = reportOn(all.filter((source) => !("text" in source) || source.dialect.language !== "matlab"));
  const missing = report.routines.filter(({ status }) => status === "not covered");
  const called = new Set(
    missing.flatMap(({ calls }) => calls.map(({ name }) => name)).filter((name) => /^\w+$/.test(name)),
  );

  const inC = mentionsIn(sources, "c");
  const declared = namesOf(inC, /prototype|definition/);
  return {
    report,
    stubs: [...new Set([...called].map(stem))].filter((name) => !belongsToLapack(name)).sort(),
    module: moduleChanges(sources),
    undeclared: [...namesOf(inC, /call|reference/)]
      .filter((name) => called.has(name) && !coveredRoutine(name, "c") && !declared.has(name))
      .sort()
      .map((name) => ({ name, returns: resultOf(name) })),
    cTexts: sources.filter(({ dialect }) => dialect.language === "c").map(({ text }) => text),
  };
}
