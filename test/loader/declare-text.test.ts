/** What `declare` reads, and what it refuses. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../compat/description/index.js";
import { describeSpecification } from "../../native-ref/loader/declare/describe.js";
import { G13ZZF, Z01AAF, Z01ACF, Z01AEF } from "./specifications.js";

const read = (text: string) => describeSpecification(text).routine;
const withExtent = (extent: string) => `Subroutine z (m, n, x)\nInteger m, n\nReal*8 x(${extent})`;
const count = (extent: string, m: number, n: number) =>
  evaluate(read(withExtent(extent)).arguments[2].extent, (name) => ({ m, n })[name]);

const FIXED_FORM = `C     Doubles a matrix, as this subroutine g13zzf (the old one) did
      SUBROUTINE G13ZZF(JOB,N,A,
*     a comment between the cards
     1                  LDA,TOTAL,IFAIL)
      IMPLICIT NONE
${"      INTEGER N, LDA,".padEnd(72)}G13Z0010
     +        IFAIL
      DOUBLE PRECISION A, TOTAL
      CHARACTER*1 JOB
      DIMENSION A(LDA,N)
      INTENT(IN) N, LDA, JOB
      INTENT(OUT)
     $  TOTAL
      END`;

describe("a specification", () => {
  it("becomes a description", () => {
    expect(read(G13ZZF).arguments.map(({ name, type, intent, extent }) => [name, type, intent, extent])).toEqual([
      ["job", "character", "in", undefined],
      ["n", "integer", "in", undefined],
      ["a", "real", "inout", "max(0, lda) * max(0, n)"],
      ["lda", "integer", "in", undefined],
      ["total", "real", "out", undefined],
      ["ifail", "ifail", "inout", undefined],
    ]);
  });

  it.each([
    ["CRLF and a byte-order mark", `\ufeff${G13ZZF.replaceAll("\n", "\r\n")}\r\n`],
    ["CR", G13ZZF.replaceAll("\n", "\r")],
    ["non-breaking and thin spaces", G13ZZF.replaceAll(" ", "\u00a0").replaceAll(",", ",\u2009\u200b")],
    ["upper case", G13ZZF.toUpperCase()],
    ["deep indentation", G13ZZF.replace(/^ */gm, "        ")],
    ["tabs", G13ZZF.replace(/^ *| (?=::)|(?<=::) /gm, "\t")],
    ["continuation marks and comments", G13ZZF.replace("n, a,", "n, & ! size\n\n! more\n & a, &\n")],
    ["lines wrapped with no mark", G13ZZF.replace("n, a,", "n,\na,").replace("n, lda", "n,\nlda")],
    ["a table of one cell a line", G13ZZF.replace("(job", "( |\njob").replaceAll(" :: ", " |\n:: |\n")],
    [
      "headings and C prototypes",
      `2\nSpecification\nFortran Interface\n${G13ZZF}\nC Header Interface\nvoid g13zzf_ (int *n)`,
    ],
    ["fixed form", FIXED_FORM],
    [
      "attributes",
      `${G13ZZF.replace("(Inout) :: a(lda,n)", "(In Out), Dimension (lda,n) :: a")}\nEnd Subroutine g13zzf`,
    ],
  ])("is the same with %s", (_, text) => {
    expect(read(text)).toEqual(read(G13ZZF));
  });

  it("may have its callbacks in an Interface block", () => {
    const [own, blocks] = Z01AEF.split(/\n(?=Function f)/);
    const [header, ...declarations] = own.split("\n").filter((line) => !line.includes("External"));
    const body = blocks.replace(/\n(?=\S)|$/g, "\nEnd\n");
    expect(
      read([header, "Use nag_precisions", "Interface", body, "End Interface", ...declarations].join("\n")),
    ).toEqual(read(Z01AEF));
  });

  it.each([
    ["n*(n+1)/2", 0, 5, 15],
    ["m/2*2 + 1", 7, 0, 7],
    ["2*m/4", 3, 0, 1],
    ["(n-1)/2 + 1", 0, 0, 1],
    ["max(1, m, n) − min(m,n)", 2, 9, 7],
    ["0:n, -1:m", 1, 2, 9],
    ["2×n**2 - mod(m,3) + abs(-n)", 5, 3, 19],
    ["m, n", -2, -3, 0],
  ])("counts (%s) as Fortran does", (extent, m, n, expected) => {
    expect(count(extent, m, n)).toBe(expected);
  });

  const names = Array.from({ length: 33 }, (_, i) => `a${i}`);
  const edited = (from: string, to: string) => G13ZZF.replace(from, to);
  it.each([
    ["", 1, "expected Subroutine or Function, but the text ends"],
    ["void g13zzc (Integer n)", 1, 'expected Subroutine or Function, but found "void"'],
    [edited("(job, n,", "(job, n, n,"), 1, "g13zzf lists n twice"],
    [edited("n, lda", "n"), 1, "lda has no type in g13zzf"],
    [edited("n, lda", "n, lda, m"), 2, "m is not an argument of g13zzf"],
    [edited("n, lda", "n lda"), 2, 'expected the end of the statement, but found "lda"'],
    [edited(":: ifail", ":: ifail, n"), 3, "n is given a second type"],
    [edited("Integer, Intent (Inout)", "Integer (8), Intent (Inout)"), 3, "only the default integer"],
    [edited("nag_wp", "nag_rp"), 4, "only double precision"],
    [edited("Real (Kind=nag_wp)", "Real"), 4, "only double precision"],
    [edited("a(lda,n)", "a(:,:)"), 4, "a dimension needs its bounds"],
    [edited("a(lda,n)", "a(*,n)"), 4, "only the last dimension may be *"],
    [edited("a(lda,n)", "a(lda,m)"), 4, "the extent of a uses m, which is not an Integer that is given"],
    [edited("a(lda,n)", "a(total)"), 4, "the extent of a uses total"],
    [edited("a(lda,n)", "a(sum(n))"), 4, "an extent may call max, min, mod and abs, but not sum"],
    [edited("a(lda,n)", "a(2**n)"), 4, "expected an exponent from 1 to 8"],
    [edited("(Out)", "(Out), Optional"), 5, 'expected Intent, Dimension or External, but found "optional"'],
    [edited("Character (1)", "Type (nag_handle)"), 6, "of the derived types, only Type (c_ptr)"],
    [`${G13ZZF}\n\nOn entry: the order.`, 8, 'expected a declaration, but found "on"'],
    [`${G13ZZF}\nSubroutine other ()`, 7, "other is not an argument of g13zzf; declare one routine at a time"],
    ["Complex*16 Function z (x)\nReal*8 x", 1, "z must return one real, Integer or Logical"],
    ["Subroutine z (f)\nExternal f", 2, "f is External, so add its own Subroutine or Function block"],
    ["Subroutine z (f)\nSubroutine f (y)\nReal*8 y(*)", 3, "y in the callback f needs its extent in place of *"],
    ["Subroutine z (f)\nSubroutine f (y)\nReal*8 y", 3, "y in the callback f needs an Intent"],
    ["Subroutine z (f)\nSubroutine f (y)\nCharacter y", 3, "y in the callback f is text"],
    [`Subroutine z (${names})\nCharacter ${names}`, 1, "z has more than 64 arguments"],
    [withExtent(`${"(".repeat(1e4)}n${")".repeat(1e4)}`), 3, "the extent is too long or too deeply nested"],
    [withExtent(`n${"/2".repeat(50)}`), 3, "the extent is too long or too deeply nested"],
  ])("is refused by line (%#)", (text, line, problem) => {
    expect(() => read(text)).toThrow(SyntaxError);
    expect(() => read(text)).toThrow(`declare: line ${line}: ${problem}`);
  });
});

