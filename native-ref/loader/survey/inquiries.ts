/** Harmless calls that show a library's identity, licence and Integer width. They run in a child process. */
import type { LibraryHandle } from "koffi";
import { ROUTINES } from "../../../compat/description/index.js";
import { findSymbol, type Named } from "../symbols.js";
import { callBare, isPlausible, oneBits, widthShown } from "./bare-calls.js";
import { provocations } from "./refusals.js";
import type { Inquiry, Survey } from "./types.js";

const TEXT_BYTES = 1024;
/** The length that Fortran is told. */
const TEXT_LENGTH = 200n;

function findPresent(handle: LibraryHandle): Survey {
  return { present: ROUTINES.filter((routine) => findSymbol(handle, routine)).map(({ name }) => name) };
}

function textIn(memory: Buffer): string | undefined {
  return memory.toString("utf8").split("\0")[0].replace(/\s+/g, " ").trim() || undefined;
}

function detailsIn(title: Buffer, productCode: Buffer, vendor: Buffer, mark: (string | number | undefined)[]): Survey {
  const details = {
    title: textIn(title),
    mark: mark[0] === undefined ? undefined : mark.filter((part) => part !== undefined).join("."),
    productCode: textIn(productCode),
    vendorLibrary: textIn(vendor),
  };
  return Object.values(details).some((detail) => detail !== undefined) ? { details } : {};
}

function askClDetails(handle: LibraryHandle): Survey {
  const outputs = Array.from({ length: 11 }, () => Buffer.alloc(TEXT_BYTES));
  callBare(handle, { name: "a00adc", form: "cl" }, "void", outputs);
  const [impl, , pcode, mkmaj, mkmin, , , , , vend] = outputs;
  return detailsIn(impl, pcode, vend, [mkmaj, mkmin].map(textIn));
}

function askFlDetails(handle: LibraryHandle): Survey {
  const texts = Array.from({ length: 7 }, () => Buffer.alloc(TEXT_BYTES));
  const mark = [oneBits(), oneBits()];
  const outputs = [...texts.slice(0, 3), ...mark, ...texts.slice(3), oneBits()];
  callBare(handle, { name: "a00adf", form: "fl" }, "void", [...outputs, ...texts.map(() => TEXT_LENGTH)]);
  const [impl, , pcode, , , , vend] = texts;
  const numbers = mark.map(([value]) => (isPlausible(value) ? value : undefined));
  return { ...detailsIn(impl, pcode, vend, numbers), ...widthShown(mark[0], "a00adf") };
}

function askLicence(routine: Named): Inquiry {
  function run(handle: LibraryHandle): Survey {
    const answer = callBare(handle, routine, "int", []);
    return answer ? { licensed: answer.value !== 0 } : {};
  }
  return { name: `the licence check ${routine.name}`, subjects: ["licensed"], run };
}

function askNames(handle: LibraryHandle): Survey {
  callBare(handle, { name: "x04nac", form: "cl" }, "int", [Buffer.from("Nag_LowerTail\0")]);
  callBare(handle, { name: "x04ncc", form: "cl" }, "int", [Buffer.from("NE_BAD_PARAM\0")]);
  return { namesAreSafe: true };
}

function askUnit(name: string): Inquiry {
  function run(handle: LibraryHandle): Survey {
    const unit = oneBits();
    callBare(handle, { name, form: "fl" }, "void", [Buffer.alloc(8), unit]);
    return widthShown(unit, name);
  }
  return { name, subjects: ["width"], run };
}

/** Only the lower half of the result is sure to be defined: 2^31 - 1, or that of 2^63 - 1. */
function askLargestInteger(handle: LibraryHandle): Survey {
  const lower = callBare(handle, { name: "x02bbf", form: "fl" }, "int", [])?.value;
  if (lower !== -1 && lower !== 0x7fff_ffff) return {};
  return { width: { integer: lower === -1 ? 64 : 32, evidence: "x02bbf" } };
}

/** The most harmless come first. */
export function listInquiries(): Inquiry[] {
  return [
    { name: "the search for symbols", subjects: ["present"], run: findPresent },
    askLicence({ name: "a00acc", form: "cl" }),
    askLicence({ name: "a00acf", form: "fl" }),
    { name: "x04nac or x04ncc", subjects: ["namesAreSafe"], run: askNames },
    { name: "a00adc", subjects: ["details"], run: askClDetails },
    askUnit("x04aaf"),
    askUnit("x04abf"),
    { name: "x02bbf", subjects: ["width"], run: askLargestInteger },
    { name: "a00adf", subjects: ["details", "width"], run: askFlDetails },
    ...provocations(),
  ];
}
