/** Chooses a scanner by a file's name. */
import { extname } from "node:path";
import { scanC } from "./c.js";
import { scanFortran } from "./fortran.js";
import { scanMatlab } from "./matlab.js";
import type { Language, Mention } from "./types.js";

export interface Dialect {
  readonly extension: RegExp;
  readonly language: Language;
  /** Takes normalised text. */
  scan(text: string): Mention[];
}

const DIALECTS: readonly Dialect[] = [
  { extension: /^\.f(?:9[05]|0[38]|18|23)$/, language: "fortran", scan: (text) => scanFortran(text, "free") },
  {
    extension: /^\.(?:f|for|ftn|fpp|f66|f77|inc|fi|fh)$/,
    language: "fortran",
    scan: (text) => scanFortran(text, "either"),
  },
  { extension: /^\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|cp|cuh?|[it]pp|inl)$/, language: "c", scan: scanC },
  { extension: /^\.m$/, language: "matlab", scan: scanMatlab },
];

export function dialectOf(file: string): Dialect | undefined {
  const extension = extname(file).toLowerCase();
  return DIALECTS.find((dialect) => dialect.extension.test(extension));
}
