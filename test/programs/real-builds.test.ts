/** Programs and build commands as NAG's users have them. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { linkFlags } from "../../native-ref/programs/index.js";
import { execute, nagShim } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { folderWith, saved, scratchFile } from "../support/scratch.js";
import { compile, FIXTURES, run } from "./support.js";

const source = (name: string, ...lines: string[]) => saved(name, `${lines.join("\n")}\n`);

/** Prints 2^-53, which the program keeps in a variable of this type. */
function precision(type = "double precision") {
  return source("p.f90", `${type} eps, x02ajf`, "eps = x02ajf()", "print '(es9.3)', eps", "end");
}
const PRECISION = { status: 0, stdout: "1.110E-16\n", stderr: "" };

function stopsAt(name: string, stdout: string) {
  return { status: 2, stdout, stderr: `nag-shim: the program reached ${name}, which nag-shim does not cover\n` };
}

describeNative("link-flags SOURCE...", () => {
  it("builds Fortran that imports routines that we lack, and stops at the one that is reached", () => {
    const file = join(FIXTURES, "lacking", "model.f90");
    const { status, stdout, stderr } = nagShim(["link-flags", file]);
    expect([status, ...stderr.split("\n")]).toEqual([
      0,
      expect.stringMatching(/stops .*: e04ucf, e04udm, g05caf, g05cbf, g05ddf, g05dyf, g05dzf, nagf_rand_init_repeat$/),
      expect.stringMatching(/your own libraries: dgemm$/),
      "",
    ]);
    const program = compile("gfortran", ["-Wall", ...stdout.trim().split(" "), file]);
    expect(run(program)).toMatchObject({ status: 0, stdout: "-52\n", stderr: "" });
    for (const name of ["e04ucf", "g05ddf", "g05dzf", "g05caf"])
      expect(run(program, name)).toMatchObject(stopsAt(name, "-52\n"));
    expect(run(program, "long")).toMatchObject(stopsAt("nagf_rand_init_repeat", "-52\n"));
  });

  it.each([
    ["cc", "-std=c99", ["nag_opt_init", "g05cbf"]],
    ["g++", "-std=c++11", ["e04jbc", "g05cac"]],
  ])("builds with %s %s what uses their types and constants", (compiler, standard, names) => {
    const file = join(FIXTURES, "lacking", "model.c");
    const notes: string[] = [];
    const flags = linkFlags({ sources: [file], onNote: (note) => notes.push(note) });
    expect(notes[1]).toMatch(
      /: E04_DEFAULT, NE_NOT_A_CODE_OF_OURS, Nag_BoundType, Nag_E04_Opt, Nag_NoBounds, Nag_NoPrint$/,
    );
    const program = compile(compiler, [standard, "-Wall", file, ...flags]);
    expect(run(program)).toMatchObject({ status: 0, stdout: "1\n", stderr: "" });
    for (const name of names) expect(run(program, name)).toMatchObject(stopsAt(name, "1\n"));
  });

  it("leaves a routine to the sources' own definition, even in an archive", () => {
    const main = source("main.f90", "call g05cbf(7)", "end");
    const own = source("own.f90", "subroutine g05cbf(i)", "print '(i0)', i", "end");
    const archive = scratchFile("libown.a");
    execute("ar", ["rc", archive, compile("gfortran", ["-c", own], "own.o")]);
    const program = compile("gfortran", [...linkFlags({ sources: [main, own] }), main, archive]);
    expect(execute(program, []).stdout).toBe("7\n");
  });

  it("says that %ld needs 64-bit integers, unless it has them", () => {
    const file = source("old.c", "#include <nag.h>", 'int main(void) { Integer m; return scanf("%ld", &m); }');
    expect(nagShim(["link-flags", file]).stderr).toMatch(/old.c:2 .*%ld.* --integer 64/);
    expect(nagShim(["link-flags", "--integer", "64", file])).toMatchObject({ status: 0, stderr: "" });
  });

  it("refuses a source that does not exist", () => {
    expect(nagShim(["link-flags", "gone.f"])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("gone.f"),
    });
  });
});

