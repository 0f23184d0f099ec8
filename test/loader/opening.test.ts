import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { ref } from "../../compat/index.js";
import { loadLibrary, referenceLibrary } from "../../native-ref/loader/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { SetupError } from "../../native-ref/setup-error.js";
import { describeNative, WIDTHS } from "../support/native.js";
import { folderWith } from "../support/scratch.js";
import { mock, mockWithMissingDependency } from "./mocks/index.js";

function expectRefusal(load: () => unknown, message: RegExp) {
  let thrown: unknown;
  try {
    load();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(SetupError);
  expect((thrown as Error).message).toMatch(message);
  expect((thrown as Error).message).not.toContain("\n");
}

const temporaryDirectory = () => folderWith({}, "nag shim ");

describeNative("opening a library", () => {
  describe.each(WIDTHS)("with %i-bit integers", (integer) => {
    it("finds the reference library's identity, width and routines", () => {
      expect(loadLibrary(referenceLibrary({ integer }))).toMatchObject({
        title: `nag-shim reference library (${integer}-bit integers)`,
        integer,
        integerEvidence: "x04aaf",
        mark: "1.0",
        productCode: "REFERENCE",
        present: expect.arrayContaining(["g01kkf", "g01lbf", "g01tac", "e02gbf", "e02baf", "e02bcf", "e02dac"]),
        absent: expect.arrayContaining(["m01caf"]),
      });
    });

    it("could tell the width from any one routine that takes or gives a size", () => {
      const script = `
        import { listInquiries } from "./native-ref/loader/survey/inquiries.ts";
        import { open } from "./native-ref/loader/symbols.ts";
        const handle = open(process.argv[1]);
        console.error(JSON.stringify(listInquiries().flatMap((inquiry) => inquiry.run(handle).width ?? [])));`;
      const args = ["--import", "tsx", "--input-type=module", "-e", script, referenceLibrary({ integer })];
      const { stderr } = spawnSync(process.execPath, args, { cwd: packagePath(), encoding: "utf8" });
      const { present } = loadLibrary(referenceLibrary({ integer }));
      const checking = ROUTINES.filter(({ name, errors }) => present.includes(name) && errors.length > 0)
        .map(({ name }) => name)
        .filter((name) => name !== "e02gbf");
      expect(checking.length).toBeGreaterThan(25);
      const expected = ["x04aaf", "x04abf", "x02bbf", "a00adf", ...checking].map((evidence) => ({ integer, evidence }));
      expect(JSON.parse(stderr)).toEqual(expect.arrayContaining(expected));
    });

    it("tells the width of a library with one FL or one CL routine", () => {
      expect(loadLibrary(mock(["ONE_FL=e02bdf_"], integer))).toMatchObject({ integer, integerEvidence: "e02bdf" });
      expect(loadLibrary(mock(["ONE_CL"], integer))).toMatchObject({ integer, integerEvidence: "e02bdc" });
    });

    it("refuses a stated width that the library contradicts", () => {
      const other = integer === 32 ? 64 : 32;
      const message = new RegExp(`has ${integer}-bit integers, as x04aaf shows, not ${other}-bit`);
      expectRefusal(() => loadLibrary(referenceLibrary({ integer }), { integer: other }), message);
    });
  });

  it("refuses a library that dies when asked for a name, and lives on", () => {
    const path = join(temporaryDirectory(), "names.so");
    const input = "void exit(int); int x04ncc(const char *name) { exit(0); }";
    spawnSync("cc", ["-shared", "-fPIC", "-xc", "-", "-o", path], { input });
    expectRefusal(() => loadLibrary(path, { integer: 32 }), /stops, crashes or hangs when x04nac or x04ncc/);
  });

  it.each(["E02BDF", "e02bdf", "e02bdf__", "nagf_fit_dim1_spline_integ_"])("finds the symbol %s", (symbol) => {
    const { routines, present, absent, title } = loadLibrary(mock([`ONE_FL=${symbol}`]));
    const dint = ref();
    routines.e02bdf(8, new Float64Array(8), [5, 0, 0, 0], dint, ref(0));
    expect([dint.value, present, absent.length, title]).toEqual([5, ["e02bdf"], ROUTINES.length - 1, "libmock.so"]);
    expectRefusal(routines.x02ajf, /libmock.so has no routine x02ajf$/);
  });

  it("opens a path with spaces", () => {
    const path = join(temporaryDirectory(), "a library.so");
    cpSync(mock(["ONE_CL"]), path);
    expect(loadLibrary(path).present).toEqual(["e02bdc"]);
  });

  it("asks for the width when nothing shows it", () => {
    expectRefusal(() => loadLibrary(mock(["NO_INTEGERS"])), /cannot tell whether .* --integer/);
    const { integer, integerEvidence, routines } = loadLibrary(mock(["NO_INTEGERS"]), { integer: 64 });
    expect([integer, integerEvidence, routines.x02ajf()]).toEqual([64, "stated", 0.5]);
    expectRefusal(() => loadLibrary(mock(["NO_INTEGERS"]), { integer: 16 as never }), /must be 32 or 64, but is 16/);
    expectRefusal(() => referenceLibrary({ integer: "64" as never }), /must be 32 or 64, but is "64"/);
  });

  it.each(["exit(0)", "abort()"])("goes on after an inquiry that ends in %s", (ending) => {
    expect(loadLibrary(mock([`BAD_INQUIRIES=${ending}`, "ONE_CL"], 64)).integer).toBe(64);
  });

  it.each(["FL_DETAILS", "CL_DETAILS"])("reads the Mark, product code and vendor library from %s", (macro) => {
    expect(loadLibrary(mock([macro, "ONE_CL"]))).toMatchObject({
      title: "Linux, 64-bit, Some Compiler",
      mark: "30.2",
      productCode: "XXL6I302BL",
      vendorLibrary: "(self-contained)",
    });
  });

  it("waits for a slow licence check as long as the timeout allows, whatever the stated width", () => {
    const path = mock(["LICENCE_QUERY=(usleep(1200000), 0)", "ONE_CL"]);
    const slow = /^the licence check a00acf took more than 1 s in .* allow longer with --timeout/;
    expectRefusal(() => loadLibrary(path, { integer: 32, timeout: 1 }), slow);
    expectRefusal(() => loadLibrary(path, { integer: 32, timeout: 30 }), /finds no valid licence/);
    expectRefusal(() => loadLibrary(path, { timeout: 0 }), /timeout must be more than 0/);
  });

  it("names a call that hangs, and goes on only if the licence and the width are known", () => {
    const hanging = mock(["BAD_INQUIRIES=pause()", "ONE_CL"]);
    expectRefusal(() => loadLibrary(hanging, { integer: 32, timeout: 1 }), /^a00adc took more than 1 s/);
    const licensed = mock(["BAD_INQUIRIES=usleep(1200000)", "LICENCE_QUERY=1", "ONE_CL"]);
    expect(loadLibrary(licensed, { integer: 32, timeout: 1 }).integerEvidence).toBe("stated");
  });

  it.each([[["LICENCE_QUERY=0", "ONE_CL"]], [["UNLICENSED", "ONE_FL=e02bdf_"]], [["UNLICENSED", "ONE_CL"]]])(
    "reports no licence from %j",
    (macros) => {
      expectRefusal(() => loadLibrary(mock(macros), { integer: 32 }), /finds no valid licence; set NAG_KUSARI_FILE/);
    },
  );

  it.each([
    ["a missing file", () => "/no/such/libnag.so", /^\/no\/such\/libnag.so does not exist$/],
    ["a missing bare name", () => "libno_such_nag.so", /does not exist, here or on the library search path/],
    ["no path", () => "", /path of a shared library is needed/],
    ["a directory", () => packagePath("docs", ".."), /is not a shared library: it is not a file/],
    ["a text file", () => packagePath("LICENSE"), /LICENSE is not a shared library that this machine can load/],
    [
      "a missing dependency",
      mockWithMissingDependency,
      /needs libgone.so, which was not found; .*rtl.*LD_LIBRARY_PATH/,
    ],
    ["a missing symbol", () => mock(["NEEDS_SYMBOL"]), /needs the symbol helper, .* BLAS .*libnag_nag.* LD_PRELOAD$/],
    ["a crash on loading", () => mock(["DIES_ON_LOAD"]), /ended at once \(SIGABRT\)/],
    ["an unrelated library", () => "libm.so.6", /libm.so.6 has none of the routines/],
  ])("explains %s", (_, path, message) => {
    expectRefusal(() => loadLibrary(path()), message);
  });

  it("imports without koffi, and asks for it only when a library is loaded", () => {
    const directory = temporaryDirectory();
    for (const part of ["package.json", "dist/node"])
      cpSync(packagePath(part), join(directory, part), { recursive: true });
    const script = `
      import { loadLibrary } from "nag-shim/native-ref";
      try { loadLibrary(process.argv[1]); } catch ({ name, message }) { console.log(name, message); }`;
    const args = ["--input-type=module", "-e", script, mock(["ONE_CL"])];
    const { stdout } = spawnSync(process.execPath, args, { cwd: directory, env: {}, encoding: "utf8" });
    expect(stdout).toMatch(/^SetupError a native library needs .*koffi.*install with: npm install koffi\n$/);
  });
});
