/** From a family as it is written to its full description. */
import { apply, namesIn, parse, print, type Term } from "../../compat/description/expression.js";
import type { Family, FormSpec } from "../../compat/description/family.js";
import { leafArguments } from "../../compat/description/structures.js";
import type {
  Argument,
  FamilyDescription,
  Routine,
  RoutineError,
  ScalarConstraint,
} from "../../compat/description/types.js";
import { type DeclaredError, readError, words } from "./declarations.js";
import { Form } from "./expand-arguments.js";
import { expandToolbox } from "./expand-toolbox.js";

const OPPOSITES = {
  "<": ">=",
  ">": "<=",
  "<=": ">",
  ">=": "<",
  "==": "!=",
  "!=": "==",
  "&&": "||",
  "||": "&&",
} as const;

/** The negation for a reader. It overlooks NaN, which violates every constraint. */
function opposite(term: Term): Term {
  if (term.kind !== "apply" || !Object.hasOwn(OPPOSITES, term.operator)) return apply("!", term);
  const operator = OPPOSITES[term.operator as keyof typeof OPPOSITES];
  return apply(operator, ...(operator === "&&" || operator === "||" ? term.operands.map(opposite) : term.operands));
}

/** The values of an option, as its form's expressions spell them. */
export function optionValues({ type, choices = {} }: Argument): string[] {
  if (type === "enum" || type === "boolean") return Object.values(choices);
  return Object.keys(choices).map((value) => (type === "character" ? `'${value}'` : value));
}

function constraintOf(
  key: string,
  { modifiers }: DeclaredError,
  kind: Routine["form"],
  form: Form,
): ScalarConstraint | undefined {
  const written = (kind === "cl" ? modifiers.get("clRequire") : undefined) ?? modifiers.get("require");
  const condition = modifiers.get("if");
  const guard = condition && form.localise(condition);
  const option = leafArguments(form).find((argument) => argument.key === modifiers.get("choice"));
  if (option !== undefined && (written === undefined || kind === "cl")) {
    const require = optionValues(option)
      .map((value) => `${option.name} == ${value}`)
      .join(" || ");
    return { key, require, guard, choice: option.name };
  }
  if (written === undefined || !form.knows(written)) return undefined;
  return { key, require: form.localise(written), guard, choice: option?.name };
}

function defaultWhen({ require, guard, choice }: ScalarConstraint): string {
  const fault = choice ? `\`${choice}\` is none of its values` : `\`${print(opposite(parse(require)))}\``;
  return guard ? `${fault} where \`${guard}\`` : fault;
}

function expandErrors(
  family: Family,
  kind: Routine["form"],
  spec: FormSpec,
  form: Form,
): Pick<Routine, "errors" | "constraints"> {
  const [errors, constraints]: [RoutineError[], ScalarConstraint[]] = [[], []];
  for (const [key, text] of Object.entries(family.errors ?? {})) {
    const declared = readError(text);
    const { modifiers } = declared;
    const status = spec.status === "none" ? undefined : declared[kind];
    const constraint = constraintOf(key, declared, kind, form);
    if (constraint && (status || modifiers.has("throws"))) constraints.push(constraint);
    if (status === undefined) continue;
    const when =
      declared.when === undefined ? constraint && defaultWhen(constraint) : form.localiseProse(declared.when);
    if (when === undefined) throw new SyntaxError(`the error ${key} needs a constraint or a description`);
    errors.push({
      key,
      status: status.value,
      varies: (kind === "fl" && modifiers.has("varies")) || undefined,
      when,
      violated: constraint && `${constraint.guard ? `(${constraint.guard}) && ` : ""}!(${constraint.require})`,
      warning: modifiers.has("warning"),
      evidence: status.evidence ?? spec.evidence ?? "documented",
      gives: modifiers.get("gives"),
      zeroes: modifiers.has("zeroes") ? words(modifiers.get("zeroes")) : undefined,
    });
  }
  return { errors, constraints };
}

/** Refuses an expression that mentions something which the routine lacks. */
function checkExpressions(routine: Routine): void {
  const leaves = leafArguments(routine);
  const all = [...leaves, ...leaves.flatMap(({ parameters = [] }) => parameters)];
  const known = ["I", "J", ...all.map(({ name }) => name)];
  const expressions = [
    ...all.flatMap((one) => [one.extent, one.declared, one.reads, one.writes, one.allocatedWhen]),
    ...routine.constraints.flatMap(({ require, guard }) => [require, guard]),
  ];
  const unknown = expressions.flatMap((text) => (text ? namesIn(text) : [])).find((name) => !known.includes(name));
  if (unknown !== undefined) throw new SyntaxError(`${routine.name} has no argument ${unknown}`);
}

function expandForm(name: string, family: Family, kind: Routine["form"], spec: FormSpec): Routine {
  const form = new Form(family, kind, spec);
  const stems = words(family.stems);
  const usualNames =
    kind === "fl" ? stems.map((stem) => `nagf_${stem}`) : stems.slice(0, 1).map((stem) => `nag_${stem}`);
  const derived = Object.entries(spec.derived ?? {}).map(([key, value]) => [key, form.localise(value)]);
  const routine = {
    name: spec.name ?? `${name}${kind === "fl" ? "f" : "c"}`,
    longNames: spec.longNames === undefined ? [...usualNames, ...words(spec.oldNames)] : words(spec.longNames),
    aliases: spec.aliases === undefined ? undefined : words(spec.aliases),
    family: name,
    form: kind,
    purpose: family.purpose,
    arguments: form.arguments,
    returns: family.returns,
    ...expandErrors(family, kind, spec, form),
    derived: spec.derived && Object.fromEntries(derived),
    rowMajor: spec.rowMajor && form.localise(spec.rowMajor),
    eitherOrder: spec.eitherOrder,
  };
  checkExpressions(routine);
  return routine;
}

export function expandFamily(name: string, chapter: string, family: Family): FamilyDescription {
  const { purpose, notes, core, tolerance, macros } = family;
  const fl = family.fl === false ? undefined : expandForm(name, family, "fl", family.fl ?? {});
  const cl = family.cl && expandForm(name, family, "cl", family.cl);
  return {
    name,
    chapter,
    purpose,
    notes,
    core,
    tolerance,
    macros: macros === undefined ? undefined : words(macros),
    faults: Object.keys(family.errors ?? {}),
    routines: [fl, cl].filter((routine) => routine !== undefined),
    toolbox: fl && family.toolbox !== false ? expandToolbox(family, family.toolbox ?? {}, fl) : undefined,
  };
}
