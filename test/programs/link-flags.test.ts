import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { DUMMIES, ROUTINES } from "../../compat/description/index.js";
import { linkFlags, recordProgram, runProgram } from "../../native-ref/programs/index.js";
import { execute, nagShim } from "../support/command.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { saved, scratchFile } from "../support/scratch.js";
import { compile, FIXTURES, linked, run } from "./support.js";

const HEADERS = ["nag", "nag_stdlib", "nag_types", "nagg01", "nage01", "nage02", "nagx02", "nagx04", "nagmk26"];

/** Valid C89 and C++. */
const CALLER = `${HEADERS.map((name) => `#include <${name}.h>`).join("\n")}
#include <math.h>
int main(int argc, char **argv) {
  Nag_TailProbability tail = Nag_UpperTail;
  double p = 0.025, mean = 100, sd = 15, *x = NAG_ALLOC(MAX(1, MIN(argc, 2)), double);
  Integer ivalid;
  NagError fail;
  INIT_FAIL(fail);
  nag_deviates_normal_vector(1, &tail, 1, &p, 1, &mean, 1, &sd, x, &ivalid, &fail);
  printf("%.8f %" NAG_IFMT " %d %d %.0f", x[0], ivalid, fail.code, (int)sizeof(Integer), log(X02AJC) / log(2.0));
  NAG_FREE(x);
  return x != NULL || NAG_ALLOC(-argc, double) != NULL || !argv;
}
`;

const FORTRAN_CALLER = `      PROGRAM P
      DOUBLE PRECISION NAGF_MACHINE_PRECISION
      INTEGER X02BBF
      PRINT '(I1,L2,I4)', KIND(1), X02BBF().EQ.HUGE(1),
     +  EXPONENT(NAGF_MACHINE_PRECISION())
      END
`;

describeNative("link-flags", () => {
  describe.each(WIDTHS)("at %i bits", (integer) => {
    const flags = nagShim(["link-flags", "--integer", `${integer}`])
      .stdout.trim()
      .split(" ");
    const strict = ["-Wall", "-Wextra", "-pedantic", "-Wl,--as-needed"];
    const printed = `129.39945977 0 0 ${integer / 8} -53`;

    it.each([
      ["cc", "before", (file: string) => ["-std=c89", ...flags, file]],
      ["cc", "on both sides of", (file: string) => ["-O2", ...flags, file, ...flags]],
      ["g++", "after", (file: string) => [file, ...flags]],
    ])("%s takes them %s the source, without a warning (value from mpmath)", (compiler, _, order) => {
      const program = compile(compiler, [...strict, ...order(saved("caller.c", CALLER))]);
      expect(run(program)).toMatchObject({ status: 0, stdout: printed, stderr: "" });
    });

    it("gfortran takes them in separate steps, and gets default integers of that width", () => {
      const object = compile("gfortran", [...strict, ...flags, "-c", saved("caller.f", FORTRAN_CALLER)], "caller.o");
      expect(run(compile("gfortran", [...strict, ...flags, object])).stdout).toBe(`${integer / 8} T -52\n`);
    });

    it("C++ may pass references, declare routines itself, and throw from monit (the spline 3x)", () => {
      const program = compile("g++", [...strict, "-O2", join(FIXTURES, "references.cpp"), ...flags]);
      expect(run(program)).toMatchObject({ status: 0, stdout: "0.75 1.5 3 1.5\n2 1 2 6\n3\n20 caught, 0 leaked\n" });
    });

    it("the module takes array elements, matrices and long names (a cubic fitted exactly)", () => {
      const { stdout } = run(linked("habits.f90", integer), "elements");
      expect(stdout).toBe(` 15.6250  1.9600 -1.9600 ${integer / 8} T\n`);
    });
  });

  it("defines every short and long name of the table, and no other symbol", () => {
    const directory = linkFlags().find((flag) => flag.startsWith("-L"));
    const listing = execute("nm", ["--defined-only", "--extern-only", join(`${directory?.slice(2)}`, "nagshim.o")]);
    const names = ROUTINES.flatMap(({ name, longNames, form }) =>
      [name, ...longNames].flatMap((each) => (form === "fl" ? [each, `${each}_`] : each)),
    ).concat([...DUMMIES.keys()].flatMap((name) => [name, `${name}_`]));
    // The compiler's own names have dots, and so cannot clash with a program's.
    expect(listing.stdout.match(/(?<= )\w+$/gm)?.sort()).toEqual(names.sort());
  });

  it("allows a caller's own prototypes, a private routine with a NAG name, and a static link", () => {
    const program = compile("cc", [...linkFlags(), join(FIXTURES, "own-prototypes.c"), "-static"]);
    expect(run(program)).toMatchObject({ status: 0, stdout: "2 3 0.25\n" });
  });

  it.each(["char", "const char"])("takes a handler whose strings are %s *", (type) => {
    const text = `#include <nag.h>
static void NAG_CALL handler(${type} *message, int code, ${type} *name) { printf("%s %d %.3s", name, !code, message); }
int main(void) { static NagError fail; fail.handler = handler; x06aac(0, &fail); return 0; }
`;
    const program = compile("cc", ["-std=c11", "-Wall", "-Wstrict-prototypes", saved("h.c", text), ...linkFlags()]);
    expect(run(program).stdout).toBe("x06aac 0 NE_");
  });

  it("needs only cc for a C program", () => {
    const PATH = scratchFile("bin");
    mkdirSync(PATH);
    for (const tool of ["cc", "as", "ld"]) {
      symlinkSync(execute("sh", ["-c", `command -v ${tool}`]).stdout.trim(), join(PATH, tool));
    }
    const { status, stdout } = nagShim(["link-flags"], { env: { ...process.env, PATH } });
    expect([status, stdout.includes("module")]).toEqual([0, false]);
    expect(run(compile("cc", [saved("caller.c", CALLER), ...stdout.trim().split(" ")])).status).toBe(0);
  });

  it("names the missing compiler", () => {
    const { status, stderr } = nagShim(["link-flags"], { env: { PATH: "/nonexistent" } });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^nag-shim: .*cc not found.*install.*\n$/)]);
  });
});

it("says that Linux is the target on another system", async () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  const refusal = /need 64-bit Linux, and this is darwin/;
  expect(() => linkFlags()).toThrow(refusal);
  await expect(runProgram(["true"])).rejects.toThrow(refusal);
  await expect(recordProgram(["true"], { out: scratchFile("trace") })).rejects.toThrow(refusal);
  platform.mockRestore();
});
