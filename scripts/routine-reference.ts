/** The text of docs/routines.md, from the table of routines. */

import {
  type Argument,
  type Evidence,
  type Family,
  JOBS,
  leafArguments,
  ROUTINES,
  type Routine,
} from "../compat/description/index.js";
import { ALLOCATION_FAILURE } from "../compat/runtime/fault.js";
import { toolboxSyntax } from "./build-toolbox.js";

const INTRODUCTION = `# Routine reference

Generated from \`compat/description\` by \`npm run docs\`. FL routines end in \`f\` and CL routines in \`c\`; both come from
\`nag-shim/compat\`, and the Toolbox forms from \`nag-shim/toolbox\`. The [porting guide](porting.md) explains the
argument types and the error modes.

An array needs the number of elements shown, and may be longer. A workspace may be empty, but its stated size is
checked. Errors are listed in the order of the checks. Any routine that allocates may also give \`ifail\`
${ALLOCATION_FAILURE.ifail} or \`${ALLOCATION_FAILURE.code}\` when ${ALLOCATION_FAILURE.when}.

† marks what we inferred, and ‡ what we chose because NAG's is unknown to us: see [compatibility](compatibility.md).`;

const MARKS: Record<Evidence, string> = { documented: "", inferred: " †", ours: " ‡" };

const code = (text: string): string => `\`${text}\``;
const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

function table(titles: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [[titles, titles.map(() => "---"), ...rows].map(line).join("\n")];
}

function callRows(family: Family, forms: readonly Routine[]): string[][] {
  const rows = forms.map(({ name, arguments: list, longNames }) => [
    code(`${name}(${list.map((argument) => argument.name).join(", ")})`),
    longNames.map(code).join(", "),
  ]);
  const { toolbox } = family;
  if (toolbox !== undefined)
    rows.push([code(toolboxSyntax(toolbox)) + MARKS[toolbox.evidence], code(toolbox.longName)]);
  return rows;
}

function typeName({ type, enumeration, parameters }: Argument): string {
  return parameters ? code(`(${parameters.map(({ name }) => name).join(", ")})`) : (enumeration ?? type);
}

/** One row for the twins' versions of an argument, showing both where they differ in kind. */
function argumentRow(versions: readonly Argument[]): string[] {
  const [first] = versions;
  const types = distinct(versions.map(typeName));
  const meanings = types.length > 1 ? versions.map(({ doc }) => doc).join(". CL: ") : first.doc;
  const allocated = versions.find((version) => version.allocated)?.allocated;
  const allocation = allocated ? `. CL allocates it${allocated === "always" ? "" : ` ${allocated}`}` : "";
  const names = distinct(versions.map(({ name }) => name)).map(code);
  return [
    names.join(", "),
    types.join(", "),
    first.intent,
    first.extent ? code(first.extent) : "",
    meanings + allocation,
  ];
}

function argumentRows(forms: readonly Routine[]): string[][] {
  const all = forms.flatMap(leafArguments).filter(({ type }) => type !== "ifail" && type !== "fail");
  return distinct(all.map(({ key }) => key)).map((key) => argumentRow(all.filter((argument) => argument.key === key)));
}

function errorRows(family: Family, forms: readonly Routine[]): string[][] {
  return Object.keys(family.errors).map((key) => {
    const versions = forms.map(({ errors }) => errors.find((error) => error.key === key));
    const statuses = versions.map((error) => (error ? `${error.status}${MARKS[error.evidence]}` : ""));
    return [...statuses, versions.find((error) => error)?.when ?? ""];
  });
}

function section(family: Family): string[] {
  const forms = ROUTINES.filter((routine) => routine.family === family.name);
  const statusTitles = forms.map(({ form }) => (form === "fl" ? "`ifail`" : "`fail.code`"));
  return [
    `### ${family.name}`,
    `${family.purpose}.`,
    ...table(["Call", "Long names"], callRows(family, forms)),
    ...table(["Argument", "Type", "Direction", "Elements", "Meaning"], argumentRows(forms)),
    ...table([...statusTitles, "When"], errorRows(family, forms)),
  ];
}

export function routineReference(): string {
  const jobs = Object.entries(JOBS);
  const index = jobs.map(([job, families]) => [job, families.map(({ name }) => `[${name}](#${name})`).join(", ")]);
  const sections = jobs.flatMap(([job, families]) => [`## ${job}`, ...families.flatMap(section)]);
  return `${[INTRODUCTION, ...table(["Job", "Families"], index), ...sections].join("\n\n")}\n`;
}
