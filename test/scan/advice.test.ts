import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { DUMMIES, FAMILIES, ROUTINES } from "../../compat/description/index.js";
import { chapterOf } from "../../native-ref/scan/chapters.js";
import { scanSources } from "../../native-ref/scan/index.js";
import { folderWith } from "../support/scratch.js";

const scan = (file, source) => scanSources([folderWith({ [file]: source })]);

describe("a missing routine", () => {
  it.each([
    ["a.f90", "call e04ucf(x)", "e04", undefined, /^Call it .* library.declare, or .* link-flags SOURCE...$/],
    ["a.f90", "y = s22aaf(x)", "s", undefined, /library.declare/],
    ["a.f90", "call nagf_rand_init_repeat(x)", "g05", undefined, /^Call it /],
    ["a.f90", "y = x02acf(x)", "x02", "x02alf", /^Use x02alf, which is covered, or /],
    ["a.f90", "call e02bae(x)", "e02", "e02baf", /^Use e02baf/],
    ["a.c", "e02gbc(x);", "e02", "e02gbf", /its Fortran form/],
    ["a.c", "nag_random_init(x);", undefined, undefined, /link-flags/],
    ["a.cpp", "nagcpp::fit::dim1_spline_eval(x);", "e02", "e02bbf", /declare\.$/],
    ["a.m", "e02baf(x)", "e02", "e02ba", /declare\.$/],
    ["a.f90", "use nag_library, only: dgemm", undefined, undefined, /^Link your own LAPACK/],
  ])("in %s, %s, gets its chapter and a way round", (file, source, chapter, alternative, wayRound) => {
    expect(scan(file, source).routines).toMatchObject([
      { chapter, alternative, wayRound: expect.stringMatching(wayRound) },
    ]);
  });
});

describe("the description", () => {
  it("agrees with the table of chapters", () => {
    for (const { chapter, routines } of FAMILIES) {
      for (const { name, longNames, form } of routines) {
        const names = form === "fl" ? [name, ...longNames] : [name];
        expect(names.map(chapterOf), name).toEqual(names.map(() => chapter));
      }
    }
  });

  it("gives the dummy routines, the Toolbox's names and LAPACK's", () => {
    const aliases = ROUTINES.flatMap(({ aliases = [] }) => aliases);
    const toolbox = FAMILIES.flatMap(({ toolbox }) => (toolbox ? [toolbox.name, ...toolbox.longNames] : []));
    const { routines } = scanSources([
      folderWith({
        "a.f90": [...DUMMIES.keys()].map((name) => `external ${name}\ncall f(${name})`).join("\n"),
        "b.f90": aliases.map((name) => `use nag_library, only: ${name}`).join("\n"),
        "c.m": toolbox.join("\n"),
      }),
    ]);
    expect(routines.filter(({ status }) => status !== "covered")).toEqual([]);
    const found = routines.flatMap(({ calls }) => calls.map(({ name }) => name));
    expect(found.sort()).toEqual([...DUMMIES.keys(), ...aliases, ...toolbox].sort());
  });
});

it.each([
  ['Integer m, n;\nscanf("%*[^\\n]");\nscanf("%ld%ld", &m, &n);', 3],
  ['Nag_Spline s; long seed;\nprintf("%3ld", s.n);', 2],
  ['Integer m;\nprintf("%ld", (long)m);', undefined],
  ['Integer m; long a, seed = 1;\nscanf("%ld", &seed);', undefined],
  ['Integer m;\nscanf("%" NAG_IFMT " %lf", &m, &x); /* "%ld" */', undefined],
  ['int m;\nprintf("%ld", count());', undefined],
])("notes where %j needs 64-bit integers", (source, line) => {
  expect(scan("a.c", source).longFormats?.[0].line).toBe(line);
});

it("expands wildcards on Windows, whose shells do not", () => {
  const folder = folderWith({ "a+.F": "", "b.f": "", "c.f90": "", af: "" });
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  const { files } = scanSources([join(folder, "*.f")]);
  platform.mockRestore();
  expect(files.map(({ file }) => file)).toEqual([join(folder, "a+.F"), join(folder, "b.f")]);
});
