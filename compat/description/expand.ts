/** Spells out the FL and CL forms of a family. */
import { renameIn } from "./expression.js";
import type { Argument, ArgumentSpec, Family, FormSpec, Intent, Routine, RoutineError } from "./types.js";

const STATUS_ARGUMENTS: Readonly<Record<string, ArgumentSpec>> = {
  ifail: { type: "ifail", intent: "inout", doc: "On entry, how to report an error; on exit, its code or 0" },
  fail: { type: "fail", intent: "inout", doc: "How to report an error, and its code on exit" },
};

const MEMBERS = {
  Nag_Spline: ["spline.n", "spline.lamda", "spline.c"],
  Nag_2dSpline: ["spline.nx", "spline.lamda", "spline.ny", "spline.mu", "spline.c"],
};

function renameInProse(text: string, form: FormSpec): string {
  return text.replace(/`[^`]+`/g, (code) => renameIn(code, form.rename ?? {}));
}

function expandArgument(key: string, spec: ArgumentSpec, form: FormSpec): Argument {
  const rename = form.rename ?? {};
  const { extent, declared, parameters, doc, ...rest } = { ...spec, ...form.overrides?.[key] };
  return {
    ...rest,
    key,
    name: rename[key] ?? key,
    doc: renameInProse(doc, form),
    extent: extent && renameIn(extent, rename),
    declared: declared && renameIn(declared, rename),
    parameters: parameters && Object.entries(parameters).map(([name, own]) => expandArgument(name, own, form)),
  };
}

function expandStructure(family: Family, form: FormSpec): Argument {
  const all = Object.entries(family.arguments).map(([key, spec]) => expandArgument(key, spec, form));
  const type = all.some(({ name }) => name === "spline.n") ? "Nag_Spline" : "Nag_2dSpline";
  const members = MEMBERS[type].flatMap((member) => all.filter(({ name }) => name === member));
  const onlyIntent = (["in", "out"] as const).find((intent) => members.every((member) => member.intent === intent));
  const intent: Intent = onlyIntent ?? "inout";
  return { key: "spline", name: "spline", type, intent, doc: "The knots and coefficients", members };
}

function expandErrors(family: Family, kind: Routine["form"], form: FormSpec): RoutineError[] {
  return Object.entries(family.errors).flatMap(([key, spec]) => {
    const status = kind === "fl" ? spec.ifail : spec.code;
    if (status === undefined) return [];
    const violated = kind === "fl" ? spec.violated : (spec.clViolated ?? spec.violated);
    return {
      key,
      status,
      when: renameInProse(spec.when, form),
      violated: violated && renameIn(violated, form.rename ?? {}),
      warning: spec.warning === true,
      evidence: (kind === "fl" ? spec.ifailEvidence : spec.codeEvidence) ?? form.evidence ?? "documented",
    };
  });
}

export function expandFamily(family: Family): Routine[] {
  return (["fl", "cl"] as const).flatMap((kind) => {
    const form = family[kind];
    if (form === undefined) return [];
    return {
      name: form.name,
      longNames: form.longNames,
      family: family.name,
      form: kind,
      purpose: family.purpose,
      returns: form.returns,
      arguments: form.order.map((key) =>
        key === "spline"
          ? expandStructure(family, form)
          : expandArgument(key, family.arguments[key] ?? STATUS_ARGUMENTS[key], form),
      ),
      errors: expandErrors(family, kind, form),
    };
  });
}
