/** Reads a Fortran type, such as `Real (Kind=nag_wp)` or `CHARACTER*(*)`. */
import { refusal, type TokenReader } from "./tokens.js";

export interface DataType {
  readonly base: "integer" | "real" | "complex" | "logical" | "character" | "pointer";
  /** Of a character type; absent for `*`. */
  readonly length?: number;
}

const DOUBLE_KINDS = ["nag_wp", "wp", "dp", "8", "real64", "c_double"];
const DOUBLE_BYTES = { real: "8", complex: "16" };
const LONGEST_STRING = 65_536;

function readLengthValue(reader: TokenReader): number | undefined {
  if (reader.accept("*")) return undefined;
  const length = Number(reader.peek());
  if (!(length >= 1 && length <= LONGEST_STRING)) throw reader.unexpected(`* or a length from 1 to ${LONGEST_STRING}`);
  reader.take();
  return length;
}

/** Reads what follows `Character`, or the star after a name. */
export function readLength(reader: TokenReader): number | undefined {
  if (!reader.accept("(")) return readLengthValue(reader);
  reader.accept("len", "=");
  const length = readLengthValue(reader);
  reader.demand(")");
  return length;
}

function readDouble(reader: TokenReader, base: "real" | "complex", line: number): DataType {
  if (reader.accept("*", DOUBLE_BYTES[base])) return { base };
  if (reader.accept("(")) {
    reader.accept("kind", "=");
    if (DOUBLE_KINDS.some((kind) => reader.accept(kind, ")"))) return { base };
  }
  throw refusal(line, `only double precision can be passed; if this ${base} is, write (Kind=nag_wp) after it`);
}

/** Undefined, with nothing taken, if no type comes next. */
export function readDataType(reader: TokenReader): DataType | undefined {
  const line = reader.line;
  if (reader.accept("double", "precision") || reader.accept("doubleprecision")) return { base: "real" };
  if (reader.accept("double", "complex")) return { base: "complex" };
  if (reader.accept("real")) return readDouble(reader, "real", line);
  if (reader.accept("complex")) return readDouble(reader, "complex", line);
  if (reader.accept("character")) {
    return { base: "character", length: reader.accept("*") || reader.peek() === "(" ? readLength(reader) : 1 };
  }
  if (reader.accept("type", "(", "c_ptr", ")")) return { base: "pointer" };
  if (reader.peek() === "type") throw refusal(line, "of the derived types, only Type (c_ptr) can be passed");
  const base = (["integer", "logical"] as const).find((word) => reader.accept(word));
  if (base !== undefined && (reader.peek() === "(" || reader.peek() === "*")) {
    throw refusal(line, `only the default ${base} can be passed, which has the width of the library's Integer`);
  }
  return base && { base };
}
