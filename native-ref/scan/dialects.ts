/** Chooses a scanner by a file's name and content. */
import { extname } from "node:path";
import { scanC } from "./c.js";
import { typicalShares } from "./content.js";
import { scanFortran } from "./fortran.js";
import { scanMatlab } from "./matlab.js";
import type { Language, Mention } from "./types.js";

export interface Dialect {
  readonly extension: RegExp;
  readonly language: Language;
  /** Of Fortran. */
  readonly form?: "free" | "either";
  /** Takes normalised text. */
  scan(text: string): Mention[];
}

/** The first for each language is the one that content alone selects. */
const DIALECTS: readonly Dialect[] = [
  {
    extension: /^\.(?:f|for|ftn|fpp|f66|f77|inc|fi|fh)$/,
    language: "fortran",
    form: "either",
    scan: (text) => scanFortran(text, "either"),
  },
  {
    extension: /^\.f(?:9[05]|0[38]|18|23)$/,
    language: "fortran",
    form: "free",
    scan: (text) => scanFortran(text, "free"),
  },
  { extension: /^\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|cp|cuh?|[it]pp|inl)$/, language: "c", scan: scanC },
  { extension: /^\.m$/, language: "matlab", scan: scanMatlab },
];

/** Extensions that several languages use. */
const SHARED = /^\.(?:h|inc|inl)$/;

/** Languages that we do not read, though their lines may look like those that we do. */
const FOREIGN = /^\.(?:py[xf]?|ipynb|java|cs|fs|vb|bas|r|jl|p[lm]|rb|rs|go|pas|[ckz]?sh|bash|bat|cmd|mk|cmake)$/;

/** The share of typical lines from which a file of an unknown type is source. */
const LEAST_SHARE = 0.1;

function extensionOf(file: string): string {
  return extname(file).toLowerCase();
}

/** By the name alone. */
export function dialectOf(file: string): Dialect | undefined {
  return DIALECTS.find((dialect) => dialect.extension.test(extensionOf(file)));
}

/** @param includer the dialect of a file that includes this one */
export function judgeDialect(file: string, text: string, includer?: Dialect): Dialect | undefined {
  const extension = extensionOf(file);
  if (FOREIGN.test(extension)) return undefined;
  const shares = typicalShares(text);
  const best = DIALECTS.reduce((a, b) => (shares[b.language] > shares[a.language] ? b : a));
  const named = dialectOf(file);
  const isCertain = named !== undefined && !SHARED.test(extension);
  const presumed = isCertain ? named : (includer ?? named);
  if (presumed === undefined) {
    // Notes often quote one line of code.
    const isQuotation = extension === ".txt" && !text.trim().includes("\n");
    return shares[best.language] >= LEAST_SHARE && !isQuotation ? best : undefined;
  }
  const own = shares[presumed.language];
  const isOverruled = isCertain ? own === 0 && shares[best.language] >= 3 * LEAST_SHARE : shares[best.language] > own;
  return isOverruled ? best : presumed;
}
