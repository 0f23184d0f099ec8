/**
 * The module `nag_library`. It holds only interfaces, so it has no object code and suits any library. Long names
 * are renamings: a generic interface would refuse an array element or a matrix where a vector is declared.
 * The names of the other modules are from recollection.
 */
import { type Argument, DUMMIES, ROUTINES, type Routine } from "../../../compat/description/index.js";
import type { IntegerWidth } from "../../loader/types.js";
import { CHAPTERS, chapterOf } from "../../scan/chapters.js";
import { GENERATED, isScalar } from "./c-syntax.js";

/** A procedure without an interface: a function of that type, or else a subroutine. */
export interface External {
  readonly name: string;
  readonly returns?: string;
}

/** How one program's module must differ. */
export interface ModuleChanges {
  /** What it imports, and we do not cover. */
  readonly added: readonly External[];
  /** What it declares itself, since the module of its Mark has withdrawn it. */
  readonly omitted: readonly string[];
}

function typeName(type: string, integer: IntegerWidth): string {
  if (type === "real" || type === "complex") return `${type}(kind=nag_wp)`;
  if (type === "character" || type === "string") return `character(len=${type === "string" ? "*" : 1})`;
  return `${type === "logical" ? type : "integer"}(kind=${integer / 8})`;
}

function declaration(argument: Argument, integer: IntegerWidth): string[] {
  const { name, type, intent, complex } = argument;
  if (type === "callback") return [`external :: ${name}`];
  // Callers hold these in any type and rank: complex numbers as pairs of reals, for one.
  if (type === "opaque" || intent === "work" || complex) {
    return [`type(*) :: ${name}(*)`, `!GCC$ ATTRIBUTES NO_ARG_CHECK :: ${name}`];
  }
  // Outputs have no intent: `out` would let the compiler drop a value that an error must leave untouched.
  const attributes = `${typeName(type, integer)}${intent === "in" ? ", intent(in)" : ""}`;
  return [`${attributes} :: ${name}${isScalar(argument) ? "" : "(*)"}`];
}

function interfaceBlock(name: string, { returns, arguments: all }: Routine, integer: IntegerWidth): string[] {
  const unit = returns ? "function" : "subroutine";
  return [
    "interface",
    `  ${unit} ${name}(${all.map((argument) => argument.name).join(", ")})`,
    "    import :: nag_wp",
    ...all.flatMap((argument) => declaration(argument, integer)).map((line) => `    ${line}`),
    ...(returns ? [`    ${typeName(returns, integer)} :: ${name}`] : []),
    `  end ${unit} ${name}`,
    "end interface",
  ];
}

function external({ name, returns }: External, integer: IntegerWidth): string {
  return `${returns ? `${typeName(returns, integer)}, ` : ""}external :: ${name}`;
}

function moduleOf(name: string, lines: readonly string[]): string {
  return [`module ${name}`, ...lines.map((line) => `  ${line}`), `end module ${name}`, ""].join("\n");
}

/** The chapter's declarations, and the module that shows them under their long names too. */
function chapterModules(chapter: string, { added, omitted }: ModuleChanges, integer: IntegerWidth): string[] {
  const routines = ROUTINES.filter(
    ({ form, name }) => form === "fl" && chapterOf(name) === chapter && !omitted.includes(name),
  );
  const dummies = [...DUMMIES]
    .filter(([name]) => !omitted.includes(name))
    .map(([name, { returns }]) => ({ name, returns }));
  // What shows no chapter is LAPACK's or the BLAS's.
  const others = [...dummies, ...added].filter(({ name }) => (chapterOf(name) ?? "f06") === chapter);
  const declarations = [
    ...routines.flatMap((routine) =>
      [routine.name, ...(routine.aliases ?? [])].flatMap((name) => interfaceBlock(name, routine, integer)),
    ),
    ...others.map((other) => external(other, integer)),
  ];
  const inner = `nag_shim_${chapter}`;
  const renamings = routines.flatMap(({ name, longNames }) => [name, ...longNames.map((long) => `${long} => ${name}`)]);
  return [
    moduleOf(inner, ["use nag_precisions", "private :: nag_wp, nag_rp", ...declarations]),
    moduleOf(`nag_${chapter}_ib`, [`use ${inner}`, `use ${inner}, only: ${renamings.join(", ")}`]),
  ];
}

export function generateModule(integer: IntegerWidth, changes: ModuleChanges = { added: [], omitted: [] }): string {
  const uses = (chapters: readonly string[]): string[] => chapters.map((chapter) => `use nag_${chapter}_ib`);
  const letters = [...new Set(CHAPTERS.map(([letter]) => letter))].filter((letter) => !CHAPTERS.includes(letter));
  return [
    `! ${GENERATED} Not NAG's module.\n`,
    moduleOf("nag_precisions", ["integer(kind=4), parameter :: nag_wp = kind(0.0d0), nag_rp = kind(0.0)"]),
    ...CHAPTERS.flatMap((chapter) => chapterModules(chapter, changes, integer)),
    ...letters.map((letter) => moduleOf(`nag_${letter}_ib`, uses(CHAPTERS.filter(([first]) => first === letter)))),
    moduleOf("nag_library", ["use nag_precisions", ...uses(CHAPTERS)]),
  ].join("\n");
}
