/** NAG's published figures, and comparison with them to the last printed digit. */
import { readFileSync } from "node:fs";

export type Printed = string | readonly Printed[];

export interface Published<Inputs> {
  readonly inputs: Inputs;
  readonly printed: Readonly<Record<string, Printed>>;
}

export interface Figure {
  readonly label: string;
  readonly theirs: string;
  readonly ours: number;
}

export function published<Inputs>(routine: string): Published<Inputs> {
  return JSON.parse(readFileSync(new URL(`../../golden/published/${routine}.json`, import.meta.url), "utf8"));
}

function flatten(printed: Printed): string[] {
  return typeof printed === "string" ? [printed] : printed.flatMap(flatten);
}

/** Pairs our values with the printed ones, row by row. */
export function figures(label: string, printed: Printed, ours: number | ArrayLike<number>): Figure[] {
  const [texts, values] = [flatten(printed), typeof ours === "number" ? [ours] : Array.from(ours)];
  if (texts.length !== values.length) throw new Error(`${label}: ${values.length} values for ${texts.length} figures`);
  return texts.map((theirs, i) => ({
    label: texts.length > 1 ? `${label}(${i + 1})` : label,
    theirs,
    ours: values[i],
  }));
}

/** Whether our value rounds to the printed one, which may have a Fortran exponent: `.100D+03`. */
export function matches({ theirs, ours }: Figure): boolean {
  const [mantissa, exponent = "0"] = theirs.split(/[DE]/i);
  const decimals = mantissa.split(".")[1]?.length ?? 0;
  const lastDigit = 10 ** (Number(exponent) - decimals);
  return Math.abs(ours - Number(`${mantissa}e${exponent}`)) <= lastDigit / 2;
}
