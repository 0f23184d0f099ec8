/** Turns a specification into a description such as the families have. */
import { type Argument, DUMMIES, namesIn, type Routine } from "../../../compat/description/index.js";
import { isStatus, isText } from "../../described.js";
import { type Entity, type Procedure, readProcedures } from "./procedures.js";
import { refusal } from "./tokens.js";

/** NAG's names for what it only hands on to callbacks: iuser, ruser, cpuser, and once plain user. */
const USER_DATA = /^(i|r|cp)?user$/;

/** koffi's limit, which counts the hidden length of each string. */
const MOST_ARGUMENTS = 64;

export interface Specification {
  readonly routine: Routine;
  /** The positions of the scalars and strings with no Intent, which `routine` has as in/out. */
  readonly undecided: readonly number[];
}

function entityOf({ name: owner, line, entities }: Procedure, name: string): Entity & Required<Pick<Entity, "type">> {
  const entity = entities.get(name);
  if (entity?.type === undefined) throw refusal(entity?.line ?? line, `${name} has no type in ${owner}`);
  return { ...entity, type: entity.type };
}

function describeData(procedure: Procedure, name: string): Argument {
  const { type, intent = "inout", extent } = entityOf(procedure, name);
  const { base, length } = type;
  const shape = extent === "*" ? ({ extent: "0", assumedSize: true } as const) : { extent };
  const common = { name, key: name, doc: "", intent, ...shape };
  if (base === "complex") return { ...common, type: "real", complex: true, extent: `2 * ${common.extent ?? 1}` };
  if (base === "character" && length !== 1) return { ...common, type: "string", length };
  return { ...common, type: base === "pointer" ? "size" : base };
}

function resultOf(procedure: Procedure): Argument["returns"] {
  if (procedure.result === undefined) return undefined;
  const { line, type, extent } = entityOf(procedure, procedure.result);
  if (extent === undefined && (type.base === "real" || type.base === "integer" || type.base === "logical"))
    return type.base;
  throw refusal(
    line,
    `${procedure.name} must return one real, Integer or Logical: compilers return the rest in their own ways`,
  );
}

function isUserData(routine: Procedure, callback: Procedure, name: string): boolean {
  const entity = callback.entities.get(name);
  return (
    USER_DATA.test(name) &&
    routine.parameters.includes(name) &&
    (entity?.extent === "*" || entity?.type?.base === "pointer")
  );
}

function opaque(name: string): Argument {
  return { name, key: name, type: "opaque", intent: "in", doc: "" };
}

function describeParameter(callback: Procedure, name: string): Argument {
  const { line = callback.line, external, intent } = callback.entities.get(name) ?? {};
  const refuse = (problem: string): SyntaxError => refusal(line, `${name} in the callback ${callback.name} ${problem}`);
  if (external) throw refuse("is itself a procedure, which cannot be passed");
  const parameter = describeData(callback, name);
  if (isText(parameter)) throw refuse("is text, which cannot be passed");
  if (parameter.assumedSize) throw refuse("needs its extent in place of *; it may use the routine's Integers");
  if (intent !== undefined || parameter.extent !== undefined) return parameter;
  if (callback.result === undefined) throw refuse("needs an Intent, which says whether it gets a number or a cell");
  return { ...parameter, intent: "in" };
}

/** @param visible the arguments that the extents may mention; of two with one name, the first */
function checkExtents(procedure: Procedure, own: readonly Argument[], visible: readonly Argument[]): void {
  for (const { name, extent = "0" } of own) {
    for (const used of namesIn(extent)) {
      const size = visible.find((argument) => argument.name === used);
      if (size?.type === "integer" && size.extent === undefined && size.intent !== "out") continue;
      const problem = `the extent of ${name} uses ${used}, which is not an Integer that is given on entry`;
      throw refusal(entityOf(procedure, name).line, problem);
    }
  }
}

/** LAPACK's `info` counts as the status only in a routine that has no `ifail`. */
function withStatus(all: readonly Argument[]): Argument[] {
  const scalars = all.filter(
    ({ type, extent, intent }) => type === "integer" && extent === undefined && intent !== "in",
  );
  const status =
    scalars.find(({ name }) => name === "ifail") ?? scalars.find((one) => one.name === "info" && one === all.at(-1));
  return all.map((one) => (one === status ? { ...one, type: one.name as "ifail" | "info" } : one));
}

/** @throws SyntaxError that names the line */
export function describeSpecification(text: string): Specification {
  const [main, ...callbacks] = readProcedures(text);
  for (const [i, { name, line }] of callbacks.entries()) {
    if (!main.parameters.includes(name))
      throw refusal(line, `${name} is not an argument of ${main.name}; declare one routine at a time`);
    if (callbacks.findIndex((other) => other.name === name) < i) throw refusal(line, `${name} has a block already`);
  }

  function describeArgument(name: string): Argument {
    const [callback, entity] = [callbacks.find((one) => one.name === name), main.entities.get(name)];
    if (callback === undefined) {
      if (entity?.external)
        throw refusal(entity.line, `${name} is External, so add its own Subroutine or Function block`);
      return callbacks.some((one) => isUserData(main, one, name)) ? opaque(name) : describeData(main, name);
    }
    const parameters = callback.parameters.map((one) =>
      isUserData(main, callback, one) ? opaque(one) : describeParameter(callback, one),
    );
    return { ...opaque(name), type: "callback", parameters, returns: resultOf(callback), dummies: [...DUMMIES.keys()] };
  }

  const all = withStatus(main.parameters.map(describeArgument));
  if (all.length + all.filter(isText).length > MOST_ARGUMENTS) {
    throw refusal(main.line, `${main.name} has more than ${MOST_ARGUMENTS} arguments, with each string counted twice`);
  }
  checkExtents(main, all, all);
  for (const callback of callbacks) {
    const { parameters = [] } = all[main.parameters.indexOf(callback.name)];
    checkExtents(callback, parameters, [...parameters, ...all]);
  }
  const { name } = main;
  const isUndecided = ({ name, type, extent, intent }: Argument): boolean =>
    intent === "inout" &&
    !main.entities.get(name)?.intent &&
    !isStatus({ type }) &&
    (extent === undefined || type === "character");
  return {
    routine: {
      name,
      longNames: [],
      family: name,
      form: "fl",
      purpose: "",
      arguments: all,
      returns: resultOf(main),
      errors: [],
      constraints: [],
    },
    undecided: [...all.keys()].filter((i) => isUndecided(all[i])),
  };
}
