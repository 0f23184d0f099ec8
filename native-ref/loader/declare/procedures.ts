/** Reads the `Subroutine` and `Function` blocks of a specification. As on NAG's pages, they need no `End`. */
import type { Expression } from "../../../compat/description/index.js";
import { type DataType, readDataType, readLength } from "./data-types.js";
import { readExtent } from "./extents.js";
import { refusal, TokenReader, tokenise } from "./tokens.js";

/** What the statements say of one name. */
export interface Entity {
  /** That of the last statement to mention it. */
  readonly line: number;
  readonly type?: DataType;
  readonly intent?: "in" | "out" | "inout";
  /** "*" for an assumed size. */
  readonly extent?: Expression;
  readonly external?: true;
}

export interface Procedure {
  readonly name: string;
  readonly line: number;
  readonly parameters: readonly string[];
  /** The name that holds a FUNCTION's result. */
  readonly result?: string;
  readonly entities: Map<string, Entity>;
}

type Attributes = Omit<Entity, "line">;

const PREFIXES = ["recursive", "pure"];
/** Statements that say nothing about the arguments. */
const IGNORED = [["use"], ["import"], ["intrinsic"], ["implicit", "none"]];

function readHeader(reader: TokenReader, line: number, type: DataType | undefined): Procedure {
  const isFunction = reader.take() === "function";
  const name = reader.name();
  let parameters: string[] = [];
  if (reader.accept("(") && !reader.accept(")")) {
    parameters = reader.list(() => reader.name());
    reader.demand(")");
  }
  let result = isFunction ? name : undefined;
  if (isFunction && reader.accept("result", "(")) {
    result = reader.name();
    reader.demand(")");
  }
  const repeated = parameters.find((one, i) => one === result || parameters.indexOf(one) < i);
  if (repeated !== undefined) throw refusal(line, `${name} lists ${repeated} twice`);
  return { name, line, parameters, result, entities: new Map(type && result ? [[result, { line, type }]] : []) };
}

function readAttribute(reader: TokenReader): Attributes {
  if (reader.accept("external")) return { external: true };
  if (reader.accept("dimension")) return { extent: readExtent(reader) };
  if (!reader.accept("intent", "(")) throw reader.unexpected("Intent, Dimension or External");
  if (reader.accept("in", "out", ")")) return { intent: "inout" };
  const intent = (["in", "out", "inout"] as const).find((word) => reader.accept(word, ")"));
  if (intent === undefined) throw reader.unexpected("In), Out) or Inout)");
  return { intent };
}

function merge(line: number, name: string, known: Attributes, added: Attributes): Attributes {
  const repeated = Object.keys(added).find((key) => key in known && key !== "line");
  if (repeated !== undefined) throw refusal(line, `${name} is given a second ${repeated}`);
  return { ...known, ...added };
}

function readEntities(reader: TokenReader, procedure: Procedure, first: Attributes): void {
  let common = first;
  while (first.type && reader.accept(",")) common = merge(reader.line, "a name", common, readAttribute(reader));
  reader.accept("::");
  reader.list(() => {
    const [line, name] = [reader.line, reader.name()];
    if (!procedure.parameters.includes(name) && name !== procedure.result) {
      throw refusal(line, `${name} is not an argument of ${procedure.name}`);
    }
    let own = reader.peek() === "(" ? { ...common, extent: readExtent(reader) } : common;
    if (own.type?.base === "character" && reader.accept("*")) {
      own = { ...own, type: { base: "character", length: readLength(reader) } };
    }
    procedure.entities.set(name, { ...merge(line, name, procedure.entities.get(name) ?? {}, own), line });
  });
}

/** The routine comes first, and then its callbacks. */
export function readProcedures(text: string): Procedure[] {
  const reader = new TokenReader(tokenise(text));
  const procedures: Procedure[] = [];
  /** The last is the one being declared, and the others have an `Interface` open. */
  const open: (Procedure | undefined)[] = [undefined];

  function readStatement(): void {
    const line = reader.line;
    if (reader.accept("end", "interface") || reader.accept("endinterface")) {
      if (open.length === 1) throw refusal(line, "no Interface is open");
      open.pop();
    } else if (reader.accept("interface")) {
      open.push(undefined);
    } else if (["end", "endsubroutine", "endfunction"].some((word) => reader.accept(word))) {
      open[open.length - 1] = undefined;
      reader.skipStatement();
    } else if (IGNORED.some((words) => reader.accept(...words))) {
      reader.skipStatement();
    } else {
      readDeclaration(line);
    }
  }
  function readDeclaration(line: number): void {
    while (PREFIXES.includes(reader.peek())) reader.take();
    const type = readDataType(reader);
    const current = open.at(-1);
    if (reader.peek() === "function" || (type === undefined && reader.peek() === "subroutine")) {
      procedures.push(readHeader(reader, line, type));
      open[open.length - 1] = procedures.at(-1);
    } else if (current === undefined) throw reader.unexpected("Subroutine or Function");
    else if (type !== undefined) readEntities(reader, current, { type });
    else if (reader.accept("dimension")) readEntities(reader, current, {});
    else if (["external", "intent"].includes(reader.peek())) readEntities(reader, current, readAttribute(reader));
    else throw reader.unexpected("a declaration");
  }

  while (reader.peek() !== "") {
    readStatement();
    if (!reader.isAtStatementEnd) throw reader.unexpected("the end of the statement");
  }
  if (procedures.length === 0) throw reader.unexpected("Subroutine or Function");
  return procedures;
}
