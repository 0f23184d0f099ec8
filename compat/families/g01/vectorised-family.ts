/** The description of a vectorised distribution function, from the table that drives it. */

import type { Family } from "../../description/family.js";
import { FOUR_TAILS, named, TWO_TAILS } from "./distribution.js";
import { ANY_TAIL, type Vectorised } from "./vectorised.js";

/** Scalar arguments, as g01kq has before the arrays and g01te after them, and how the family differs otherwise. */
export interface Extras extends Partial<Family> {
  readonly before?: Family["arguments"];
  readonly after?: Family["arguments"];
}

export function vectorisedFamily(
  purpose: string,
  names: string,
  { inputs, outputs, rules }: Vectorised,
  { before, after, ...rest }: Extras = {},
): Family {
  const args = { ...before };
  const errors = { ...rest.errors };
  for (const [name, text] of Object.entries(inputs)) {
    args[`l${name}`] = `integer: Length of \`${name}\``;
    const declaration = name === "tail" ? `character ${rules[0] === ANY_TAIL ? FOUR_TAILS : TWO_TAILS}` : text;
    args[name] = declaration.replace(/^\w+/, `$&[l${name}]`);
    const code = Object.keys(errors).length + 2;
    errors[`empty${name[0].toUpperCase()}${name.slice(1)}`] = `${code}† NE_ARRAY_SIZE† require[l${name} >= 1]`;
  }
  Object.assign(args, after);
  const lengths = Object.keys(inputs).map((name) => `l${name}`);
  const count = `max(${lengths.join(", ")})`;
  for (const [name, meaning] of Object.entries(outputs)) {
    args[name] = `out real[${count}]: ${meaning}; NaN where \`ivalid\` is not 0`;
  }
  const cases = rules.map(
    ([of, requirement], i) =>
      `${i + 1} unless \`${of.replace(" ", "` and `")}\` ${of.includes(" ") ? "are" : "is"} ${requirement}`,
  );
  args.ivalid = `out integer[${count}]: 0 if valid. The other numbers are inferred: ${cases.join("; ")}`;
  errors.invalidElement = "1† NW_IVALID† warning: some `ivalid` is not 0";
  return { ...named(`${purpose}, recycling short arrays`, names), ...rest, arguments: args, errors };
}
