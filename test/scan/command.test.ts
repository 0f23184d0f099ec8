import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROUTINES } from "../../compat/description/index.js";
import { scanSources } from "../../native-ref/index.js";
import { nagShim } from "../support/command.js";
import { describeLinux } from "../support/native.js";
import { folderWith } from "../support/scratch.js";
import { SAMPLES } from "./support.js";

/** It allows neither symbolic links nor control characters in names. */
const IS_WINDOWS = process.platform === "win32";

const FIT = "call e02baf(x)\n";

function statuses(files) {
  return Object.fromEntries(scanSources([folderWith(files)]).routines.map(({ routine, status }) => [routine, status]));
}

const scan = (folder, ...args) => nagShim(["scan", ...args], { cwd: folder });

describe("scanSources", () => {
  it("covers every routine of the table under each of its names", () => {
    const source = ROUTINES.flatMap(({ name, longNames }) => [name, ...longNames]).map((name) => `${name}(x);`);
    const expected = Object.fromEntries(ROUTINES.map(({ name }) => [name, "covered"]));
    expect(statuses({ "a.c": source.join("\n") })).toEqual(expected);
  });

  it("covers a name only in the language that has it", () => {
    const files = {
      "a.m": "nag_fit_1dspline_deriv(x); e02bbf(x)",
      "b.f90": "call e02bac(x)",
      "c.c": "e02bac(x); e02bcc_(x);",
    };
    expect(statuses(files)).toEqual({
      e02bc: "covered",
      e02bbf: "not covered",
      e02bac: "not covered",
      e02bcc: "not covered",
    });
  });

  it("lets a definition account for calls in other files only if they can see it", () => {
    const caller = { "a.f90": "call e04ucf(x)" };
    expect(statuses({ ...caller, "b.c": "void e04ucf_() {}" })).toEqual({ e04ucf: "defined in the sources" });
    expect(statuses({ ...caller, "b.c": "static void e04ucf_() {}" })).toEqual({ e04ucf: "not covered" });
  });

  it("knows an array from another file's module", () => {
    expect(statuses({ "a.f90": "use m\ny = nag_work(1)", "m.f90": "module m\nreal nag_work(9)\nend" })).toEqual({});
  });

  it.skipIf(IS_WINDOWS)("reads each file once through links, and reports what it skips", () => {
    const binary = Buffer.from(Array.from({ length: 999 }, (_, i) => (i * 37) % 256));
    const others = { "notes.txt": FIT, ".git/b.f90": FIT, "binary.c": binary, "huge.c": "", "empty.c": "" };
    const folder = folderWith({ "src/a.f90": FIT, ...others });
    truncateSync(join(folder, "huge.c"), 2 ** 24 + 1);
    const links = { "src/up": "..", "src/same.f90": "a.f90", "loop.f": "loop.f", "nowhere.f": "gone.f" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));

    const { files, skipped, routines } = scanSources([folder, join(folder, "src/a.f90")]);
    expect(files.map(({ file }) => file.slice(folder.length))).toEqual(["/empty.c", "/src/a.f90"]);
    expect(routines[0].calls).toHaveLength(1);
    expect(skipped.map(({ file, reason, mayHoldCalls }) => [file.slice(folder.length), reason, mayHoldCalls])).toEqual([
      ["/binary.c", "it is binary", false],
      ["/huge.c", "it is larger than 16 MiB", true],
      ["/loop.f", "it is a link that leads nowhere", false],
      ["/nowhere.f", "it is a link that leads nowhere", false],
    ]);
  });

  describeLinux("odd files", () => {
    it("reads a name in Latin-1, and does not wait on a pipe", () => {
      const folder = folderWith({});
      writeFileSync(Buffer.concat([Buffer.from(folder), Buffer.from("/débit.f90", "latin1")]), FIT);
      spawnSync("mkfifo", [join(folder, "pipe.f")]);
      expect(scanSources([folder])).toMatchObject({
        files: [{ file: join(folder, "débit.f90") }],
        skipped: [{ reason: "it is no regular file" }],
      });
    });
  });

  it("refuses a bare string", () => {
    expect(() => scanSources("src")).toThrow("paths must be an array of strings");
  });
});

describe("nag-shim scan", () => {
  it("prints counts, places and coverage, writes JSON, and exits 1 if a routine is not covered", () => {
    const folder = folderWith({ "weir.m": SAMPLES["weir.m"] });
    const { status, stdout } = scan(folder, "weir.m", "--json", "out.json");
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual([
      "e01ba  1 call     covered",
      "    weir.m:5",
      "e02bb  1 call     covered",
      "    weir.m:6  as nag_fit_1dspline_eval",
      "e04uc  1 call     not covered",
      "    weir.m:8  (passed on)",
      "    Chapter e04: local optimisation.",
      "    Call its Fortran form in your own NAG library with library.declare.",
      "",
      "3 calls of 3 routines in 1 file: 2 covered, 1 not covered.",
      "nag-shim covers 2 of 3 routines needed from the library (66%).",
      "",
    ]);
    const report = JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));
    expect(report).toMatchObject({
      format: "nag-shim-scan",
      version: 1,
      files: [{ file: "weir.m", language: "matlab" }],
    });
    const calls = [{ file: "weir.m", line: 5, name: "e01ba", kind: "call" }];
    expect(report.routines[0]).toEqual({ routine: "e01ba", status: "covered", calls, definitions: [] });
  });

  it.skipIf(IS_WINDOWS)("exits 0 when the rest is the sources' own, and spells out control characters in names", () => {
    const { status, stdout } = scan(folderWith({ "a\x1b[2J\n.f90": `${FIT}call e04ucf\nend\nsubroutine e04ucf` }), ".");
    expect(status).toBe(0);
    expect(stdout).toContain("./a\\u{1b}[2J\\n.f90:4  (the sources' own definition)");
  });

  it.each([
    [["gone"], "cannot scan gone: no such file or folder"],
    [["docs"], "found no Fortran, C, C++ or MATLAB source"],
    [["a.f90", "docs/a.txt"], "coverage is unknown: 1 skipped path may hold calls"],
    [["--json", "a.f90", "."], "a.f90 is named like a source"],
    [["--json", "docs", "."], "cannot write --json docs"],
  ])("exits 2 with one line for %j", (args, message) => {
    const folder = folderWith({ "a.f90": FIT, "docs/a.txt": FIT });
    const { status, stderr } = scan(folder, ...args);
    expect([status, stderr.split("\n").length]).toEqual([2, 2]);
    expect(stderr).toContain(message);
    expect(readFileSync(join(folder, "a.f90"), "utf8")).toBe(FIT);
  });
});
