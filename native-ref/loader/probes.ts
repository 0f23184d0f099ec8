/**
 * Harmless calls that show a library's name, licence and Integer width. Each is valid at either width, because a
 * small number in 8 little-endian bytes reads the same in the first 4. They run in a child process.
 */
import type { LibraryHandle } from "koffi";
import { type Argument, evaluate, ROUTINES, type Routine } from "../../compat/description/index.js";
import { koffi } from "./koffi.js";
import { NAG_ERROR, readMessage } from "./nag-error.js";
import { MEMBER_BYTES, STRUCTURE_BYTES } from "./structures.js";
import { bind, type Named } from "./symbols.js";
import type { IntegerWidth } from "./types.js";

export interface Findings {
  title?: string;
  licensed?: boolean;
  /** x04nac and x04ncc return, or are absent. The loader calls them on opening. */
  namesAreSafe?: true;
  width?: { readonly integer: IntegerWidth; readonly evidence: string };
}

export interface Probe {
  /** Whether it could add to what is known. */
  wanted(known: Findings): boolean;
  run(handle: LibraryHandle): Findings;
}

const NO_LICENCE = -399;
const LARGEST_PLAUSIBLE = 9999;
const TEXT_BYTES = 1024;
/** Far more than any array of a probe needs. */
const ARRAY_BYTES = 65_536;

/** Calls a routine if it exists. A bigint or a number goes by value, as an integer or a real. */
function call(handle: LibraryHandle, routine: Named, result: string, args: unknown[]): { value: unknown } | undefined {
  const types = args.map((arg) =>
    typeof arg === "bigint" ? "int64_t" : typeof arg === "number" ? "double" : "void *",
  );
  const native = bind(handle, routine, result, types);
  return native && { value: native(...args) };
}

/** -1 at either width. */
function oneBits(): Int32Array {
  return new Int32Array(new ArrayBuffer(8)).fill(-1);
}

/** After a small number was written over one-bits, an untouched upper half means 32 bits and a cleared one 64. */
function widthOf([lower, upper]: Int32Array, evidence: string): Findings {
  if (lower < 0 || lower > LARGEST_PLAUSIBLE || (upper !== 0 && upper !== -1)) return {};
  return { width: { integer: upper === 0 ? 64 : 32, evidence } };
}

function titleIn(text: Buffer): Findings {
  const title = text.toString("utf8").split("\0")[0].replace(/\s+/g, " ").trim();
  return title === "" ? {} : { title };
}

function askClDetails(handle: LibraryHandle): Findings {
  const outputs = Array.from({ length: 11 }, () => Buffer.alloc(TEXT_BYTES));
  call(handle, { name: "a00adc", form: "cl" }, "void", outputs);
  return titleIn(outputs[0]);
}

function askFlDetails(handle: LibraryHandle): Findings {
  const texts = Array.from({ length: 7 }, () => Buffer.alloc(TEXT_BYTES));
  const mark = oneBits();
  const outputs = [...texts.slice(0, 3), mark, oneBits(), ...texts.slice(3), oneBits()];
  call(handle, { name: "a00adf", form: "fl" }, "void", [...outputs, ...texts.map(() => 200n)]);
  return { ...titleIn(texts[0]), ...widthOf(mark, "a00adf") };
}

function askLicence(handle: LibraryHandle, routine: Named): Findings {
  const answer = call(handle, routine, "int", []);
  return answer ? { licensed: answer.value !== 0 } : {};
}

function askNames(handle: LibraryHandle): Findings {
  call(handle, { name: "x04nac", form: "cl" }, "int", [Buffer.from("Nag_LowerTail\0")]);
  call(handle, { name: "x04ncc", form: "cl" }, "int", [Buffer.from("NE_BAD_PARAM\0")]);
  return { namesAreSafe: true };
}

function askUnit(handle: LibraryHandle, name: string): Findings {
  const unit = oneBits();
  call(handle, { name, form: "fl" }, "void", [Buffer.alloc(8), unit]);
  return widthOf(unit, name);
}

/** Only the lower half of the result is sure to be defined: 2^31 - 1, or that of 2^63 - 1. */
function askLargestInteger(handle: LibraryHandle): Findings {
  const lower = call(handle, { name: "x02bbf", form: "fl" }, "int", [])?.value;
  if (lower !== -1 && lower !== 0x7fff_ffff) return {};
  return { width: { integer: lower === -1 ? 64 : 32, evidence: "x02bbf" } };
}

