/** Spells out the arguments of one FL or CL form. */

import { apply, namesIn, parse, print, renameIn, type Term } from "../../compat/description/expression.js";
import type { CallbackSpec, Family, FormSpec } from "../../compat/description/family.js";
import { STRUCTURES, type StructureName } from "../../compat/description/structures.js";
import type { Argument, Expression, Routine } from "../../compat/description/types.js";
import { USER_DATA } from "../../compat/families/shared/user-data.js";
import { ENUMERATIONS, type EnumerationName } from "../../compat/runtime/enumerations.js";
import { readArgument, words } from "./declarations.js";

const PREDEFINED = { ...USER_DATA, comm: "opaque[Nag_Comm]: Any value, handed to the callback" };

const STATUS_ARGUMENTS = {
  ifail: {
    intent: "inout",
    doc: "On entry, how to report an error (0 throw, 1 quietly, -1 print); on exit, its code or 0",
  },
  info: { intent: "out", doc: "The code, or 0. A negative one is printed and thrown" },
  fail: { intent: "inout", doc: "Receives the code. With `NAGERR_DEFAULT`, an error is printed and thrown" },
} as const;

/** Integers that stand alone as a workspace's or a declared length, and shape nothing else. */
function sizeOnlyKeys(family: Family): string[] {
  const all = Object.entries(family.arguments ?? {}).flatMap(([key, text]) =>
    typeof text === "string" ? readArgument(key, text) : [],
  );
  const used = all
    .filter(({ intent }) => intent !== "work")
    .flatMap(({ extent, reads }) => [extent, reads].flatMap((text) => (text ? namesIn(text) : [])));
  const sizes = all.map(({ intent, extent, declared }) => (intent === "work" ? extent : declared));
  return all.map(({ key }) => key).filter((key) => sizes.includes(key) && !used.includes(key));
}

/** A CL form drops the workspaces and their sizes, and has `comm` for `iuser` and `ruser`. */
function defaultCall(family: Family, kind: Routine["form"]): string[] {
  const entries = Object.entries(family.arguments ?? {});
  if (kind === "fl") return entries.map(([key]) => key);
  const dropped = [...sizeOnlyKeys(family), "ruser"];
  const kept = entries.filter(([key, text]) => !dropped.includes(key) && !String(text).startsWith("work "));
  return kept.map(([key]) => (key === "iuser" ? "comm" : key));
}

interface Place {
  readonly name: string;
  readonly structure?: StructureName;
  /** One, or one for each member. */
  readonly keys: readonly string[];
}

function readPlace(word: string): Place {
  const [, name, target = name, members] = word.match(/^(\w+)(?:=(\w+)(?:\((.*)\))?)?$/) ?? [];
  if (members === undefined) return { name, keys: [target] };
  const [structure, keys] = [target as StructureName, members.split(",")];
  if (STRUCTURES[structure]?.members.length !== keys.length) throw new SyntaxError(`"${word}" fits no structure`);
  return { name, structure, keys };
}

function enumerationOf({ choices = {} }: Argument): EnumerationName {
  const members = Object.values(choices);
  const found = Object.entries(ENUMERATIONS).find(([, all]) =>
    members.every((one) => (all as readonly string[]).includes(one)),
  );
  if (found === undefined) throw new SyntaxError(`no enum type has ${members.join(", ")}`);
  return found[0] as EnumerationName;
}

export class Form {
  readonly arguments: readonly Argument[];
  readonly #kind: Routine["form"];
  readonly #spec: FormSpec;
  readonly #declared: NonNullable<Family["arguments"]>;
  readonly #places: readonly Place[];
  readonly #sizeOnly: readonly string[];
  readonly #names: Record<string, string> = {};

