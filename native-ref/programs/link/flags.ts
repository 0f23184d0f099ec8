/** The flags that build a NAG caller against the link library. */
import { join } from "node:path";
import { DUMMIES, ROUTINES } from "../../../compat/description/index.js";
import type { IntegerWidth } from "../../loader/types.js";
import { printable } from "../../report/wording.js";
import { longFormatAdvice } from "../../scan/formats.js";
import { cachedBuild, missingCompilers, shippedSources } from "../toolchain/index.js";
import { buildLibrary, type LinkOptions, shippedHeaders, widthOf } from "./build.js";
import { generateHeaders } from "./c-headers.js";
import { generateModule, type ModuleChanges } from "./fortran-module.js";
import { madeUpNames } from "./lacking/c-vocabulary.js";
import { lackingHeader, stubSource } from "./lacking/stubs.js";
import { type Lacking, surveySources } from "./lacking/survey.js";

const OBJECT_NAME = "nagshim.o";
const STUBS_NAME = "nagshim_stubs.o";

/** What Makefiles call NAG's libraries. Each gets an empty archive. */
const LIBRARY_NAMES = ["nag", "nagc"].flatMap((product) =>
  ["", "_nag", "_mkl", "_acml", "_vl"].map((variant) => product + variant),
);

/** Gives `-fdefault-integer-8` to Fortran sources alone: cc would warn about the bare option. */
const WIDE_INTEGER_SPECS = "*cc1_options:\n+ %{,f77|,f77-cpp-input|,f95|,f95-cpp-input:-fdefault-integer-8}\n\n";

export interface LinkFlagOptions extends LinkOptions {
  /** The program's files or folders. The routines that they name and we lack get declarations, and stubs that stop it. */
  readonly sources?: readonly string[];
  /** Is told what was made up for the sources, and what may keep them from building or running. */
  readonly onNote?: (note: string) => void;
}

/** The FL routines without their underscore, for `-fno-underscoring`. */
function plainAliases(): string {
  const routines = ROUTINES.filter(({ form }) => form === "fl");
  const names = [...routines.flatMap(({ name, longNames }) => [name, ...longNames]), ...DUMMIES.keys()];
  return names.map((name) => `EXPORTED __typeof__(${name}_) ${name} __attribute__((alias("${name}_")));\n`).join("");
}

function buildObject(integer: IntegerWidth): string {
  return buildLibrary("link", integer, ["linked.c", "-c", "-o", OBJECT_NAME], {
    ...shippedSources("native-ref", "programs", "link", "linked"),
    "aliases.c": plainAliases(),
    ...Object.fromEntries(LIBRARY_NAMES.map((name) => [`empty/lib${name}.a`, "!<arch>\n"])),
  });
}

function fortranFlags(integer: IntegerWidth, changes: ModuleChanges | undefined): string[] {
  if (missingCompilers(["gfortran"]) !== undefined) return [];
  const directory = cachedBuild({
    name: `module-${integer}`,
    purpose: "the module nag_library",
    files: { "nag_library.f90": generateModule(integer, changes), "integer-64.specs": WIDE_INTEGER_SPECS },
    commands: [["gfortran", "-fsyntax-only", "-ffree-line-length-none", "nag_library.f90"]],
  });
  return [`-I${directory}`, ...(integer === 64 ? [`-specs=${join(directory, "integer-64.specs")}`] : [])];
}

function notesOn({ report, stubs }: Lacking, madeUp: readonly string[], integer: IntegerWidth): string[] {
  const isLeft = (name: string): boolean => !stubs.includes(name);
  const left = report.routines
    .filter(({ status }) => status === "not covered")
    .map(({ routine }) => routine)
    .filter(isLeft);
  const listed = (names: readonly string[], note: string): string[] =>
    names.length ? [`${note}: ${names.join(", ")}`] : [];
  return [
    ...listed(stubs, "not covered, so the program stops if it reaches one"),
    ...listed(left, "not covered, and left to your own libraries"),
    ...listed(madeUp, "unknown to nag-shim, and defined only so that the sources compile"),
    ...report.skipped
      .filter(({ mayHoldCalls }) => mayHoldCalls)
      .map(({ file, reason }) => printable(`skipped ${file}: ${reason}`)),
    ...(integer === 32 ? (report.longFormats ?? []).map(longFormatAdvice) : []),
  ];
}

function stubFlags(lacking: Lacking, integer: IntegerWidth, onNote: LinkFlagOptions["onNote"]): string[] {
  const headers = { ...shippedHeaders(), ...generateHeaders(integer) };
  const madeUp = madeUpNames(lacking.cTexts, Object.values(headers).join("\n"));
  for (const note of notesOn(lacking, [...madeUp.keys()], integer)) onNote?.(note);
  if (lacking.stubs.length + madeUp.size === 0) return [];
  const directory = cachedBuild({
    name: "stubs",
    purpose: "the stubs",
    files: Object.fromEntries([
      ["stubs.c", stubSource(lacking.stubs)],
      lackingHeader(lacking.undeclared, madeUp.values()),
    ]),
    commands: [["cc", "-fPIC", "-c", "stubs.c", "-o", STUBS_NAME]],
  });
  return [`-I${directory}`, `-L${directory}`, `-l:${STUBS_NAME}`];
}

/**
 * The flags with which `cc`, `g++` and `gfortran` build a NAG caller whose calls `runProgram` answers. They may stand
 * before or after the sources. The link library goes into the program, which then needs no file of ours.
 * Those that start with `-I` or `-specs` are enough to compile for another library.
 */
export function linkFlags(options: LinkFlagOptions = {}): string[] {
  const integer = widthOf(options);
  const { sources = [], onNote } = options;
  if (!Array.isArray(sources)) throw new TypeError("linkFlags: sources must be an array of strings");
  const lacking = sources.length > 0 ? surveySources(sources) : undefined;
  const directory = buildObject(integer);
  return [
    `-I${join(directory, "include")}`,
    ...fortranFlags(integer, lacking?.module),
    "-frecord-gcc-switches", // for linked/widths.c
    `-L${directory}`,
    `-l:${OBJECT_NAME}`,
    ...(lacking ? stubFlags(lacking, integer, onNote) : []),
    // The linker searches it after every plain -L, so a real library still wins.
    `-Wl,-L${join(directory, "empty")}`,
    "-Wl,--push-state,--no-as-needed,-lm,--pop-state",
    "-pthread",
  ];
}
