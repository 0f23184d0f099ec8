import { readFileSync } from "node:fs";
import { decode } from "../../native-ref/scan/decode.js";
import { judgeDialect } from "../../native-ref/scan/dialects.js";

export const SAMPLES = Object.fromEntries(
  ["pump.f", "tank.f90", "valve.c", "weir.m"].map((name) => [
    name,
    readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8"),
  ]),
);

/** What the scanner for this file name finds: `name:line`, with the kind after it unless that is a call. */
export function mentions(file: string, content: string | Buffer) {
  const text = decode(Buffer.from(content)) ?? "";
  return judgeDialect(file, text)
    .scan(text)
    .filter(({ kind }) => !["shared variable", "import", "prototype"].includes(kind))
    .sort((a, b) => a.line - b.line)
    .map(({ name, line, kind, isStub }) => `${name}:${line}${kind === "call" ? "" : ` ${isStub ? "stub" : kind}`}`);
}
