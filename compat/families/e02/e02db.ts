import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { body as evaluate, spec as successor } from "./e02de.js";

export function specs(): Record<string, Family> {
  const { m, px, py, x, y, ff, lamda, mu, c } = successor.arguments ?? {};
  const errors = Object.entries(successor.errors ?? {}).map(([key, text]) => [key, text.replace(/^(\d) \w+/, "$1‡")]);
  return {
    e02db: {
      purpose: "Values of a bicubic spline at scattered points (withdrawn)",
      notes: "It is e02de with other arguments, and has its codes. It needs no call of e02za.",
      core: "Surface",
      arguments: {
        ...{ m, px, py, x, y, ff, lamda, mu },
        point: "integer[npoint] reads[0] lazy: The panel lists from e02za, which we do not need",
        npoint: "integer: Length of `point`",
        c,
        nc: "integer: Number of coefficients",
      },
      errors: Object.fromEntries(errors),
      toolbox: false,
    },
  };
}

export function body(call: CallOf<"e02db">): ResultOf<"e02db"> {
  return evaluate(call);
}
