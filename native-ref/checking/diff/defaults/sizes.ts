/** Sizes that follow from a problem's other inputs. */

import { parse, print, type Term } from "../../../../compat/description/expression.js";
import { type Argument, evaluate, namesIn } from "../../../../compat/description/index.js";
import type { Inputs } from "../../calls/describe.js";
import { isInput, type Shape, scalarsOf } from "../../calls/shape.js";
import type { Value } from "../../calls/types.js";

/** A constraint may mention a size that another one raises. */
const ROUNDS = 3;
const STEPS: Readonly<Record<string, number>> = { ">=": 0, "==": 0, "<=": 0, ">": 1, "<": -1 };

export function isWholeScalar({ type, extent, choices }: Argument): boolean {
  return extent === undefined && choices === undefined && ["integer", "int", "size"].includes(type);
}

export function mentions(expression: string | undefined, name: string): boolean {
  return expression !== undefined && namesIn(expression).includes(name);
}

/** The matrix of which this is the leading dimension, and no other size. */
export function matrixLedBy({ leaves }: Shape, { name }: Argument): Argument["matrix"] {
  return leaves.find(({ matrix }) => matrix?.leading === name && matrix.rows !== name)?.matrix;
}

/** Whether the integer decides the extent of an input or of a result. */
export function isSize({ leaves }: Shape, { name }: Argument): boolean {
  return leaves.some(({ extent, intent }) => intent !== "work" && intent !== "state" && mentions(extent, name));
}

function conjuncts(term: Term): Term[] {
  return term.kind === "apply" && term.operator === "&&" ? term.operands.flatMap(conjuncts) : [term];
}

/** Gives each of the `free` integers that breaks a constraint such as `lwork >= 3 * n` the nearest value that meets it. */
export function meetConstraints(
  shape: Shape,
  values: Record<string, Value | undefined>,
  free: readonly Argument[],
): void {
  const scalars = scalarsOf(shape, values);
  for (let round = 0; round < ROUNDS; round++) {
    for (const leaf of free) {
      const matrix = matrixLedBy(shape, leaf);
      if (matrix !== undefined) values[leaf.key] = Math.max(Number(values[leaf.key]), evaluate(matrix.rows, scalars));
    }
    for (const { require, guard = "1" } of shape.constraints) {
      if (evaluate(guard, scalars) === 0 || evaluate(require, scalars) !== 0) continue;
      for (const term of conjuncts(parse(require))) {
        if (term.kind !== "apply" || !(term.operator in STEPS) || evaluate(print(term), scalars) !== 0) continue;
        const leaf = free.find(({ name }) => name === print(term.operands[0]));
        const round = term.operator.startsWith("<") ? Math.floor : Math.ceil;
        if (leaf) values[leaf.key] = round(evaluate(print(term.operands[1]), scalars)) + STEPS[term.operator];
      }
    }
  }
}

/** The problem with the lengths of its arrays, and the least leading dimensions and workspaces, where it has none. */
export function withSizes(shape: Shape, problem: Inputs): Inputs {
  const missing = shape.leaves.filter(
    (leaf) => isInput(leaf) && isWholeScalar(leaf) && problem[leaf.key] === undefined,
  );
  if (missing.length === 0) return problem;
  const values = { ...problem } as Record<string, Value | undefined>;
  const free: Argument[] = [];
  for (const leaf of missing) {
    const array = shape.leaves.find(({ extent, key }) => extent === leaf.name && problem[key] !== undefined);
    const sizesWork = !isSize(shape, leaf) && shape.leaves.some(({ extent }) => mentions(extent, leaf.name));
    if (array !== undefined) {
      values[leaf.key] = (problem[array.key] as ArrayLike<unknown>).length;
    } else if (leaf.sizeOnly || sizesWork || matrixLedBy(shape, leaf)) {
      values[leaf.key] = 1;
      free.push(leaf);
    }
  }
  meetConstraints(shape, values, free);
  return values;
}
