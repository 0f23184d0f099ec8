/** Holds the exported functions, their doc comments and the reference pages to the families' descriptions. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, print } from "../../compat/description/expression.js";
import {
  DUMMIES,
  evaluate,
  FAMILIES,
  findRoutine,
  ROUTINES,
  translate,
  usesElement,
} from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { expandFamily } from "../../scripts/generate/expand.js";
import { routineReference } from "../../scripts/routine-reference.js";
import * as core from "../../src/index.js";

/** What an editor shows for each function of the built package. */
const COMMENTS = new Map(
  [
    ...readFileSync("dist/types/compat/routines.generated.d.ts", "utf8").matchAll(
      /(\/\*\*.*?\*\/)\s*export declare function (\w+)/gs,
    ),
  ].map(([, comment, name]) => [name, comment]),
);

function shownIn(comment: string) {
  const codes = [...comment.matchAll(/^ \* - ([\w-]+)/gm)].map(([, code]) => code);
  return {
    codes: codes.filter((code) => code !== "-999" && code !== "NE_ALLOC_FAIL"),
    extents: [...comment.matchAll(/@param (\w+) (?:`\[(.*?)\]`)?/g)].map(([, name, extent]) => [name, extent]),
  };
}

function described({ errors, arguments: list }) {
  return {
    codes: errors.map(({ status, varies }) => (varies ? "varies" : String(status))),
    extents: list.map(({ name, extent }) => [name, extent]),
  };
}

describe("doc comments", () => {
  test("each gives exactly its routine's codes and extents", () => {
    for (const routine of ROUTINES)
      expect(shownIn(COMMENTS.get(routine.name)), routine.name).toEqual(described(routine));
  });

  test("that of e02bcf agrees with NAG's page", () => {
    const { codes, extents } = shownIn(COMMENTS.get("e02bcf"));
    expect([...new Set(codes)]).toEqual(["1", "2"]);
    expect(extents.filter(([, extent]) => extent).join(" ")).toBe("lamda,ncap7 c,ncap7 - 4 s,4");
  });

  test.each([
    ["a missing code 1", /^ \* - 1: .*\n/m, ""],
    ["a wrong extent", "[ncap7 - 4]", "[ncap7 - 3]"],
  ])("%s, once planted, is seen", (_fault, right, wrong) => {
    expect(shownIn(COMMENTS.get("e02bcf").replace(right, wrong))).not.toEqual(described(findRoutine("e02bcf")));
  });
});

test("compat exports each routine under all its names, the dummies, and no other routine", () => {
  for (const { name, longNames, aliases = [], arguments: list } of ROUTINES) {
    expect(Reflect.get(compat, name), name).toHaveLength(list.length);
    for (const other of [...longNames, ...aliases])
      expect(Reflect.get(compat, other), other).toBe(Reflect.get(compat, name));
  }
  const exported = Object.keys(compat).filter(
    (name) => /^([a-z]\d\d[a-z]{3}|nagf?_\w+)$/.test(name) && typeof Reflect.get(compat, name) === "function",
  );
  expect(exported.sort()).toEqual(
    [...ROUTINES.flatMap(({ name, longNames }) => [name, ...longNames]), ...DUMMIES.keys()].sort(),
  );
});

test("the Toolbox exports each form under all its names", () => {
  for (const { name, inputs, longNames } of FAMILIES.flatMap((family) => family.toolbox ?? [])) {
    expect(Reflect.get(toolbox, name), name).toHaveLength(inputs.length);
    for (const other of longNames) expect(Reflect.get(toolbox, other), other).toBe(Reflect.get(toolbox, name));
  }
});

test("the core has each function that the index names", () => {
  expect(FAMILIES.filter((family) => family.core && !(family.core in core)).map(({ name }) => name)).toEqual([]);
});

test("docs/routines is up to date (npm run docs)", () => {
  const pages = readdirSync("docs/routines").map((name) => [name, readFileSync(`docs/routines/${name}`, "utf8")]);
  expect(Object.fromEntries(pages)).toEqual(routineReference());
});

describe("a description", () => {
  const solver = {
    purpose: "Solves",
    arguments: {
      uplo: "character enum[U=Nag_Upper L=Nag_Lower]: Triangle",
      n: "integer: Order",
      a: "inout real[n, n; lda] reads[uplo == 'L' ? I >= J : I <= J]: Matrix",
      lda: "integer: Leading dimension",
    },
    cl: { call: "uplo n a tda=lda", rowMajor: "1" },
  };

  test("says which elements are read, by columns in FL and by rows in CL", () => {
    const read = ({ arguments: [, , a] }, values) =>
      [0, 1, 2, 3, 4].filter((index) => usesElement(a, "reads", index, (name) => values[name]));
    const [fl, cl] = expandFamily("z00aa", "z00", solver).routines;
    expect(read(fl, { uplo: "L".charCodeAt(0), n: 2, lda: 3 })).toEqual([0, 1, 4]);
    expect(read(cl, { uplo: compat.Nag_Lower, n: 2, tda: 3 })).toEqual([0, 3, 4]);
  });

  test.each([
    [{ arguments: { x: "real[m]: Points" } }, /has no argument m/],
    [{ arguments: { x: "reel: Point" } }, /needs a type/],
    [{ arguments: { x: "real output: Point" } }, /unknown word "output"/],
    [{ errors: { bad: "1 NE_TYPO: something" } }, /unknown word "NE_TYPO"/],
    [{ errors: { bad: "1" } }, /needs a constraint or a description/],
    [{ cl: solver.cl, errors: { bad: "1 NE_INT require[uplo < 'M']" } }, /may only test uplo for one of its values/],
    [{ cl: { call: "uplo n b" } }, /b is not declared/],
  ])("with the slip %j is refused", (slip, message) => {
    expect(() => expandFamily("z00aa", "z00", { ...solver, cl: undefined, ...slip })).toThrow(message);
  });
});

describe("expressions", () => {
  const scalars = (name) => ({ m: 5, "spline.n": 12, x: -0.25, nan: Number.NaN, tail: 76 })[name];

  test.each([
    ["2 + 3 * m - 1", 16],
    ["20 - (m - 3)", 18],
    ["(m + 1) * (m + 2) / 2", 21],
    ["max(1, spline.n, m) - min(m, 7)", 7],
    ["m > 8 ? 1 : m > 4 ? 2 : 3", 2],
    ["m == 5 || m < 0 && m != 5", 1],
    ["x <= -0.25 && x > -2.6e-1", 1],
    ["floor(m / 2) + abs(x)", 2.25],
    ["!(nan > 0)", 1],
    ["tail == 'L'", 1],
    ["Nag_LowerTail", 1329],
  ])("%s is %d, evaluated, printed or translated", (expression, value) => {
    const source = translate(expression, (name) => String(scalars(name) ?? `Math.${name}`));
    const values = [
      evaluate(expression, scalars),
      evaluate(print(parse(expression)), scalars),
      Number(new Function(`return ${source}`)()),
    ];
    expect(values).toEqual([value, value, value]);
  });

  test("a sum stops at the end of its array", () => {
    const elements = (_name, index) => [3, 4][index] ?? Number.NaN;
    expect([evaluate("sum(p, 2)", elements), evaluate("sum(p, 1e15)", elements)]).toEqual([7, Number.NaN]);
  });

  test.each(["m +", "(m", "m m", "m ? 1", "m = 2", "abs(m, m)"])("%s is refused", (expression) => {
    expect(() => evaluate(expression, scalars)).toThrow(SyntaxError);
  });
});
