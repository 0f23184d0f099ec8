import { readFileSync } from "node:fs";

/** Reads `golden/<name>.json`. */
export function golden(name: string) {
  return JSON.parse(readFileSync(new URL(`../../golden/${name}.json`, import.meta.url), "utf8"));
}
