/**
 * The module `nag_library`. It holds only interfaces, so it has no object code and suits any library. Long names
 * are renamings: a generic interface would refuse an array element or a matrix where a vector is declared.
 * The names `nag_precisions` and `nag_<chapter>_ib` are from recollection.
 */
import { type Argument, ROUTINES, type Routine } from "../../../compat/description/index.js";
import type { IntegerWidth } from "../../loader/types.js";
import { chapters } from "./c-headers.js";
import { GENERATED } from "./c-syntax.js";

function typeName(type: string, integer: IntegerWidth): string {
  if (type === "real") return "real(kind=nag_wp)";
  return type === "character" ? "character(len=1)" : `integer(kind=${integer / 8})`;
}

/** Outputs have no intent: `out` would let the compiler drop a value that an error must leave untouched. */
function declaration({ name, type, intent, extent }: Argument, integer: IntegerWidth): string {
  if (type === "callback") return `external :: ${name}`;
  return `${typeName(type, integer)}${intent === "in" ? ", intent(in)" : ""} :: ${name}${extent ? "(*)" : ""}`;
}

function interfaceBody({ name, returns, arguments: all }: Routine, integer: IntegerWidth): string[] {
  const unit = returns ? "function" : "subroutine";
  return [
    `${unit} ${name}(${all.map((argument) => argument.name).join(", ")})`,
    "  import :: nag_wp",
    ...all.map((argument) => `  ${declaration(argument, integer)}`),
    ...(returns ? [`  ${typeName(returns, integer)} :: ${name}`] : []),
    `end ${unit} ${name}`,
  ].map((line) => `    ${line}`);
}

function moduleOf(name: string, lines: readonly string[]): string {
  return [`module ${name}`, ...lines, `end module ${name}`, ""].join("\n");
}

function chapterModule(chapter: string, routines: readonly Routine[]): string {
  const uses = routines
    .filter(({ name }) => name.startsWith(chapter))
    .flatMap(({ name, longNames }) => [name, ...longNames.map((long) => `${long} => ${name}`)])
    .map((entry) => `  use nag_shim_interfaces, only: ${entry}`);
  return moduleOf(`nag_${chapter}_ib`, uses);
}

export function generateModule(integer: IntegerWidth): string {
  const routines = ROUTINES.filter(({ form }) => form === "fl");
  const bodies = routines.flatMap((routine) => interfaceBody(routine, integer));
  return [
    `! ${GENERATED} Not NAG's module.\n`,
    moduleOf("nag_precisions", ["  integer(kind=4), parameter :: nag_wp = kind(0.0d0)"]),
    moduleOf("nag_shim_interfaces", ["  use nag_precisions", "  interface", ...bodies, "  end interface"]),
    ...chapters().map((chapter) => chapterModule(chapter, routines)),
    moduleOf("nag_library", ["  use nag_precisions", ...chapters().map((chapter) => `  use nag_${chapter}_ib`)]),
  ].join("\n");
}
