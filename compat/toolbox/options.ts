/** Options and sizes: given by name, or taken from the arrays. */
import { needInteger, wrongType } from "../runtime/misuse.js";
import type { Grid } from "./outputs.js";

type Given = Readonly<Record<string, unknown>>;

export function readOptions(form: string, pairs: readonly unknown[], known: readonly string[]): Given {
  const given: Record<string, unknown> = {};
  for (let i = 0; i < pairs.length; i += 2) {
    const [written, value] = [pairs[i], pairs[i + 1]];
    const choices = known.join(", ") || "none";
    if (typeof written !== "string")
      throw wrongType(form, "an extra argument", `an option's name (${choices})`, written);
    const name = written.toLowerCase();
    if (!known.includes(name))
      throw new TypeError(`${form}: unknown option ${JSON.stringify(written)}; it has ${choices}`);
    if (name in given) throw new TypeError(`${form}: the option ${name} is given twice`);
    if (value === undefined) throw new TypeError(`${form}: the option ${name} has no value`);
    given[name] = value;
  }
  return given;
}

export function option<Value>(
  form: string,
  name: string,
  given: Given,
  usual: Value,
  read: (form: string, name: string, value: unknown) => Value,
): Value {
  return name in given ? read(form, name, given[name]) : usual;
}

/**
 * The option `name` if it was given, or else the size that the arrays in `sources` share.
 * @param matrices those whose columns are among the sources
 */
export function size(
  form: string,
  name: string,
  given: Given,
  sources: Readonly<Record<string, number>>,
  matrices: Readonly<Record<string, Grid>>,
): number {
  const sizes = Object.values(sources);
  const found = (): string =>
    Object.entries(sources)
      .map(([source, length]) => `${source}: ${length}`)
      .join(", ");
  const value = given[name];
  if (value !== undefined) {
    needInteger(form, name, value);
    if (value <= Math.max(...sizes)) return value;
    throw new RangeError(`${form}: ${name} is ${value}, which is more than the arrays hold (${found()})`);
  }
  if (sizes.every((other) => other === sizes[0])) return sizes[0];
  const transposed = Object.entries(matrices).find(([, { rows, columns }]) => rows !== columns && sizes.includes(rows));
  const remedy = transposed ? `${transposed[0]} looks transposed` : `make them equal, or pass "${name}"`;
  throw new RangeError(`${form}: the sizes that give ${name} differ (${found()}); ${remedy}`);
}

/** A matrix may be larger than is needed, if the routine has a leading dimension for it. */
export function needShape(
  form: string,
  name: string,
  given: Grid,
  rows: number,
  columns: number,
  leading: number,
  hasCodeForRows: boolean,
): void {
  const isTransposed = given.rows !== given.columns && given.rows >= columns && given.columns >= rows;
  const hint = isTransposed ? "; it looks transposed" : given.rows === 1 && rows > 1 ? "; a flat array is one row" : "";
  if (given.columns < columns)
    throw new RangeError(`${form}: ${name} needs ${columns} columns, but has ${given.columns}${hint}`);
  if ((given.rows < rows && !hasCodeForRows) || given.rows !== leading)
    throw new RangeError(
      `${form}: ${name} needs ${given.rows < rows ? rows : leading} rows, but has ${given.rows}${hint}`,
    );
}
