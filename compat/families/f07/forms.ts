/** What the families that come from LAPACK have in common. */
import type { Family, FormSpec } from "../../description/family.js";
import { STORAGE_ORDER } from "../shared/storage-order.js";

/** @param name LAPACK's, which the FL form also answers to */
export function lapackNames(name: string): Pick<Family, "stems" | "fl"> {
  return { stems: `lapacklin_${name}`, fl: { status: "info", aliases: name } };
}

export function lapackCl(name: string, call: string): FormSpec {
  return {
    oldNames: `nag_${name}`,
    call: `order ${call}`,
    arguments: { order: STORAGE_ORDER },
    rowMajor: "order == 'R'",
    evidence: "inferred",
  };
}

/** The checks on a leading dimension, which is argument `position` of the FL form. */
export function leadErrors(position: number, name: string, rows: string, columns: string): Record<string, string> {
  const least = rows === columns ? rows : `order == 'R' ? ${columns} : ${rows}`;
  return {
    [`${name}NotPositive`]: `NE_INT require[${name} >= 1]`,
    [`${name}TooSmall`]: `-${position} NE_INT_2 require[${name} >= max(1, ${rows})] clRequire[${name} >= max(1, ${least})]`,
  };
}
