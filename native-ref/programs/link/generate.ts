/** All the C that comes from the description. */
import type { IntegerWidth } from "../../loader/types.js";
import { generateHeaders } from "./c-headers.js";
import { generateLibrary } from "./c-wrappers.js";

export function inIncludeFolder(headers: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, text]) => [`include/${name}`, text]));
}

/** By path. `npm run build` keeps their digest, so that a run finds its cached build without making them again. */
export function generateSources(integer: IntegerWidth): Record<string, string> {
  return { ...inIncludeFolder(generateHeaders(integer)), ...generateLibrary(integer) };
}