describeNative("a Makefile's own flags", () => {
  it("may keep NAG's libraries, and leave out underscores", () => {
    const own = ["-fno-underscoring", precision(), "-lnag", "-lnag_nag", "-lnagc_nag", "-lnag_mkl"];
    expect(run(compile("gfortran", [...own, ...linkFlags()]))).toMatchObject(PRECISION);
  });

  it("still find a real library of that name", () => {
    const archive = join(folderWith(), "libnag_vl.a");
    execute("ar", ["rc", archive, compile("cc", ["-c", source("l.c", "int g05cac(void) { return 9; }")], "l.o")]);
    const main = source("m.c", "int g05cac(void); int main(void) { return g05cac(); }");
    expect(execute(compile("cc", [...linkFlags(), main, `-L${dirname(archive)}`, "-lnag_vl"]), []).status).toBe(9);
  });

  it("may link statically: a file gets the program's output and our messages", () => {
    const output = scratchFile("results");
    const lines = [`open (9, file='${output}')`, "call x04aaf(1, 9)", "write (9, '(a)') 'before'", "ifail = -1"];
    const file = source("s.f90", ...lines, "call x06aaf(0, ifail)", "write (9, '(i0)') ifail", "end");
    const program = compile("gfortran", ["-static", "-ffree-line-length-none", file, ...linkFlags()]);
    expect(run(program)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(output, "utf8")).toMatch(/^before\n( \*\* .*\n){3}1\n$/);
  });

  describe("that change a width", () => {
    it.each([
      ["-fdefault-integer-8", "--integer 64"],
      ["-finteger-4-integer-8", "--integer 64"],
      ["-freal-8-real-4", "leave it out"],
      ["-fdefault-real-8", "add -fdefault-double-8"],
    ])("are refused by name: %s", (flag, remedy) => {
      const { status, stdout, stderr } = run(compile("gfortran", [flag, "-O2", "-s", precision(), ...linkFlags()]));
      expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(`compiled with ${flag}, .*${remedy}`)]);
    });

    it.each([
      ["gfortran", "no -fdefault-integer-8", () => precision()],
      ["cc", "32-bit headers", () => source("w.c", "#include <nag.h>", "int main(void) { return x06acc() != 1; }")],
    ])("are refused if %s compiles at 32 bits what is linked at 64", (compiler, cause, file) => {
      const object = compile(compiler, ["-c", file(), ...linkFlags()], "p.o");
      const program = compile(compiler, [object, ...linkFlags({ integer: 64 })]);
      expect(execute(program, [])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    });

    it("are seen in debugging information, and may be overruled", () => {
      const object = compile("gfortran", ["-g", "-fdefault-integer-8", "-c", precision()], "p.o");
      const program = compile("gfortran", [object, ...linkFlags()]);
      expect(run(program).stderr).toContain("-fdefault-integer-8");
      const env = { ...process.env, NAG_SHIM_TRUST_WIDTHS: "1" };
      expect(nagShim(["run", program], { env })).toMatchObject(PRECISION);
    });

    it.each([
      ["real", ["-fdefault-real-8"]],
      ["double precision", ["-fdefault-real-8", "-fdefault-double-8"]],
    ])("pass where %s has 8 bytes: %j", (type, flags) => {
      expect(run(compile("gfortran", [...flags, precision(type), ...linkFlags()]))).toMatchObject(PRECISION);
    });
  });
});

describeNative("the headers", () => {
  it.each([32, 64] as const)("give constants, equal to float.h's and limits.h's, at %i bits", (integer) => {
    const file = source(
      "c.c",
      ...["nag", "nagx02", "nagg13", "nagf16", "nagm01", "nagh02", "float", "limits"].map(
        (name) => `#include <${name}.h>`,
      ),
      "static const double tol = 100 * nag_machine_precision, range[] = {X02AKC, x02alc, nag_real_safe_small_number};",
      "int main(void) {",
      "  int same = tol == 50 * DBL_EPSILON && x02ajc == X02AJC && range[0] == DBL_MIN && range[1] == DBL_MAX;",
      `  same &= range[2] == DBL_MIN * (1 + DBL_EPSILON) && X02BBC == ${integer === 32 ? "INT_MAX" : "LONG_MAX"};`,
      '  return printf("%d %" NAG_IFMT, same, nag_max_integer % 10) < 0;',
      "}",
    );
    const program = compile("cc", ["-Wall", "-pedantic", file, ...linkFlags({ integer })]);
    expect(execute(program, []).stdout).toBe("1 7");
  });
});
