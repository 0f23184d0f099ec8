/** Holds the exported functions, their doc comments and the reference page to the table of routines. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { evaluate, FAMILIES, leafArguments, ROUTINES, translate } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { filesEnding } from "../../scripts/files.js";
import { routineReference } from "../../scripts/routine-reference.js";

const sources = filesEnding("compat/routines", ".ts")
  .map((path) => readFileSync(path, "utf8"))
  .join("\n");

function declaration(name: string) {
  const pattern = new RegExp(`(/\\*\\*(?:(?!\\*/)[^])*\\*/)\\s*export function ${name}\\(([^]*?)\\): [\\w |]+ \\{`);
  const [, comment, list] = sources.match(pattern) ?? [];
  return {
    comment,
    parameters: [...list.replace(/\(.*\) => void/, "Function").matchAll(/(\w+): ([^,]+)/g)].map(
      ([, parameter, type]) => [parameter, type.trim()],
    ),
  };
}

/** What the declared type of an argument must look like. */
function typePattern({ type, intent, extent }) {
  if (intent === "work") return /^WorkArray$/;
  if (type === "ifail") return /^IntegerCell$/;
  if (type === "fail") return /^NagError \| null$/;
  const fixed = { boolean: /^Nag_Boolean$/, character: /^CharacterInput$/, string: /^string$/, callback: /^Function$/ }[
    type
  ];
  if (fixed !== undefined || type.startsWith("Nag_")) return fixed ?? new RegExp(`^${type}$`);
  const element = type === "real" ? "Real" : "Integer";
  if (extent === undefined) return intent === "in" ? /^number$/ : new RegExp(`^${element}Cell`);
  return new RegExp(`^${element}${{ in: "Input", out: "Array", inout: "(Array|Input)" }[intent]}$`);
}

describe.each(ROUTINES)("$name", (routine) => {
  test("takes the table's arguments, by name and type", () => {
    const { parameters } = declaration(routine.name);
    expect(parameters.map(([name]) => name)).toEqual(routine.arguments.map(({ name }) => name));
    for (const [i, argument] of routine.arguments.entries()) expect(parameters[i][1]).toMatch(typePattern(argument));
    expect(Reflect.get(compat, routine.name)).toHaveLength(routine.arguments.length);
  });

  test("is the same function under its long names", () => {
    for (const name of routine.longNames) expect(Reflect.get(compat, name)).toBe(Reflect.get(compat, routine.name));
  });

  test("has a doc comment with every argument and code", () => {
    const { comment } = declaration(routine.name);
    expect([...comment.matchAll(/@param (\w+)/g)].map(([, name]) => name)).toEqual(
      routine.arguments.map(({ name }) => name),
    );
    for (const { status } of routine.errors) expect(comment).toMatch(new RegExp(`\\b${status}\\b`));
  });

  test("has expressions that refer only to its own input scalars", () => {
    const all = leafArguments(routine);
    const known = [
      "max",
      "min",
      ...all.filter(({ intent, extent }) => intent === "in" && !extent).map(({ name }) => name),
    ];
    const expressions = [
      ...all.flatMap(({ extent, declared }) => [extent, declared]),
      ...routine.errors.map((e) => e.violated),
    ];
    const used = [];
    for (const expression of expressions.filter(Boolean)) translate(expression, (name) => String(used.push(name)));
    expect(used.filter((name) => !known.includes(name))).toEqual([]);
  });
});

test("compat exports no routine that the table lacks", () => {
  const exported = Object.keys(compat).filter((name) => /^([a-z]\d\d[a-z]{3}|nagf?_\w+)$/.test(name));
  expect(exported.sort()).toEqual(ROUTINES.flatMap(({ name, longNames }) => [name, ...longNames]).sort());
});

test("every family but the support routines has a Toolbox form, under both names", () => {
  for (const family of FAMILIES.filter(({ name }) => !name.startsWith("x"))) {
    expect(Reflect.get(toolbox, family.name)).toHaveLength(family.toolbox.inputs.length);
    expect(Reflect.get(toolbox, family.toolbox.longName)).toBe(Reflect.get(toolbox, family.name));
  }
});

test("docs/routines.md is up to date (npm run docs)", () => {
  expect(readFileSync("docs/routines.md", "utf8")).toBe(routineReference());
});

describe("expressions", () => {
  const scalars = (name) => ({ m: 5, "spline.n": 12 })[name];

  test.each([
    ["2 + 3 * m - 1", 16],
    ["20 - m - 3", 12],
    ["(m + 1) * (m + 2) / 2", 21],
    ["max(1, spline.n, m) - min(m, 7)", 7],
    ["m > 8 ? 1 : m > 4 ? 2 : 3", 2],
    ["m == 5 || m < 0 && m != 5", 1],
    ["Nag_LowerTail", 1329],
  ])("%s is %d, evaluated or translated", (expression, value) => {
    const source = translate(expression, (name) => String(scalars(name) ?? `Math.${name}`));
    expect([evaluate(expression, scalars), Number(new Function(`return ${source}`)())]).toEqual([value, value]);
  });

  test.each(["m +", "(m", "m m", "m ? 1", "m <= 2"])("%s is refused", (expression) => {
    expect(() => evaluate(expression, scalars)).toThrow(SyntaxError);
  });
});
