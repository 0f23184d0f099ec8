/** NAG's published figures, and comparison with them to the last printed digit. */
import { readFileSync } from "node:fs";

/** An element that NAG did not print is null. */
export type Printed = string | readonly (string | null)[];

export interface Published<Args> {
  readonly routine: string;
  readonly args: Args;
  readonly printed: Readonly<Record<string, Printed>>;
}

export interface Figure {
  readonly label: string;
  readonly theirs: string;
  readonly ours: number;
}

/** The calls of the routine in its own example. */
export function published<Args>(routine: string): Published<Args>[] {
  const text = readFileSync(new URL(`../../golden/calls/${routine}.json`, import.meta.url), "utf8");
  return (JSON.parse(text).calls as Published<Args>[]).filter((call) => call.routine === routine);
}

/** Pairs each printed figure with our value, which is NaN if we have none. */
export function figures(label: string, printed: Printed, ours: number | ArrayLike<number>): Figure[] {
  const values = typeof ours === "number" ? [ours] : ours;
  if (typeof printed === "string") return [{ label, theirs: printed, ours: values[0] ?? Number.NaN }];
  return printed.flatMap((theirs, i) =>
    theirs === null ? [] : { label: `${label}(${i + 1})`, theirs, ours: values[i] ?? Number.NaN },
  );
}

/**
 * Whether our value rounds to the printed one, which may have a Fortran exponent: `.100D+03` or `0.1-100`. A tie may
 * round either way.
 */
export function matches({ theirs, ours }: Figure, unitsOff = 0): boolean {
  if (theirs === "T" || theirs === "F") return ours === Number(theirs === "T");
  const [mantissa, exponent = "0"] = theirs.split(/[DE]|(?<=\d)(?=[-+])/i);
  const decimals = mantissa.split(".")[1]?.length ?? 0;
  const [value, lastDigit] = [Number(`${mantissa}e${exponent}`), Number(`1e${Number(exponent) - decimals}`)];
  return Math.abs(ours - value) <= (unitsOff + 0.5) * lastDigit + Number.EPSILON * Math.abs(value);
}
