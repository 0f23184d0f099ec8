/** Tells a definition that computes something from a stub, which only lets the program link. */
import type { Token } from "./preprocessor.js";

/**
 * What a statement of a definition does. A "message" prints fixed text, and "output" prints values. An "idle" one
 * sets something to a constant.
 */
export type StubAction = "halt" | "return" | "message" | "output" | "idle" | "work";

/** No stub is longer, so a body need not be read further. */
const MOST_STEPS = 50;
const MOST_TOKENS = 400;

/** A stub halts before it does any work, or prints a fixed message and does nothing else. */
export function isStub(steps: readonly StubAction[], first = 0): boolean {
  const body = steps.slice(first, first + MOST_STEPS);
  const end = body.findIndex((step) => step === "halt" || step === "return" || step === "work");
  if (body[end] === "halt" || body[end] === "work") return body[end] === "halt";
  const done = end < 0 ? body : body.slice(0, end);
  return done.includes("message") && !done.includes("output");
}

type Patterns = readonly (readonly [StubAction, RegExp])[];

const FORTRAN: Patterns = [
  ["halt", /^(?:(?:error)?stop|call(?:abort|exit|mpi_abort)(?![\w$]))[^=]*$/],
  ["return", /^return$/],
  ["message", /^(?:print[*'\d]+|write\([^()]*\)|call[\w$]+(?=\('))[',()/\d]*$/],
  ["output", /^(?:print[*'\d]|write\()/],
  ["idle", /^(?:continue$|callflush|[\w$]+=[-+]?[\d.][\w.+-]*$)/],
];

const C: Patterns = [
  ["halt", /^(?:(?:std :: )?(?:_?exit|abort) \(|throw |assert \( (?:0|false|! "))/],
  ["return", /^return\b[-\w. ]*$/],
  ["message", /^(?:\w+ \( (?:std(?:err|out) , )?"[ ",]*(?:std(?:err|out) )?\)$|(?:std :: )?c(?:err|out) << ")/],
  ["output", /^f?printf \(/],
  ["idle", /^(?:fflush \(|\( void \) \w+$|(?:\* )?\w+(?: -> \w+)? = (?:- )?[\d.][\w.]*$|$)/],
];

const MATLAB: Patterns = [
  ["halt", /^error \(/],
  ["return", /^(?:return|end)$/],
  ["message", /^(?:disp|warning|fprintf) \([ ",\d]*\)$/],
  ["idle", /^\w+ = (?:- )?[\d .]+$/],
];

function classify(patterns: Patterns, text: string): StubAction {
  return patterns.find(([, pattern]) => pattern.test(text))?.[0] ?? "work";
}

function spelled(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(" ");
}

/** @param text an executable statement, without blanks */
export function fortranStep(text: string): StubAction {
  return classify(FORTRAN, text);
}

/** @param start the index of the last token of a function's parameters */
export function isCStub(code: readonly Token[], start: number): boolean {
  const [, body = ""] = spelled(code.slice(start, start + MOST_TOKENS)).split(/[{}]/, 2);
  // An inner block cuts the body short, and the `if (...)` or `for (...)` before it counts as work.
  return isStub(body.split(";").map((statement) => classify(C, statement.trim())));
}

/** @param start the index of the statement that heads a function */
export function isMatlabStub(statements: readonly Token[][], start: number): boolean {
  const texts = statements.slice(start + 1, start + MOST_STEPS).map(spelled);
  const next = texts.findIndex((text) => text.startsWith("function "));
  return isStub((next < 0 ? texts : texts.slice(0, next)).map((text) => classify(MATLAB, text.toLowerCase())));
}
