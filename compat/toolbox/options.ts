/** Sizes: given by name, or taken from the arrays. */
import { needInteger, wrongType } from "../runtime/misuse.js";
import type { ColumnMajor } from "./inputs.js";

type Given = Readonly<Record<string, number | undefined>>;

export function readOptions(form: string, pairs: readonly unknown[], known: readonly string[]): Given {
  const given: Record<string, number> = {};
  for (let i = 0; i < pairs.length; i += 2) {
    const [written, value] = [pairs[i], pairs[i + 1]];
    const choices = known.join(", ");
    if (typeof written !== "string")
      throw wrongType(form, "an extra argument", `an option's name (${choices})`, written);
    const name = written.toLowerCase();
    if (!known.includes(name))
      throw new TypeError(`${form}: unknown option ${JSON.stringify(written)}; it has ${choices}`);
    if (name in given) throw new TypeError(`${form}: the option ${name} is given twice`);
    if (value === undefined) throw new TypeError(`${form}: the option ${name} has no value`);
    needInteger(form, name, value);
    given[name] = value;
  }
  return given;
}

/** The option `name` if it was given, or else the size that the arrays in `sources` share. */
export function size(form: string, name: string, given: Given, sources: Readonly<Record<string, number>>): number {
  const sizes = Object.values(sources);
  const value = given[name];
  if (value === undefined ? sizes.every((other) => other === sizes[0]) : value <= Math.max(...sizes)) {
    return value ?? sizes[0];
  }
  const found = Object.entries(sources).map(([source, length]) => `${source}: ${length}`);
  throw new RangeError(
    value === undefined
      ? `${form}: the sizes that give ${name} differ (${found.join(", ")}); make them equal, or pass "${name}"`
      : `${form}: ${name} is ${value}, which is more than the arrays hold (${found.join(", ")})`,
  );
}

export function needColumns(form: string, name: string, { columns }: ColumnMajor, least: number): void {
  if (columns < least) throw new RangeError(`${form}: ${name} needs ${least} columns, but has ${columns}`);
}
