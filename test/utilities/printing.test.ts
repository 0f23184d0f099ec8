/** x04ba, x04ca, x04cb and a00aa. NAG's own printed matrices are among the published calls. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { cField } from "../../compat/families/x04/c-field.js";
import { fortranField } from "../../compat/families/x04/fortran-field.js";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { type Matrix, table } from "../linear/matrices.js";
import { GAP, input, only, status, succeeds, written } from "../linear/stored.js";
import { golden } from "../support/golden.js";
import { folderWith } from "../support/scratch.js";

afterEach(() => {
  vi.restoreAllMocks();
  nag.x04abf(1, 6);
});

const formats = golden("utilities/formats");

test.each(Object.entries(formats.fortran))("%s prints as gfortran does", (form, texts) => {
  expect(formats.values.map((value) => fortranField(form).print(Number(value)))).toEqual(texts);
});

test.each(Object.entries(formats.c))("%s prints as printf does", (form, texts) => {
  expect(formats.values.map((value) => cField(form).print(Number(value)))).toEqual(texts);
});

const DEFAULTS = {
  matrix: "G",
  diag: " ",
  form: "F4.0",
  title: "",
  labrow: "I",
  rlabs: [],
  labcol: "I",
  clabs: [],
  ncols: 80,
  indent: 0,
};

function argumentsFor(a: Matrix, changes = {}) {
  const { matrix, diag, ...rest } = { ...DEFAULTS, ...changes };
  return [matrix, diag, a.length, a[0].length, ...input(a).pair, ...Object.values(rest)];
}

const lines = (a: Matrix, changes = {}) =>
  written(() => succeeds("x04cbf", ...argumentsFor(a, changes)))
    .split("\n")
    .slice(0, -1);
const COUNTING = table(2, 3, (i, j) => 10 * i + j + 11);
const BARE = { labrow: "N", labcol: "N" };

describe("the layout", () => {
  test.each([
    [[0, 1, -0.001], "    0.0000  1.0000 -0.0010"],
    [[0, 1.5], "       0.0000     1.5000"],
    [[-9999.9999], "   -9999.9999"],
    [[1e4], "     1.0000E+04"],
    [[1, 9e-4], "     1.0000E+00   9.0000E-04"],
    [[0.5, NaN], "     5.0000E-01          NaN"],
  ])("the automatic format for %j", (row, line) => {
    expect(lines([row], { ...BARE, form: " " })).toEqual([line]);
  });

  test("a triangle's other elements are not read, even to choose the format", () => {
    const a = only(
      table(2, 3, () => 0.5),
      (i, j) => i < j,
    );
    expect(lines(a, { matrix: "upper", diag: "unit", form: "", labcol: "N" })).toEqual([
      " 1   1.0000  0.5000  0.5000",
      " 2           1.0000  0.5000",
    ]);
    expect(
      lines(
        only(COUNTING, (i, j) => i > j),
        { matrix: "L", diag: "B" },
      ),
    ).toEqual(["      1   2   3", " 1", " 2  21."]);
  });

  test("columns that do not fit go in further blocks, and each line is indented", () => {
    expect(lines(COUNTING, { title: "A long title  ", ncols: 13, indent: 2 })).toEqual([
      ...["   A long titl", "   e", "        1   2", "   1  11. 12.", "   2  21. 22."],
      ...[" ", "        3", "   1  13.", "   2  23."],
    ]);
  });

  test("ncols and indent out of range mean 80 and 0", () => {
    const wide = table(1, 30, () => 1);
    for (const [ncols, indent] of [
      [0, -1],
      [133, 81],
    ])
      expect(lines(wide, { ncols, indent })).toEqual(lines(wide));
    expect(lines(wide)[1]).toHaveLength(3 + 19 * 4);
  });

  test("labels are right-aligned, and a column's is cut to its field", () => {
    const labels = { labrow: "C", rlabs: ["a    ", "bcd  ", "unused"], labcol: "C", clabs: ["x ", "longer", ""] };
    expect(lines(COUNTING, labels)).toEqual(["        xlong", "   a  11. 12. 13.", " bcd  21. 22. 23."]);
    expect(lines([[1, 2]], { labrow: "N", rlabs: " ", labcol: "C", clabs: "xy" })).toEqual([
      "     x   y",
      "    1.  2.",
    ]);
    expect(lines(table(10, 1, () => 0)).slice(-2)).toEqual(["  9   0.", " 10   0."]);
  });

  test("MATLAB's long rows are continued, and * keeps every digit", () => {
    expect(lines([COUNTING[0]], { form: "matlab(F4.0)", title: "A", ncols: 14 })).toEqual([
      " A = [",
      "   11. 12. ...",
      "   13.;",
      "     ];",
    ]);
    const values = [0.1 + 0.2, -Number.MAX_VALUE, 5e-324];
    expect(
      lines([values], { ...BARE, form: "*" })[0]
        .trim()
        .split(/ +/)
        .map(Number),
    ).toEqual(values);
  });

  test("with no rows or columns only the title is printed", () => {
    expect(written(() => succeeds("x04caf", "G", " ", 0, 3, [], 0, " Empty"))).toBe("  Empty\n");
    expect(written(() => succeeds("x04caf", "G", " ", 3, -1, [], 3, "  "))).toBe("");
  });

  test("a long matrix loses no line", () => {
    expect(
      lines(
        table(10_003, 1, (i) => i),
        { ...BARE, form: "F8.0" },
      ).map(Number),
    ).toEqual(table(1, 10_003, (_, j) => j)[0]);
  });
});

describe("the C forms", () => {
  const start = (rowMajor: boolean) => [
    ...[rowMajor ? nag.Nag_RowMajor : nag.Nag_ColMajor, nag.Nag_LowerMatrix, nag.Nag_NonUnitDiag, 2, 2],
    ...input(
      [
        [0.6995, GAP],
        [0.7769, 1.4239],
      ],
      rowMajor,
    ).pair,
  ];
  // From the published results of f07fjc.
  const TEXT = " Inverse\n            1          2\n 1      0.6995\n 2      0.7769     1.4239\n";

  test.each([true, false])(
    "end each heading one place early, and write to standard output (by rows: %s)",
    (rowMajor) => {
      nag.x04abf(1, -1);
      expect(written(() => succeeds("x04cac", ...start(rowMajor), "Inverse", null))).toBe(TEXT);
      const rest = [null, nag.Nag_NoLabels, null, nag.Nag_NoLabels, null, 0, 0, null];
      expect(written(() => succeeds("x04cbc", ...start(rowMajor), "%9.1e", ...rest))).toBe(
        "    7.0e-01\n    7.8e-01  1.4e+00\n",
      );
      expect(status("x04cbc", ...start(rowMajor), "%9d", ...rest)).toBe("NE_INVALID_FORMAT");
    },
  );

  test("append to outfile, or say why they cannot", () => {
    const folder = folderWith();
    const file = join(folder, "out.txt");
    writeFileSync(file, "kept\n");
    expect(written(() => succeeds("x04cac", ...start(true), "Inverse", file))).toBe("");
    expect(status("x04cac", ...start(true), "Inverse", folder)).toBe("NE_NOT_APPEND_FILE");
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect(status("x04cac", ...start(true), "Inverse", file)).toBe("NE_NOT_APPEND_FILE");
    expect(readFileSync(file, "utf8")).toBe(`kept\n${TEXT}`);
  });
});

test.each([
  [1, { matrix: "X", diag: "X" }],
  [2, { matrix: "L", diag: "X" }],
  [4, { form: `F8.2${" ".repeat(80)})` }],
  [5, { form: "I5" }],
  [5, { form: "F0.2" }],
  [5, { form: "F81.2" }],
  [5, { form: "%8.2f" }],
  [6, { labcol: "X" }],
  [7, { ncols: 8, indent: 2 }],
])("x04cbf gives %i for %j, and prints nothing", (code, changes) => {
  expect(
    written(() => expect(status("x04cbf", ...argumentsFor(COUNTING, { title: "T", ...changes }))).toBe(code)),
  ).toBe("");
});

test("too small a leading dimension is 3", () => {
  expect(status("x04caf", "G", " ", 2, 1, [], 1, "")).toBe(3);
  expect(status("x04cac", nag.Nag_RowMajor, nag.Nag_GeneralMatrix, 0, 1, 2, [], 1, "", null)).toBe("NE_INT_2");
});

test("the FL and Toolbox forms follow the advisory unit", () => {
  nag.x04abf(1, 9);
  expect(written(() => toolbox.x04ca("G", " ", [[0.5]], "T"), 9)).toBe(" T\n          1\n 1   0.5000\n");
  expect(written(nag.a00aaf, 9)).toBe(written(nag.a00aac));
});

test("a00aaf has NAG's shape, but names this library", () => {
  const text = written(nag.a00aaf);
  expect(text.split("\n").map((line) => (line.includes(":") ? line.indexOf(":") + 1 : line.slice(0, 4)))).toEqual([
    " ***",
    " ",
    22,
    22,
    22,
    22,
    " ",
    " ***",
    "",
  ]);
  expect([text.includes("nag-shim"), text.includes("NAG")]).toEqual([true, false]);
});

test("x04baf drops trailing blanks, but a blank line keeps one, on the console too", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  for (const [unit, line] of [
    [6, " 100%d  "],
    [6, "   "],
    [-1, "silent"],
    [6, ""],
  ] as const)
    nag.x04baf(unit, line);
  expect(log.mock.calls).toEqual([[" 100%d"], [" "], [" "]]);
  expect(written(() => nag.x04bac(12, "line "), 12)).toBe("line\n");
});