describe("fuzzing", () => {
  const runs = { seed: 12, numRuns: Number(process.env.NAG_SHIM_FUZZ_RUNS ?? 3000) };
  const samples = [G13ZZF, Z01AAF, Z01ACF, Z01AEF, FIXED_FORM].map((text) => text.match(/\w+|\s+|./g));
  const words = [
    ...new Set(samples.flat()),
    "&",
    "!",
    ";",
    ":",
    "/",
    "**",
    "-",
    "0",
    "constructor",
    "__proto__",
    "sum",
  ];

  it("gives a description whose extents evaluate, or a refusal with a line of the text", () => {
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(fc.constantFrom("", ...words), fc.string({ unit: "binary" })));
    const verdicts = new Set<string>();
    const property = fc.property(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }), (sample, edits) => {
      const text = edits.reduce((all, [at, cut, added]) => all.toSpliced(at % all.length, cut, added), sample).join("");
      try {
        const all = read(text).arguments.flatMap((argument) => [argument, ...(argument.parameters ?? [])]);
        verdicts.add("read");
        return all.every(({ extent = "1" }) => Number.isInteger(evaluate(extent, () => 3)));
      } catch (thrown) {
        verdicts.add("refused");
        return Number(/^declare: line (\d+): [^\n]+$/.exec(thrown.message)?.[1]) <= text.split(/[\r\n\u2028]/).length;
      }
    });
    fc.assert(property, runs);
    expect([...verdicts].sort()).toEqual(["read", "refused"]);
  });

  it("counts drawn extents as BigInt arithmetic does, which also rounds towards zero", () => {
    const [m, n] = [7, -3];
    const operations = { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b };
    const leaf = fc.constantFrom(["m", 7n], ["n", -3n], ["2", 2n], ["5", 5n]);
    /** Operands and operators of one precedence, applied from the left. */
    const chain = (operand, operators) =>
      fc
        .tuple(operand, fc.array(fc.tuple(fc.constantFrom(...operators), operand), { maxLength: 2 }))
        .filter(([, rest]) => rest.every(([operator, [, value]]) => operator !== "/" || value !== 0n))
        .map(([first, rest]) =>
          rest.reduce(([text, a], [op, [more, b]]) => [text + op + more, operations[op](a, b)], first),
        );
    const sum = (operand) => chain(chain(operand, "*/"), "+-");
    const nested = sum(
      fc.oneof(
        leaf,
        leaf,
        sum(leaf).map(([text, value]) => [`(${text})`, value]),
      ),
    );
    const property = fc.property(nested, ([text, value]) => {
      fc.pre(text.length < 40);
      expect(count(`-9999999:${text}`, m, n)).toBe(Math.max(0, Number(value) + 1e7));
    });
    fc.assert(property, { ...runs, numRuns: runs.numRuns / 10 });
  });
});
