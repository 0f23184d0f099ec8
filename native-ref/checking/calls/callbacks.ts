/** From the name that a call's data gives a callback to a function with the argument list of the routine's form. */
import type { Argument } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import { findTestProblem } from "../test-problems/index.js";
import { copyMatrix, layoutOf, packed } from "./layout.js";
import { firstForm, type Shape, scalarsOf } from "./shape.js";
import type { Numbers, Value, Values } from "./types.js";

export type Callback = (...args: never[]) => unknown;

/** Bounds the memory of a call that never ends. */
const MOST_VISITS = 10_000;

/** Whether it computes nothing for the routine: `monit`, or an `output` that only moves on to its next point. */
export function onlyWatches({ parameters, returns }: Argument): boolean {
  const isResult = ({ type, intent, extent }: Argument): boolean =>
    type !== "opaque" && (intent === "out" || (intent === "inout" && extent !== undefined));
  return parameters !== undefined && returns === undefined && !parameters.some(isResult);
}

/** A copy of what a callback's arguments hold now, without the user data. */
export function parameterValues({ parameters = [] }: Argument, args: readonly unknown[]): Values {
  const values: Record<string, Value> = {};
  for (const [i, { key, type, extent, intent }] of parameters.entries()) {
    if (type === "opaque") continue;
    if (extent !== undefined) values[key] = (args[i] as Numbers).slice();
    else values[key] = Number(intent === "in" ? args[i] : (args[i] as compat.Ref).value);
  }
  return values;
}

/** A test problem takes the first form's arguments, and its matrices column-major with no padding. */
function adapted(shape: Shape, values: Values, { key, parameters = [] }: Argument, name: string): Callback {
  const { answer, takesHandedOn } = findTestProblem(name);
  const model = firstForm(shape).callbacks.find((callback) => callback.key === key)?.parameters ?? parameters;
  const wanted = model.filter(({ handedOn }) => takesHandedOn || !handedOn);
  const places = wanted.map((one) => parameters.findIndex((parameter) => parameter.key === one.key));
  const pick = (args: readonly unknown[]): never[] =>
    places.map((at, i) => (at < 0 ? values[wanted[i].key] : args[at])) as never[];
  if (!parameters.some(({ matrix }) => matrix)) return (...args) => answer(...pick(args));

  return (...args: unknown[]) => {
    const scalars = scalarsOf(shape, { ...values, ...parameterValues({ parameters } as Argument, args) });
    const layouts = parameters.map(({ matrix }) => matrix && layoutOf(matrix, scalars));
    const copies = layouts.map((layout, i) =>
      layout
        ? copyMatrix(args[i] as Numbers, layout, new Float64Array(layout.rows * layout.columns), packed(layout))
        : args[i],
    );
    const result = answer(...pick(copies));
    for (const [i, layout] of layouts.entries()) {
      if (layout && parameters[i].intent !== "in")
        copyMatrix(copies[i] as Numbers, packed(layout), args[i] as Numbers, layout);
    }
    return result;
  };
}

/**
 * @param visits receives the arguments of each call, under the callback's key, if it only watches
 * @param dummies the back end, since it knows a dummy routine by its identity
 */
export function namedCallback(
  shape: Shape,
  values: Values,
  callback: Argument,
  visits: Record<string, Values[]>,
  dummies: object = compat,
): Callback | null {
  const name = values[callback.key] as string | undefined;
  if (name === "null") return null;
  if (name !== undefined && callback.dummies?.includes(name))
    return shape.form === "cl" ? null : (Reflect.get(dummies, name) ?? Reflect.get(compat, name));
  const answer: Callback = name === undefined ? () => undefined : adapted(shape, values, callback, name);
  if (!onlyWatches(callback)) return answer;
  const seen: Values[] = [];
  visits[callback.key] = seen;
  return (...args) => {
    if (seen.length < MOST_VISITS) seen.push(parameterValues(callback, args));
    return answer(...args);
  };
}
