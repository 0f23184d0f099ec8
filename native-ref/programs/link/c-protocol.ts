/** The constants that the link library shares with the server and the trace reader, as a C header. */
import { ENUMERATIONS } from "../../../compat/runtime/enumerations.js";
import {
  ABSENT,
  encodeHeader,
  LAYOUTS,
  MOST_PAYLOAD_BYTES,
  NAME_BYTES,
  RECORD,
  TOO_LARGE,
} from "../../checking/trace/format.js";
import type { IntegerWidth } from "../../loader/types.js";
import { CODE_NAMES } from "./c-headers.js";
import { GENERATED } from "./c-syntax.js";
import { STEP } from "./reply.js";

/** The environment variables that tell the link library where calls go. */
export const SOCKET_VARIABLE = "NAG_SHIM_SOCKET";
export const TRACE_VARIABLE = "NAG_SHIM_TRACE";

function defines(values: Readonly<Record<string, number | string>>, prefix = ""): string[] {
  return Object.entries(values).map(([name, value]) => `#define ${prefix}${name} (${JSON.stringify(value)})`);
}

function constantTable(table: string, names: readonly string[]): string {
  return `static const Constant ${table}[] = {${names.map((name) => `{"${name}", ${name}}`).join(", ")}};`;
}

export function generateProtocol(integer: IntegerWidth): string {
  const MOST_SLOTS = Math.max(...[...LAYOUTS.values()].map(({ slots }) => slots.length));
  return [
    `/* ${GENERATED} */`,
    ...defines({ INTEGER_BITS: integer, MOST_SLOTS, MOST_PAYLOAD_BYTES, NAME_BYTES, ABSENT, TOO_LARGE }),
    ...defines({ SOCKET_VARIABLE, TRACE_VARIABLE }),
    ...defines(RECORD, "RECORD_"),
    ...defines(STEP, "STEP_"),
    `static const unsigned char STREAM_HEADER[] = {${encodeHeader(integer).join(", ")}};`,
    "typedef struct { const char *name; int value; } Constant;",
    constantTable("ENUM_MEMBERS", Object.values(ENUMERATIONS).flat()),
    constantTable("ERROR_CODES", CODE_NAMES),
    "",
  ].join("\n");
}