  constructor(family: Family, kind: Routine["form"], spec: FormSpec) {
    this.#kind = kind;
    this.#spec = spec;
    this.#declared = { ...PREDEFINED, ...family.arguments, ...spec.arguments };
    this.#sizeOnly = sizeOnlyKeys(family);
    this.#places = (spec.call === undefined ? defaultCall(family, kind) : words(spec.call)).map(readPlace);
    for (const { name, structure, keys } of this.#places) {
      for (const [i, key] of keys.entries())
        this.#names[key] = structure ? `${name}.${STRUCTURES[structure].members[i]}` : name;
    }
    const status = spec.status === "none" ? [] : ([spec.status ?? (kind === "fl" ? "ifail" : "fail")] as const);
    this.arguments = [
      ...this.#places.map((place) =>
        place.structure ? this.#structure(place, place.structure) : this.#argument(place.keys[0]),
      ),
      ...status.map((type) => ({ key: type, name: type, type, ...STATUS_ARGUMENTS[type] })),
    ];
  }

  /** Whether the form has, or derives, everything that the expression mentions. */
  knows(expression: Expression): boolean {
    return namesIn(expression).every((key) => key in this.#names || key in (this.#spec.derived ?? {}));
  }

  /** An expression of the family's in this form's terms: its names, and enum members for an option's values. */
  localise(expression: Expression): Expression {
    const rewrite = (term: Term): Term => {
      if (term.kind === "literal") return term;
      if (term.kind === "name") {
        if (this.#members(term.name))
          throw new SyntaxError(`"${expression}" may only test ${term.name} for one of its values`);
        const derived = this.#spec.derived?.[term.name];
        return derived === undefined ? term : rewrite(parse(derived));
      }
      const [left, right] = term.operands;
      const isTest = (term.operator === "==" || term.operator === "!=") && left.kind === "name";
      const member = isTest ? this.#members(left.name)?.[print(right).replaceAll("'", "")] : undefined;
      return apply(term.operator, ...(member ? [left, parse(member)] : term.operands.map(rewrite)));
    };
    const rewritten = print(rewrite(parse(expression)));
    return renameIn(rewritten === print(parse(expression)) ? expression : rewritten, this.#names);
  }

  /** Renames inside backticks. */
  localiseProse(text: string): string {
    return text.replace(/`[^`]+`/g, (code) => renameIn(code, this.#names));
  }

  #members(key: string): Argument["choices"] {
    const text = this.#declared[key];
    return this.#kind === "cl" && typeof text === "string" ? readArgument(key, text).choices : undefined;
  }

  #argument(key: string): Argument {
    const spec = this.#declared[key];
    if (spec === undefined) throw new SyntaxError(`the argument ${key} is not declared`);
    if (typeof spec !== "string") return this.#callback(key, spec);
    const sizeOnly = this.#sizeOnly.includes(key) || undefined;
    return { ...this.#inForm(readArgument(key, spec, this.#spec.rowMajor)), name: this.#names[key] ?? key, sizeOnly };
  }

  #inForm(argument: Argument): Argument {
    const local = (expression: Expression | undefined): Expression | undefined =>
      expression && this.localise(expression);
    const { matrix, declared, choices, type } = argument;
    const isCl = this.#kind === "cl";
    const enumeration = isCl && choices ? enumerationOf(argument) : undefined;
    const isBoolean = isCl && (type === "logical" || enumeration === "Nag_Boolean");
    return {
      ...argument,
      type: isBoolean ? "boolean" : enumeration ? "enum" : type,
      enumeration: isBoolean ? undefined : enumeration,
      doc: this.localiseProse(argument.doc),
      extent: local(argument.extent),
      // A length that the CL form lacks, or that its own allocation decides, is only the extent.
      declared:
        declared && this.knows(declared) && !(isCl && argument.allocated === "always") ? local(declared) : undefined,
      reads: local(argument.reads),
      writes: local(argument.writes),
      matrix: matrix && {
        rows: this.localise(matrix.rows),
        columns: this.localise(matrix.columns),
        leading: this.localise(matrix.leading),
        rowMajor: local(matrix.rowMajor),
      },
      allocated: isCl ? argument.allocated : undefined,
      allocatedWhen: isCl ? local(argument.allocatedWhen) : undefined,
      nullable: isCl ? argument.nullable : undefined,
    };
  }

  #callback(key: string, spec: CallbackSpec): Argument {
    const own = spec.parameters ?? {};
    const userData = Object.keys(PREDEFINED).filter((name) => name in this.#names);
    const order = spec[this.#kind] === undefined ? [...Object.keys(own), ...userData] : words(spec[this.#kind]);
    const parameters = order.map(
      (name): Argument =>
        name in own
          ? this.#inForm(readArgument(name, own[name], this.#spec.rowMajor))
          : { ...this.#argument(name), handedOn: true },
    );
    return {
      key,
      name: this.#names[key],
      type: "callback",
      intent: "in",
      doc: this.localiseProse(spec.doc),
      parameters: spec.parameters && parameters,
      returns: spec.returns,
      dummies: spec.dummies === undefined ? undefined : words(spec.dummies),
    };
  }

  #structure({ name, keys }: Place, type: StructureName): Argument {
    const members = keys.map((key) => this.#argument(key));
    const intent = (["in", "out"] as const).find((one) => members.every((member) => member.intent === one)) ?? "inout";
    return { key: name, name, type, intent, doc: STRUCTURES[type].doc, members };
  }
}
