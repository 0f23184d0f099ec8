/** The envelope of a stored curve or surface. docs/splines.md describes the format. */
import { ArgumentError } from "./errors.js";

export const FORMAT_VERSION = 1;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ArgumentError("json", text, "be valid JSON");
  }
}

/** The members of a JSON text or a parsed value, if it has this format and version. Their contents are not checked. */
export function openStored<Stored extends { format: string }>(json: unknown, format: Stored["format"]): Stored {
  const value = typeof json === "string" ? parse(json) : json;
  if (typeof value !== "object" || value === null) throw new ArgumentError("json", value, "be an object");
  const stored = value as { format?: unknown; version?: unknown };
  if (stored.format !== format) throw new ArgumentError("json.format", stored.format, `be "${format}"`);
  if (stored.version !== FORMAT_VERSION) {
    const isNewer = typeof stored.version === "number" && stored.version > FORMAT_VERSION;
    const advice = isNewer ? " (a later version needs a newer release of this package)" : "";
    throw new ArgumentError("json.version", stored.version, `be ${FORMAT_VERSION}${advice}`);
  }
  return value as Stored;
}
