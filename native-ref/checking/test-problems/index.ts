/** Callbacks by name, so that a call with one is plain data. A name is looked up, and never run as code. */
import type { Callback } from "../calls/callbacks.js";
import { CATALOGUES } from "./all.generated.js";
import { PUBLISHED_CALLBACKS } from "./published.generated.js";

export interface NamedCallback {
  readonly answer: Callback;
  /** It takes NAG's whole FL list, as those of the published calls do. */
  readonly takesHandedOn: boolean;
}

export function findTestProblem(text: string): NamedCallback {
  if (Object.hasOwn(PUBLISHED_CALLBACKS, text)) return { answer: PUBLISHED_CALLBACKS[text], takesHandedOn: true };
  const [, name, numbers] = text.match(/^(\w+)(?:\((.*)\))?$/) ?? [];
  const catalogue = CATALOGUES.find((problems) => Object.hasOwn(problems, name));
  if (catalogue === undefined) throw new RangeError(`there is no test problem or dummy ${JSON.stringify(text)}`);
  return { answer: catalogue[name](...(numbers ? numbers.split(",").map(Number) : [])), takesHandedOn: false };
}
