/** The reference library met without the table or the loader: by hand-written koffi calls, and by linked programs. */
import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import koffi from "koffi";
import { describe, expect, it } from "vitest";
import { cachedBuild, shippedSources } from "../../native-ref/programs/toolchain/index.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { expectClose } from "../support/compare.js";
import { describeNative, WIDTHS } from "../support/native.js";

const reals = (...values: number[]) => Float64Array.from(values);
const pointers = (count: number) => new Array(count).fill("void *");

function runner(source: string, integer: 32 | 64) {
  const library = referenceLibrary({ integer });
  const compile = source.endsWith(".c")
    ? ["cc", "-pthread", `-DINTEGER=int${integer}_t`]
    : ["gfortran", "-ffpe-trap=invalid,zero,overflow,underflow", ...(integer === 64 ? ["-fdefault-integer-8"] : [])];
  const commands = [[...compile, source, library, `-Wl,-rpath,${dirname(library)}`, "-o", "caller"]];
  const files = shippedSources("test", "reference");
  const program = join(cachedBuild({ name: "caller", purpose: "a test program", files, commands }), "caller");
  return (mode: string) => spawnSync(program, [mode], { encoding: "utf8" });
}

describeNative("the reference library's ABI", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    const Integer = `int${integer}_t`;
    const integers = (...values: number[]) =>
      integer === 32 ? Int32Array.from(values) : BigInt64Array.from(values, BigInt);
    const load = () => koffi.load(referenceLibrary({ integer }));

    it("g01taf_ takes everything by address, and then the length of a character", () => {
      const [one, x, ivalid, ifail] = [integers(1), reals(0, 0), integers(9, 9), integers(1)];
      const g01taf = load().func("g01taf_", "void", [...pointers(11), "size_t"]);
      g01taf(integers(2), Buffer.from("UC"), one, reals(0.5), one, reals(10), one, reals(2), x, ivalid, ifail, 1);
      expectClose(x, [10, 10 + 2 * 0.6744897501960817], { relative: 2e-16 });
      expect([ivalid, ifail]).toEqual([integers(0, 0), integers(0)]);
    });

    it("e02bcc takes an enum, a Nag_Spline and a NagError", () => {
      const spline = koffi.struct({ n: Integer, lamda: "double *", c: "double *", init1: Integer, init2: Integer });
      const e02bcc = load().func("e02bcc", "void", ["int", "double", "double *", koffi.pointer(spline), "void *"]);
      const cube = { n: 8, lamda: reals(0, 0, 0, 0, 1, 1, 1, 1), c: reals(0, 0, 0, 1), init1: 0, init2: 0 };
      const [s, fail] = [reals(0, 0, 0, 0), Buffer.alloc(552)];
      e02bcc(1105, 0.5, s, cube, fail);
      expect([s, fail.readInt32LE(0)]).toEqual([reals(0.125, 0.75, 3, 6), 0]);
      e02bcc(0, 0.5, s, cube, fail);
      expect([fail.readInt32LE(0), fail.toString("latin1", 8, 22)]).toEqual([70, "NE_BAD_PARAM:\n"]);
    });

    it("prints NAG's frame in its place, and stops on a hard failure", () => {
      const frame = (outcome: string) =>
        " ** ncap7 is 7, but it must be at least 8.\n" +
        ` ** ABNORMAL EXIT from NAG Library routine e02bdf: IFAIL =     1\n ** NAG ${outcome}\n`;
      const [soft, hard] = [frame("soft failure - control returned"), frame("hard failure - execution terminated")];
      expect(runner("caller.f90", integer)("modes")).toMatchObject({
        stdout: `quiet 1\n${soft}noisy 1\nsilenced 1\n${hard}`,
        stderr: "",
        status: 1,
      });
    });

    it("springs no floating-point trap and leaves no flag, but lets monit's own traps spring", () => {
      const run = runner("caller.f90", integer);
      expect(run("traps")).toMatchObject({ stdout: "3 1 0 0\n", stderr: "", status: 0 });
      expect(run("monit").signal).toBe("SIGFPE");
    });

    it("honours print, handler and a null fail", () => {
      const message = "NE_INT:\n  x06aac: num is 0, but it must be at least 1.\n";
      const { stdout, stderr, status } = runner("caller.c", integer)("modes");
      expect([stdout, stderr, status]).toEqual(["handled 7004 in x06aac\n", message + message, 1]);
    });

    it("keeps the errors of concurrent threads apart", () => {
      expect(runner("caller.c", integer)("threads")).toMatchObject({ stdout: "0 wrong\n", status: 0 });
    });

    it("calls its own FL routines through the dynamic symbols", () => {
      expect(runner("caller.c", integer)("interposed").stdout).toBe("77\n");
    });
  });
});
