/** The pages of docs/routines, from the families' descriptions. */

import { CHAPTERS } from "../compat/description/chapters.js";
import {
  type Argument,
  type Evidence,
  FAMILIES,
  type FamilyDescription,
  leafArguments,
  type Routine,
} from "../compat/description/index.js";
import { ALLOCATION_FAILURE } from "../compat/runtime/fault.js";
import { code, toolboxSyntax } from "./generate/doc-comments.js";
import { isStatus } from "./generate/signatures.js";

const INTRODUCTION = `# Routine reference

Each entry shows a family's FL form (ending in \`f\`), its CL form (ending in \`c\`) and its Toolbox form, where it has them.
The [porting guide](../porting.md) explains the forms, the argument types and the error modes. \`npm run docs\` writes these pages.

| In an entry | Means |
| --- | --- |
| Two names or types for one argument | The FL form's, and then the CL form's |
| \`"n", n\` in a Toolbox call | An optional argument |
| Type \`(x, y)\` | A callback with those arguments |
| Type \`opaque\` | Any value, which is only handed on |
| Direction \`work\` | A workspace. It may be empty, but its stated size is checked. |
| Direction \`state\` | Our own data, to be kept for a later call |
| Elements | The least length of an array. A matrix's last column needs no padding. |
| Errors | They are listed in the order of the checks. After a warning, the outputs are usable. |
| † and ‡ | We inferred it, or chose it: see [compatibility](../compatibility.md) |

Any routine that allocates may also give \`ifail\` ${ALLOCATION_FAILURE.ifail} or \`${ALLOCATION_FAILURE.code}\` when ${ALLOCATION_FAILURE.when}.`;

/** The pages that give each chapter's conventions and limits. */
const GUIDES: readonly [chapters: RegExp, title: string, page: string][] = [
  [/c02|c05|e04/, "roots and minima", "roots"],
  [/c06/, "Fourier transforms", "fourier"],
  [/d01/, "integrals", "integrals"],
  [/d02/, "differential equations", "differential-equations"],
  [/e01|e02/, "splines", "splines"],
  [/e02/, "fitting splines", "spline-fitting"],
  [/e02/, "Chebyshev series", "chebyshev-series"],
  [/e02/, "L1 and minimax fits", "l1-fitting"],
  [/^f/, "linear algebra", "linear-algebra"],
  [/g01/, "distributions", "distributions"],
  [/^s/, "special functions", "special-functions"],
  [/^[amx]|g02/, "utilities", "utilities"],
];

const MARKS: Record<Evidence, string> = { documented: "", inferred: " †", ours: " ‡" };

const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

function table(titles: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [[titles, titles.map(() => "---"), ...rows].map(line).join("\n")];
}

function callRows({ routines, toolbox }: FamilyDescription): string[][] {
  const rows = routines.map(({ name, arguments: list, longNames, aliases = [], returns }) => [
    code(`${returns ? "result = " : ""}${name}(${list.map((argument) => argument.name).join(", ")})`),
    [...longNames, ...aliases].map(code).join(", "),
  ]);
  if (toolbox === undefined) return rows;
  return [...rows, [code(toolboxSyntax(toolbox)) + MARKS[toolbox.evidence], toolbox.longNames.map(code).join(", ")]];
}

function size({ extent, matrix }: Argument): string {
  return matrix ? `${code(matrix.rows)} by ${code(matrix.columns)}` : extent ? code(extent) : "";
}

function typeName({ type, enumeration, parameters, complex }: Argument): string {
  if (parameters !== undefined) return code(`(${parameters.map(({ name }) => name).join(", ")})`);
  return complex ? "complex" : (enumeration ?? type);
}

