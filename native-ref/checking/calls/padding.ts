/** The elements inside an input's extent that a routine ignores, which may hold anything. */
import {
  Nag_DiagonalMatrix,
  Nag_LowerFactored,
  Nag_LowerMatrix,
  Nag_UpperFactored,
  Nag_UpperMatrix,
} from "../../../compat/runtime/enum-members.js";

/** An input scalar of the call, by its key. */
type Scalars = (key: string) => number;
type Rule = (index: number, scalar: Scalars) => boolean;

interface Storage {
  readonly part: "lower" | "upper" | "first row";
  readonly factored?: true;
}

/** How `sig` holds a covariance, by the `iuld` of either form. */
export const STORAGE: Readonly<Record<number, Storage>> = {
  1: { part: "lower" },
  2: { part: "upper" },
  3: { part: "first row" },
  4: { part: "lower", factored: true },
  5: { part: "upper", factored: true },
  [Nag_LowerMatrix]: { part: "lower" },
  [Nag_UpperMatrix]: { part: "upper" },
  [Nag_DiagonalMatrix]: { part: "first row" },
  [Nag_LowerFactored]: { part: "lower", factored: true },
  [Nag_UpperFactored]: { part: "upper", factored: true },
};

function spareRows(leading: string): Rule {
  return (index, scalar) => index % scalar(leading) >= scalar("n");
}

function endKnots(count: string): Rule {
  return (index, scalar) => index < 4 || index >= scalar(count) - 4;
}

function outsideTriangle(index: number, scalar: Scalars): boolean {
  const [row, column] = [index % scalar("ldsig"), Math.floor(index / scalar("ldsig"))];
  const { part } = STORAGE[scalar("iuld")];
  if (part === "first row") return row > 0;
  return part === "lower" ? row < column || row >= scalar("n") : row > column;
}

const RULES: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  g01lb: { x: spareRows("ldx"), sig: outsideTriangle },
  e02gb: { e: spareRows("lde") },
  e02ba: { lamda: endKnots("ncap7") },
  e02za: { lamda: endKnots("px"), mu: endKnots("py") },
  e02da: { lamda: endKnots("px"), mu: endKnots("py") },
};

/** For a call that passes the checks on scalars. */
export function isPadding(family: string, key: string, index: number, scalar: Scalars): boolean {
  return RULES[family]?.[key]?.(index, scalar) ?? false;
}