/** With every size 0 the routine does no work, and writes a code over an `ifail` of -1. */
function provokeFl(handle: LibraryHandle, routine: Routine): Findings {
  const ifail = oneBits();
  const args = routine.arguments.map(({ type }) => (type === "ifail" ? ifail : Buffer.alloc(ARRAY_BYTES)));
  const lengths = routine.arguments.filter(({ type }) => type === "character").map(() => 1n);
  if (call(handle, routine, "void", [...args, ...lengths]) === undefined) return {};
  return { licensed: ifail[0] !== NO_LICENCE, ...widthOf(ifail, routine.name) };
}

/** 8 suits every size; an Integer for which it is too large takes 1. */
function validInteger(routine: Routine, { name }: Argument): bigint {
  const others = (size: number) => (scalar: string) => (scalar === name ? size : 8);
  const mended = routine.errors.some(
    ({ violated }) => violated !== undefined && evaluate(violated, others(8)) > evaluate(violated, others(1)),
  );
  return mended ? 1n : 8n;
}

/** The address of an array that lasts as long as the process. */
function zeros(): bigint {
  return koffi().alloc("uint8_t", ARRAY_BYTES);
}

/** Calls a CL routine on arrays of zeros, and returns its `NagError`. */
function callClWith(handle: LibraryHandle, routine: Routine, spoil: (valid: bigint) => bigint): Buffer | undefined {
  const fail = Buffer.alloc(NAG_ERROR.bytes);

  function leafValue(leaf: Argument): unknown {
    if (leaf.type === "fail") return fail;
    if (leaf.allocated === "always") return 0n;
    if (leaf.extent !== undefined || leaf.intent !== "in") return zeros();
    if (leaf.type === "integer") return spoil(validInteger(routine, leaf));
    return leaf.type === "real" ? 0 : 0n;
  }
  function structure(members: readonly Argument[]): BigInt64Array {
    const slots = new BigInt64Array(new ArrayBuffer(STRUCTURE_BYTES), 0, STRUCTURE_BYTES / MEMBER_BYTES);
    slots.set(members.map((member) => leafValue(member) as bigint));
    return slots;
  }

  const args = routine.arguments.map((argument) =>
    argument.members ? structure(argument.members) : leafValue(argument),
  );
  return call(handle, routine, "void", args) && fail;
}

/** Integers with one-bits in the upper half are valid at 32 bits and negative at 64. The code shows which was seen. */
function provokeCl(handle: LibraryHandle, routine: Routine): Findings {
  const valid = callClWith(handle, routine, (value) => value);
  if (valid === undefined) return {};
  if (readMessage(valid).startsWith("NE_NO_LICENCE")) return { licensed: false };
  const [asValid, asNegative, seen] = [
    valid,
    callClWith(handle, routine, () => -1n),
    callClWith(handle, routine, (value) => value - (1n << 32n)),
  ].map((fail) => fail?.readInt32LE(NAG_ERROR.code));
  if (asValid === asNegative || (seen !== asValid && seen !== asNegative)) return { licensed: true };
  return { licensed: true, width: { integer: seen === asValid ? 32 : 64, evidence: routine.name } };
}

function probe(subjects: readonly (keyof Findings)[], run: Probe["run"]): Probe {
  return { wanted: (known) => subjects.some((subject) => known[subject] === undefined), run };
}

/** The most harmless come first. An earlier finding stands. */
export function listProbes(): Probe[] {
  const checking = ROUTINES.filter(({ errors }) => errors.some(({ violated }) => violated !== undefined));
  const provoking = (form: Routine["form"], provoke: typeof provokeFl): Probe[] =>
    checking
      .filter((routine) => routine.form === form)
      .map((routine) => probe(["width", "licensed"], (handle) => provoke(handle, routine)));
  return [
    probe(["namesAreSafe"], askNames),
    probe(["licensed"], (handle) => askLicence(handle, { name: "a00acc", form: "cl" })),
    probe(["licensed"], (handle) => askLicence(handle, { name: "a00acf", form: "fl" })),
    probe(["title"], askClDetails),
    probe(["width"], (handle) => askUnit(handle, "x04aaf")),
    probe(["width"], (handle) => askUnit(handle, "x04abf")),
    probe(["width"], askLargestInteger),
    probe(["title", "width"], askFlDetails),
    ...provoking("fl", provokeFl),
    ...provoking("cl", provokeCl),
  ];
}
