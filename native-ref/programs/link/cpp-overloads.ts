/**
 * An FL routine for C++ callers, who pass scalars by address or by reference, and often declare the routine themselves.
 * Both forms are templates, because those conflict with no `extern "C"` declaration, and give way to one.
 */
import type { Argument, Routine } from "../../../compat/description/index.js";
import { declare, hiddenLengths, isScalar, parameterList, returnType, symbol } from "./c-syntax.js";

/** Text is passed by address in both forms. */
function mayBeReference(argument: Argument): boolean {
  return isScalar(argument) && !["character", "string", "callback"].includes(argument.type);
}

function overload(routine: Routine, target: string, takesReferences: boolean): string {
  const types = ["class = void"];
  const pairs = routine.arguments.map((argument, i) => {
    const name = `nag_shim_${i}`;
    if (argument.type === "callback") {
      // Each callback may take its own scalars either way.
      types.push(`class nag_shim_F${i}`);
      return [`nag_shim_F${i} *${name}`, `(${declare(routine, argument, "")})${name}`];
    }
    const pointer = declare(routine, argument, name);
    return takesReferences && mayBeReference(argument) ? [pointer.replace("*", "&"), `&${name}`] : [pointer, name];
  });
  const lengths = hiddenLengths(routine).map((name) => [`Charlen nag_shim_${name}`, `nag_shim_${name}`]);
  const [parameters, passed] = [0, 1].map((side) => [...pairs, ...lengths].map((pair) => pair[side]).join(", "));
  const head = `${returnType(routine)} ${symbol(routine, routine.name)}(${parameters})`;
  return `template <${types.join(", ")}> inline ${head} { return ${target}(${passed}); }`;
}

export function cppOverloads(routine: Routine): string[] {
  const target = `nag_shim_${routine.name}`;
  const label = `__asm__("${symbol(routine, routine.name)}")`;
  return [
    `${returnType(routine)} ${target}(${parameterList(routine, false)}) ${label};`,
    'extern "C++" {',
    overload(routine, target, false),
    ...(routine.arguments.some(mayBeReference) ? [overload(routine, target, true)] : []),
    "}",
  ];
}