/** One row for the twins' versions of an argument, showing both where they differ in kind. */
function argumentRow(versions: readonly Argument[]): string[] {
  const [first] = versions;
  const types = distinct(versions.map(typeName));
  const members = Object.entries(versions.find(({ type }) => type === "enum")?.choices ?? {}).map(
    ([value, member]) => code(member) + (first.type === "enum" ? "" : ` for ${value}`),
  );
  const inC = members.length > 0 ? `. CL: ${members.join(", ")}` : "";
  const parameters = (first.parameters ?? [])
    .filter(({ handedOn }) => !handedOn)
    .map(({ name, doc }) => `. ${code(name)}: ${doc}`);
  const orNull = versions.length > 1 ? ", or null in CL" : "";
  const dummies =
    first.dummies && first.parameters ? `. For none, ${first.dummies.map(code).join(" or ")}${orNull}` : "";
  const meanings = first.doc + inC + parameters.join("") + dummies;
  const allocated = versions.find((version) => version.allocated)?.allocated;
  const allocation = allocated ? `. CL allocates it${allocated === "if missing" ? " if missing" : ""}` : "";
  const names = distinct(versions.map(({ name }) => name)).map(code);
  return [names.join(", "), types.join(", "), first.intent, size(first), meanings + allocation];
}

function argumentRows(forms: readonly Routine[]): string[][] {
  const all = forms.flatMap(leafArguments).filter((leaf) => !isStatus(leaf));
  return distinct(all.map(({ key }) => key)).map((key) => argumentRow(all.filter((argument) => argument.key === key)));
}

function errorRows({ faults, routines }: FamilyDescription): string[][] {
  return faults.flatMap((key) => {
    const versions = routines.map(({ errors }) => errors.find((error) => error.key === key));
    const statuses = versions.map((error) =>
      error ? `${error.varies ? "varies" : error.status}${MARKS[error.evidence]}` : "",
    );
    const error = versions.find((version) => version !== undefined);
    const outcome = error?.gives === undefined ? "" : `; returns ${error.gives}`;
    return error ? [[...statuses, `${error.warning ? "Warning: " : ""}${error.when}${outcome}`]] : [];
  });
}

function section(family: FamilyDescription): string[] {
  const { name, purpose, notes, core, routines } = family;
  const statusTitles = routines.map((routine) =>
    routine.form === "cl" ? "`fail.code`" : routine.arguments.at(-1)?.type === "info" ? "`info`" : "`ifail`",
  );
  return [
    `## ${name}`,
    `${purpose}.${notes ? ` ${notes}` : ""}${core ? ` In the core: ${code(core)}.` : ""}`,
    ...table(["Call", "Long names"], callRows(family)),
    ...table(["Argument", "Type", "Direction", "Elements", "Meaning"], argumentRows(routines)),
    ...table([...statusTitles, "When"], errorRows(family)),
  ];
}

function chapterIntroduction(chapter: string): string {
  const links = GUIDES.filter(([chapters]) => chapters.test(chapter)).map(
    ([, title, page]) => `[${title}](../${page}.md)`,
  );
  const guides =
    links.length > 0 ? `\nFor limits, and what we do where NAG's manual is silent, see ${links.join(", ")}.` : "";
  return `The [index](README.md) explains the tables and the marks † and ‡.${guides}`;
}

/** Each page's text by its file name: an index, and one page a chapter. */
export function routineReference(): Record<string, string> {
  const page = (blocks: readonly string[]): string => `${blocks.join("\n\n")}\n`;
  const chapters = distinct(FAMILIES.map(({ chapter }) => chapter)).map((chapter) => {
    const families = FAMILIES.filter((family) => family.chapter === chapter);
    return { chapter, families, title: `${chapter.toUpperCase()}: ${CHAPTERS[chapter]}` };
  });
  const index = chapters.flatMap(({ chapter, families, title }) => [
    `## ${title}`,
    ...table(
      ["Family", "Purpose", "In the core"],
      families.map(({ name, purpose, core }) => [`[${name}](${chapter}.md#${name})`, purpose, core ? code(core) : ""]),
    ),
  ]);
  const pages = chapters.map(({ chapter, families, title }) => [
    `${chapter}.md`,
    page([`# ${title}`, chapterIntroduction(chapter), ...families.flatMap(section)]),
  ]);
  return { "README.md": page([INTRODUCTION, ...index]), ...Object.fromEntries(pages) };
}
