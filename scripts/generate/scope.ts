/** The variables of a generated function. An argument's is its key; those of the generator's own start with `$`. */
import { translate } from "../../compat/description/expression.js";
import { leafArguments } from "../../compat/description/structures.js";
import type { Argument, Expression, Routine } from "../../compat/description/types.js";
import { isCell, isLogical } from "./signatures.js";

/** JavaScript for one of the expressions' functions. */
export function functionName(name: string): string {
  return name === "mod" || name === "sum" ? `rt.${name}` : `Math.${name}`;
}

export class Scope {
  readonly leaves: readonly Argument[];

  constructor(readonly routine: Routine) {
    this.leaves = leafArguments(routine);
  }

  find(name: string): Argument {
    return this.leaves.find((leaf) => leaf.name === name) as Argument;
  }

  isMember(leaf: Argument): boolean {
    return !this.routine.arguments.includes(leaf);
  }

  /** The variable that holds a scalar's entry value as a number. */
  numeric(leaf: Argument): string {
    const isConverted = isCell(leaf) ? !this.isMember(leaf) : leaf.type === "character" || isLogical(leaf);
    return leaf.extent === undefined && isConverted ? `$${leaf.key}` : leaf.key;
  }

  code(expression: Expression): string {
    const source = translate(expression, (name) => {
      if (name === "I" || name === "J") return name;
      return this.find(name) ? this.numeric(this.find(name)) : functionName(name);
    });
    // Keeps the type checker from narrowing a variable to the literal that it was compared with.
    return source.replace(/ ([=!]=) /g, " $1= +");
  }

  /** The first arguments of a misuse check. */
  at({ name }: Argument): string {
    return `"${this.routine.name}", "${name}"`;
  }
}
