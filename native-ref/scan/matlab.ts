/** Finds Toolbox routines in MATLAB. A call needs no parentheses, so every name counts that is not a variable. */
import { statementsOf } from "./matlab-tokens.js";
import { lookedUp, resemblanceOf, type Token } from "./preprocessor.js";
import { isMatlabStub } from "./stubs.js";
import type { Mention } from "./types.js";

/** The index of the statement's `=`, or -1. One in parentheses gives a named argument. */
function assignmentIn(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findIndex(({ text }) => {
    depth += Number(text === "(") - Number(text === ")");
    return text === "=" && depth === 0;
  });
}

type MatlabRole = Mention["kind"] | "variable" | "field";

/** Gives each token that resembles a routine's name its part. A file's first function is the one that others see. */
function* rolesIn(tokens: readonly Token[], isFirst: boolean): Generator<[Token, MatlabRole]> {
  const keyword = tokens[0].text.toLowerCase();
  const equals = /^(?:if|elseif|while|switch|case)$/.test(keyword) ? -1 : assignmentIn(tokens);
  const declaresAll = /^(?:function|global|persistent)$/.test(keyword);
  let depth = 0;
  let isInParameters = false;
  for (const [i, token] of tokens.entries()) {
    const before = tokens[i - 1]?.text;
    depth += Number(token.text === "(" || token.text === "{") - Number(token.text === ")" || token.text === "}");
    if (token.text === "(" || token.text === ")") isInParameters = token.text === "(" && before === "@";
    if (resemblanceOf(token.text, "matlab") === undefined) continue;

    const isAssigned = (i < equals && depth === 0) || tokens[i + 1]?.text === "=";
    if (before === ".") yield [token, "field"];
    else if (keyword === "function" && i === Math.max(equals, 0) + 1) {
      yield [token, isFirst ? "definition" : "private definition"];
    } else if (declaresAll || isAssigned || isInParameters) yield [token, "variable"];
    else yield [token, before === "@" ? "reference" : "call"];
  }
}

/** Routines that `feval('e04uc', ...)`, `str2func` and `eval` are given as text. */
function namedInStrings(tokens: readonly Token[]): Mention[] {
  return tokens.flatMap(({ literal, line }, i) => {
    if (literal === undefined || !/^(?:feval|str2func|evalc?)$/i.test(tokens[i - 2]?.text ?? "")) return [];
    return (literal.match(/\w+/g) ?? []).flatMap((word) => lookedUp({ text: '"', line, literal: word }, "matlab"));
  });
}

export function scanMatlab(source: string): Mention[] {
  const statements = statementsOf(source);
  const roles = statements.flatMap((tokens, i) =>
    [...rolesIn(tokens, i === 0)].map(([token, role]) => [token, role, i] as const),
  );
  const variables = new Set(roles.filter(([, role]) => role === "variable").map(([{ text }]) => text));
  const found = roles.flatMap(([{ text, line }, kind, i]): Mention[] => {
    const isRoutine = kind !== "variable" && kind !== "field" && !(kind === "call" && variables.has(text));
    const isStub = kind.endsWith("definition") && isMatlabStub(statements, i);
    return isRoutine ? [{ name: text.toLowerCase(), line, kind, isStub }] : [];
  });
  return found.concat(statements.flatMap(namedInStrings));
}
