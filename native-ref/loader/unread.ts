/** The parts of an input's extent that a routine ignores, which in a plain array need not hold numbers. */
import { Nag_DiagonalMatrix, Nag_LowerFactored, Nag_LowerMatrix } from "../../compat/runtime/enum-members.js";
import { type Argument, leafArguments } from "../../compat/table/index.js";
import type { Frame } from "./frame.js";

/** @param scalar takes the family's name for an argument */
type Rule = (index: number, scalar: (key: string) => number) => boolean;

function padding(leading: string): Rule {
  return (index, scalar) => index % scalar(leading) >= scalar("n");
}

function endKnots(count: string): Rule {
  return (index, scalar) => index < 4 || index >= scalar(count) - 4;
}

function outsideTriangle(index: number, scalar: (key: string) => number): boolean {
  const [row, column] = [index % scalar("ldsig"), Math.floor(index / scalar("ldsig"))];
  if ([3, Nag_DiagonalMatrix].includes(scalar("iuld"))) return row > 0;
  const isLower = [1, 4, Nag_LowerMatrix, Nag_LowerFactored].includes(scalar("iuld"));
  return isLower ? row < column || row >= scalar("n") : row > column;
}

function ruleFor(family: string, key: string): Rule | undefined {
  const rules: Record<string, Record<string, Rule>> = {
    g01lb: { x: padding("ldx"), sig: outsideTriangle },
    e02gb: { e: padding("lde") },
    e02ba: { lamda: endKnots("ncap7") },
    e02za: { lamda: endKnots("px"), mu: endKnots("py") },
    e02da: { lamda: endKnots("px"), mu: endKnots("py") },
  };
  return rules[family]?.[key];
}

export function isUnread(frame: Frame, argument: Argument, index: number): boolean {
  const scalar = (key: string): number =>
    frame.scalar(leafArguments(frame.routine).find((leaf) => leaf.key === key)?.name ?? key);
  return ruleFor(frame.routine.family, argument.key)?.(index, scalar) ?? false;
}
