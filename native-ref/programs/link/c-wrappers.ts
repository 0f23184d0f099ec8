/**
 * The generated parts of the link library. Each routine is a row of a table and a one-line function, so that hundreds
 * compile quickly. All addresses and integers are passed alike, so the functions need not tell their types apart.
 */
import { DUMMIES, ROUTINES, type Routine } from "../../../compat/description/index.js";
import { ENUMERATIONS } from "../../../compat/runtime/enumerations.js";
import { encodeHeader, MOST_PAYLOAD_BYTES, NAME_BYTES, RECORD, TAG } from "../../checking/trace/format.js";
import { slotsOf } from "../../checking/trace/layout.js";
import type { IntegerWidth } from "../../loader/types.js";
import { ExpressionTable, MOST_OPERANDS, OPERATIONS } from "./c-expressions.js";
import { CODE_NAMES } from "./c-headers.js";
import { callbackSignature, GENERATED, returnType, type Signature, symbol } from "./c-syntax.js";
import { callbackName, callbacksOf, invokerName, isInWord, SignatureWriter, wordCount } from "./c-tables.js";
import { CURRENT_UNIT, FIELD, MESSAGE, PROTOCOL, SOCKET_VARIABLE, STEP, TRACE_VARIABLE } from "./protocol.js";

/** By the C type of a value, the member of `Word` that holds it. Any other is `int`. */
const VALUE_TYPES: Readonly<Record<string, string>> = { real: "double", integer: "Integer", size: "size_t" };

function wordMember(type: string): string {
  return type === "double" ? "real" : type.endsWith("*") ? "pointer" : "integer";
}

/** A function that gathers its arguments into `words`, and returns the `Word` that `body` gives. */
function gathering(name: string, signature: Signature, body: string): string {
  const types = Array.from({ length: wordCount(signature) }, (_, i) => {
    const argument = signature.arguments[i];
    return argument && isInWord(signature, argument) ? (VALUE_TYPES[argument.type] ?? "int") : "void *";
  });
  const result = returnType(signature);
  const words = [...types.map((type, i) => `{.${wordMember(type)} = a${i}}`), "{0}"];
  const statement = result === "void" ? body : `return ${body}.${wordMember(result)}`;
  const parameters = types.map((type, i) => `${type} a${i}`).join(", ") || "void";
  return `${result} ${name}(${parameters}) { Word words[] = {${words.join(", ")}}; ${statement}; }`;
}

function invoker(name: string): string {
  const [, result, classes] = name.split("_");
  const typeOf = (letter: string): string => (letter === "d" ? "double" : "intptr_t");
  const types = [...classes].map(typeOf);
  const call = `((${typeOf(result)} (*)(${types.join(", ") || "void"}))function)`;
  const values = types.map((type, i) => `words[${i}].${wordMember(type)}`).join(", ");
  return `static Word ${name}(Function function, const Word *words) { return (Word){.${wordMember(typeOf(result))} = ${call}(${values})}; }`;
}

function callbackSources(routine: Routine, writer: SignatureWriter): string[] {
  return callbacksOf(routine).flatMap((callback) => {
    const [name, slot] = [callbackName(routine, callback), slotsOf(routine).indexOf(callback)];
    const body = `stand_in_called(&about_${name}, ${slot}, words)`;
    return [
      `static Signature about_${name};`,
      `static ${gathering(`stand_in_${name}`, callbackSignature(routine, callback), body)}`,
      `static Signature about_${name} = ${writer.callback(routine, callback)};`,
    ];
  });
}

function entryPoints(routine: Routine, index: number): string[] {
  const short = symbol(routine, routine.name);
  return [
    `EXPORTED ${gathering(short, routine, `dispatch(routines + ${index}, words, __builtin_return_address(0))`)}`,
    ...routine.longNames.map(
      (name) => `EXPORTED __typeof__(${short}) ${symbol(routine, name)} __attribute__((alias("${short}")));`,
    ),
  ];
}

function defines(values: Readonly<Record<string, number | string>>, prefix = "", suffix = ""): string[] {
  return Object.entries(values).map(([name, value]) => `#define ${prefix}${name}${suffix} (${JSON.stringify(value)})`);
}

function constantTable(table: string, names: readonly string[]): string {
  return `static const Constant ${table}[] = {${names.map((name) => `{"${name}", ${name}}`).join(", ")}};`;
}

function protocolLines(integer: IntegerWidth, signatures: readonly Signature[]): string[] {
  const MOST_SLOTS = Math.max(...signatures.map((signature) => slotsOf(signature).length));
  const MOST_WORDS = Math.max(...signatures.map(wordCount)) + 1;
  return [
    ...defines({ INTEGER_BITS: integer, ROUTINE_COUNT: ROUTINES.length, MOST_SLOTS, MOST_WORDS, MOST_OPERANDS }),
    ...defines({ MOST_PAYLOAD_BYTES, NAME_BYTES, SOCKET_VARIABLE, TRACE_VARIABLE }),
    ...Object.entries({ RECORD, TAG, MESSAGE, FIELD, STEP }).flatMap(([name, values]) => defines(values, `${name}_`)),
    ...defines(CURRENT_UNIT, "CURRENT_", "_UNIT"),
    `#define EACH_DUMMY(USE) ${[...DUMMIES.keys()].map((name) => `USE(${name})`).join(" ")}`,
    `static const unsigned char GREETING[] = {${encodeHeader(integer, PROTOCOL).join(", ")}};`,
    "typedef struct { const char *name; int value; } Constant;",
    constantTable("ENUM_MEMBERS", Object.values(ENUMERATIONS).flat()),
    constantTable("ERROR_CODES", CODE_NAMES),
    `enum { ${OPERATIONS.map((name) => `OP_${name}`).join(", ")} };`,
    "typedef struct { uint8_t operation, slot; double number; } Instruction;",
  ];
}

/** The two files that c/library.c includes, by name. */
export function generateLibrary(integer: IntegerWidth): Record<string, string> {
  const signatures = ROUTINES.flatMap((routine) => [
    routine,
    ...callbacksOf(routine).map((callback) => callbackSignature(routine, callback)),
  ]);
  const writer = new SignatureWriter(integer, new ExpressionTable());
  const routines = [
    ...[...new Set(signatures.map(invokerName))].map(invoker),
    ...ROUTINES.flatMap((routine) => callbackSources(routine, writer)),
    `static Signature routines[ROUTINE_COUNT] = {\n${ROUTINES.map((routine) => writer.routine(routine)).join(",\n")}};`,
    ...ROUTINES.flatMap(entryPoints),
  ];
  const file = (lines: readonly string[]): string => `/* ${GENERATED} */\n${lines.join("\n")}\n`;
  return {
    "protocol.h": file([...protocolLines(integer, signatures), writer.expressions.source()]),
    "routines.c": file(routines),
  };
}
