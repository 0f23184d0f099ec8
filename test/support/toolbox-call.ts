/** An FL call, given as data, as a call of the family's Toolbox form. */
import { evaluate } from "../../compat/description/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { prepareCall, scalarsOf, shapeOf } from "../../native-ref/checking/calls/index.js";
import { layoutOf } from "../../native-ref/checking/calls/layout.js";
import { declaredLength, descriptionOf } from "../../native-ref/checking/calls/shape.js";
import { times } from "./arrays.js";

function rowsOf(values, { rows, columns, columnStride }) {
  return times(rows, (i) => times(columns, (j) => values[i + j * columnStride]));
}

function columnsOf(rows, { columns, columnStride }) {
  return Float64Array.from(
    times(columns * columnStride, (at) => rows[at % columnStride]?.[Math.floor(at / columnStride)] ?? 0),
  );
}

/** A Toolbox callback takes the FL one's inputs and returns its outputs, with one `user` for `iuser` and `ruser`. */
function toolboxCallback(shape, values, { parameters, returns }, flCallback) {
  const all = parameters.filter(({ key }) => key !== "ruser");
  const inputs = all.filter(({ intent, type }) => intent !== "out" || type === "opaque");
  const outputs = all.filter(({ intent, type }) => intent !== "in" || type === "opaque");
  return (...given) => {
    const known = Object.fromEntries(inputs.map(({ key }, i) => [key, given[i]]));
    const scalars = scalarsOf(shape, { ...values, ...known });
    const args = parameters.map(({ key, type, intent, extent, matrix }) => {
      if (type === "opaque" || (extent === undefined && intent === "in")) return known[key];
      if (extent === undefined) return { value: known[key] ?? 0 };
      if (intent === "out") return new Float64Array(evaluate(extent, scalars));
      return matrix ? columnsOf(known[key], layoutOf(matrix, scalars)) : known[key];
    });
    const returned = flCallback(...args);
    const results = outputs.map((output) => {
      const arg = args[parameters.indexOf(output)];
      if (output.matrix) return rowsOf(arg, layoutOf(output.matrix, scalars));
      return output.extent === undefined && output.type !== "opaque" ? arg.value : arg;
    });
    if (returns) results.unshift(returned);
    return results.length > 1 ? results : results[0];
  };
}

/** The form's description, its positional inputs, and its options as names and values in turn. */
export function toolboxArguments(call) {
  const shape = shapeOf(call.routine);
  const form = descriptionOf(shape.family).toolbox;
  const { args, visits } = prepareCall(call);
  const scalars = scalarsOf(shape, call.values);
  function input(argument) {
    const { key, type, extent, matrix, dummies, fromFl } = argument;
    if (fromFl !== undefined) return evaluate(fromFl, scalars);
    const [given, arg] = [call.values[key], args[shape.arguments.findIndex((one) => one.key === key)]];
    if (type === "callback")
      return dummies?.includes(given) ? given : toolboxCallback(shape, call.values, argument, arg);
    if (extent === undefined) return arg?.value ?? arg;
    if (matrix !== undefined) return rowsOf(arg, layoutOf(matrix, scalars));
    return arg.slice(0, declaredLength(shape, call.values, argument));
  }
  const options = form.scalars.flatMap(({ key, option }) =>
    option === undefined ? [] : [option, input(shape.leaves.find((leaf) => leaf.key === key))],
  );
  return { form, inputs: form.inputs.map(input), options, visits };
}

/** The outcome in the FL form's terms. */
export function performToolbox(call) {
  const shape = shapeOf(call.routine);
  const { form, inputs, options, visits } = toolboxArguments(call);
  const results = Reflect.get(toolbox, form.name)(...inputs, ...options);
  const values = {};
  for (const [i, key] of form.outputs.entries()) {
    const matrix = shape.leaves.find((leaf) => leaf.key === key)?.matrix;
    const isRows = matrix !== undefined && Array.isArray(results[i]);
    const value = isRows ? columnsOf(results[i], layoutOf(matrix, scalarsOf(shape, call.values))) : results[i];
    values[key === "result" && i === 0 && shape.returns ? "returned" : key] =
      typeof value === "boolean" ? Number(value) : value;
  }
  return { status: values.ifail ?? values.info ?? 0, values, visits };
}
