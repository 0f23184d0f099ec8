import type { Argument, Routine } from "../../compat/description/types.js";
import { errorCode } from "../../compat/runtime/error-names.js";
import { checkAndCompute } from "./body-call.js";
import { routineComment } from "./doc-comments.js";
import type { LoadedFamily } from "./load.js";
import { Scope } from "./scope.js";
import { shortcut } from "./shortcuts.js";
import { isStatus, publicType, returnType, typeParameter, withoutStatus } from "./signatures.js";

export const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

function table(entries: readonly (readonly [string, string | number])[]): string {
  return `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(", ")} }`;
}

/** The statements that check the status argument on entry, and that report a fault, or its absence, through it. */
function statusCalls(name: string, status: Argument["type"]): { enter: string; exit(fault: string): string } {
  const [enter, exit] =
    status === "ifail"
      ? [`const $mode = rt.enterFl("${name}", ifail);`, `rt.exitFl("${name}", ifail, $mode`]
      : status === "info"
        ? [`rt.needIntegerCell("${name}", "info", info);`, `rt.exitInfo("${name}", info`]
        : [`rt.enterCl("${name}", fail);`, `rt.exitCl("${name}", fail`];
  return { enter, exit: (fault) => `${exit}, ${fault});` };
}

/** The statements of the exported function, around the inner call. */
function reportSteps(scope: Scope, inner: string): string[] {
  const { name, errors, returns, arguments: all } = scope.routine;
  const status = all.find(isStatus)?.type;
  const codes = table(
    errors.map(({ key, status }) => [key, typeof status === "number" ? status : `["${status}", ${errorCode(status)}]`]),
  );
  const names = table(
    scope.leaves.filter((leaf) => leaf.key !== leaf.name).map((leaf) => [leaf.key, `"${leaf.name}"`]),
  );
  const gives = table(errors.flatMap(({ key, gives }) => (gives === undefined ? [] : [[key, gives] as const])));
  const ifFault = 'if (typeof $result === "object" && $result !== null)';
  const [call, end] = [`const $result = ${inner};`, returns ? ["return $result;"] : []];
  if (status === undefined) return [call, `${ifFault} throw rt.uncodedError("${name}", $result, ${names});`, ...end];

  const { enter, exit } = statusCalls(name, status);
  const tables = status === "fail" ? `${codes}, ${names}` : codes;
  const leave = returns ? `return rt.resultAfter($result, ${gives});` : "return;";
  return [enter, call, `${ifFault} { ${exit(`$result, ${tables}`)} ${leave} }`, exit("undefined"), ...end];
}

/** An exported function whose first two arguments, a number and an array, may come in either order. */
function eitherOrderSource(routine: Routine, signature: string, steps: readonly string[]): string {
  const [first, second, ...rest] = routine.arguments;
  const typeOf = (argument: Argument): string => publicType(argument, routine.form);
  const typed = (list: Argument[]): string[] => list.map((argument) => `${argument.name}: ${typeOf(argument)}`);
  const head = (list: string[]): string =>
    `export function ${routine.name}(${list.join(", ")}): ${returnType(routine)}`;
  const pair = `(typeof $two === "number" && typeof $one !== "number" ? [$two, $one] : [$one, $two])`;
  const sorting = `const [${first.name}, ${second.name}] = ${pair} as [${typeOf(first)}, ${typeOf(second)}];`;
  return [
    `export function ${routine.name}${signature};`,
    `${head(typed([second, first, ...rest]))};`,
    `${head(["$one: unknown", "$two: unknown", ...typed(rest)])} {\n${indented([sorting, ...steps])}}`,
  ].join("\n");
}

function routineSource(routine: Routine, family: LoadedFamily): string {
  const { name, form, arguments: all, longNames, aliases = [] } = routine;
  const scope = new Scope(routine);
  const data = withoutStatus(routine);
  const userData = all.filter(({ type }) => type === "opaque").map(typeParameter);
  const list = (some: readonly Argument[], field: "name" | "key"): string =>
    `${userData.length ? `<${userData.join(", ")}>` : ""}(${some.map((argument) => `${argument[field]}: ${publicType(argument, form)}`).join(", ")})`;
  const signature = `${list(all, "name")}: ${returnType(routine)}`;
  const names = (some: readonly Argument[]): string => some.map((argument) => argument.name).join(", ");
  const report = reportSteps(scope, `${name}$checked(${names(data)})`);
  // The general path stays out of line, so that the fast one is small enough for the engine to inline.
  const short = shortcut(scope, family);
  const general = `${routine.returns ? "return " : ""}${name}$reported(${names(all)});`;
  const exported = short ? [...short, general] : report;
  const checked = checkAndCompute(scope, family);
  return [
    routineComment(routine, family),
    routine.eitherOrder
      ? eitherOrderSource(routine, signature, exported)
      : `export function ${name}${signature} {\n${indented(exported)}}`,
    ...(short ? [`function ${name}$reported${signature} {\n${indented(report)}}`] : []),
    `function ${name}$checked${list(data, "key")}: Results["${family.name}"] {\n${indented(checked)}}`,
    ...[...longNames, ...aliases].map((other) => `export { ${name} as ${other} };`),
  ].join("\n");
}

/** Each dummy routine once. Called directly, it does nothing. */
function dummySources(families: readonly LoadedFamily[]): string[] {
  const callbacks = families
    .flatMap(({ routines }) => routines)
    .flatMap((routine) => routine.arguments.map((callback) => ({ routine, callback })));
  const byName = new Map(
    callbacks.reverse().flatMap((use) => (use.callback.dummies ?? []).map((dummy) => [dummy, use] as const)),
  );
  return [...byName].map(([dummy, { callback }]) => {
    const role = callback.parameters
      ? `Pass it as \`${callback.name}\` to do without that callback`
      : `A value for \`${callback.name}\``;
    return `/** ${role}. */\nexport function ${dummy}(): ${returnType(callback)} {${callback.returns ? " return 0; " : ""}}`;
  });
}

/** C's macros, so that a ported expression keeps them. */
function constantSources({ macros = [], purpose, constant }: LoadedFamily): string[] {
  const names = new Set(macros.flatMap((name) => [name, name.toLowerCase()]));
  return [...names].map((name) => `/** ${purpose}. */\nexport const ${name}: number = ${constant};`);
}

/** The text of compat/routines.generated.ts. */
export function routineSources(families: readonly LoadedFamily[]): string {
  const imports = families.map(({ name, module, bodies, hasFastPath }) => {
    const list = Object.entries(bodies).map(([routine, body]) => `${body} as ${routine}$body`);
    return `import { ${[...list, ...(hasFastPath ? [`fast as ${name}$fast`] : [])].join(", ")} } from "${module}";`;
  });
  const head = [
    'import type { Results } from "./calls.generated.js";',
    'import * as rt from "./runtime/wrapping.js";',
    ...imports,
  ];
  const functions = families.flatMap((family) => family.routines.map((routine) => routineSource(routine, family)));
  return `${[head.join("\n"), ...dummySources(families), ...functions, ...families.flatMap(constantSources)].join("\n\n")}\n`;
}
