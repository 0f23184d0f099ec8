/** Fortran's source forms: comments, continuation, columns and preprocessor lines. */
import { logicalLines } from "./c-tokens.js";
import { type Statement, StatementBuilder } from "./fortran-statement.js";
import { Conditionals, scanDefine } from "./preprocessor.js";
import type { Mention } from "./types.js";

/** Columns 7 to 72. */
const STANDARD_WIDTH = 66;

/** Blanks the lines that the preprocessor would take. Routines in macros go to `found`. */
function preprocess(lines: string[], found: Mention[]): void {
  const conditionals = new Conditionals();
  for (let first = 0, last = 0; first < lines.length; first = ++last) {
    const start = lines[first].search(/\S/);
    // In column 6 a # marks a continuation.
    const isDirective =
      lines[first][start] === "#" && (start !== 5 || /^ {5}#(?:if|else|endif|define)\b/.test(lines[first]));
    const isComment = lines[first].startsWith("/*");
    if (isDirective) {
      while (last + 1 < lines.length && lines[last].trimEnd().endsWith("\\")) last++;
      const [tokens] = logicalLines(lines.slice(first, last + 1).join("\n"));
      const directive = tokens.slice(1).map(({ text, line }) => ({ text, line: first + line }));
      conditionals.follow(directive);
      if (!conditionals.isSkipping) scanDefine(directive, "fortran", found);
    } else if (isComment) {
      while (last + 1 < lines.length && !lines[last].includes("*/")) last++;
    }
    if (isDirective || isComment || conditionals.isSkipping) lines.fill("", first, last + 1);
  }
}

/** Weighs the lines that only one form allows. */
function looksFree(lines: readonly string[]): boolean {
  let balance = 0;
  for (const line of lines) {
    if (/^(?:\*|[Cc](?:$|[^\w(=%])(?! *=)| {5}[^\s\w!&]| {5}[1-9]\D)/.test(line)) balance--;
    else if (/^(?:[ABE-Z]|call\s| {1,4}[A-Z]|[CD]\w*(?:\([^()]*\))? *= *[\w(+-])/i.test(line)) balance++;
    else if (/^[ \t\d]/.test(line) && !line.includes("!") && /\S.*&$/.test(line.slice(0, 72).trimEnd())) balance++;
  }
  return balance > 0;
}

function freeForm(lines: readonly string[]): StatementBuilder {
  const builder = new StatementBuilder();
  lines.forEach((line, i) => {
    const code = line.trimStart();
    if (code === "" || code.startsWith("!")) return;
    if (!builder.add(code.startsWith("&") ? code.slice(1) : code, i + 1)) builder.end();
  });
  builder.end();
  return builder;
}

/** The part of a fixed-form line after column 6, or nothing for a comment. A tab may end the label field early. */
function fixedFields(line: string): { code: string; continues: boolean } | undefined {
  const start = line.search(/\S/);
  if (start < 0 || /^[CcDd*]/.test(line) || (line[start] === "!" && !line.startsWith("     !"))) return undefined;
  const tabbed = /^[ \d]{0,5}\t([1-9&]?)/.exec(line);
  if (tabbed !== null) return { code: line.slice(tabbed[0].length), continues: tabbed[1] !== "" };
  return { code: line.slice(6), continues: /[^ 0]/.test(line.charAt(5)) };
}

function fixedForm(lines: readonly string[], width: number): StatementBuilder {
  const builder = new StatementBuilder();
  lines.forEach((line, i) => {
    const fields = fixedFields(line);
    const code = fields?.code.slice(0, width) ?? "";
    if (fields === undefined || (!fields.continues && code.trim() === "")) return;
    if (!fields.continues) builder.end();
    builder.add(code, i + 1);
    builder.pad(Math.max(0, STANDARD_WIDTH - code.length));
  });
  builder.end();
  return builder;
}

/** Whether code reaches column 72 and goes on to a parenthesis, which no sequence number has. */
function runsPastMargin(line: string): boolean {
  const code = fixedFields(line)?.code.split("!")[0] ?? "";
  const inside = code.slice(0, STANDARD_WIDTH).trimEnd();
  return code.includes("(", STANDARD_WIDTH) && (inside.length >= STANDARD_WIDTH - 1 || /[*/]$/.test(inside));
}

/** Columns past 72 hold sequence numbers, unless statements are incomplete without them, as in code for wide lines. */
function fixedFormOfAnyWidth(lines: readonly string[]): StatementBuilder {
  const standard = fixedForm(lines, STANDARD_WIDTH);
  // A statement that is cut inside a name, or after a product sign, looks complete.
  const unfinished = standard.unfinished + Number(lines.some(runsPastMargin));
  if (unfinished === 0) return standard;
  const wide = fixedForm(lines, Infinity);
  return wide.unfinished < unfinished ? wide : standard;
}

/** @param form "either" decides by the text, and prefers the fixed form */
export function statementsOf(source: string, form: "free" | "either", found: Mention[]): Statement[] {
  // What OpenMP compiles counts, as every branch of an #ifdef does.
  const lines = source.replace(/^([ \t]*)!\$(?=[ &])|^[Cc*]\$(?= {3})/gm, "$1  ").split("\n");
  preprocess(lines, found);
  return (form === "free" || looksFree(lines) ? freeForm(lines) : fixedFormOfAnyWidth(lines)).statements;
}
