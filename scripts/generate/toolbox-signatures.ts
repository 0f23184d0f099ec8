/** The TypeScript types of a Toolbox form's inputs, outputs and callbacks. */
import type { Argument } from "../../compat/description/types.js";

export const USER = { key: "user", name: "user", type: "opaque", intent: "inout", doc: "" } as const;

export function outputType({ type, extent, matrix }: Argument): string {
  if (type === "opaque") return "User";
  if (extent === undefined) return type === "logical" ? "boolean" : "number";
  if (matrix !== undefined) return "number[][]";
  return type === "real" ? "Float64Array" : "Int32Array";
}

/** A Toolbox callback takes the FL one's inputs and returns its outputs, with `user` for `iuser` and `ruser`. */
export function callbackLists({ parameters = [] }: Argument): { inputs: Argument[]; outputs: Argument[] } {
  const all = parameters
    .filter(({ key }) => key !== "ruser")
    .map((parameter) => (parameter.type === "opaque" ? USER : parameter));
  return { inputs: all.filter(({ intent }) => intent !== "out"), outputs: all.filter(({ intent }) => intent !== "in") };
}

export function inputType(argument: Argument): string {
  const { type, extent, matrix, parameters, dummies = [], returns } = argument;
  if (type === "callback") {
    const { inputs, outputs } = callbackLists(argument);
    const results = [...(returns ? ["number"] : []), ...outputs.map(inputType)];
    const result = results.length > 1 ? `[${results.join(", ")}]` : (results[0] ?? "void");
    const callback = `(${inputs.map((input) => `${input.name}: ${outputType(input)}`).join(", ")}) => ${result}`;
    return dummies.length
      ? [...(parameters ? [`(${callback})`] : []), ...dummies.map((dummy) => `"${dummy}"`)].join(" | ")
      : callback;
  }
  if (type === "character" || type === "string") return extent === undefined ? "string" : "CharacterInput";
  return extent === undefined ? outputType(argument) : matrix ? "Matrix" : "Vector";
}
