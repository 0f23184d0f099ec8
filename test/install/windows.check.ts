/** The commands in Node for Windows, under Wine, with a DLL from mingw. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { WineProject } from "./wine.js";

const project = new WineProject();
const LIBRARY = "NAG & co\\bin\\mock_nag.dll";
const RUNTIME = ["NAG & co/rtl/bin"];

/** The integral of x² over [0, 2] is 8/3, and the library's midpoint rule gives 2. */
const PORT = `import { d01bdf, ref, x02bhf } from "nag-shim/compat";
import { m01ca } from "nag-shim/toolbox";
const result = ref();
d01bdf((x) => x * x, 0, 2, 0, 1e-6, result, ref());
console.log(JSON.stringify([result.value, [...m01ca([2, 3, 1], 1, "D")[0]], x02bhf(), ...process.argv.slice(2)]));
`;

const printed = (...words: string[]) => `${JSON.stringify([2, [3, 2, 1], 2, ...words])}\n`;
const native = (...command: string[]) => project.nagShim(["native", "--lib", LIBRARY, "--", ...command], RUNTIME);

beforeAll(async () => {
  await project.install();
  for (const folder of ["bin", "rtl/bin"]) mkdirSync(project.path("NAG & co", folder), { recursive: true });
  const compile = (...args: string[]) =>
    project.run("x86_64-w64-mingw32-gcc", ["-shared", resolve("test/install/windows-library.c"), ...args]);
  compile("-DRUNTIME", "-o", "NAG & co/rtl/bin/mock_rtl.dll");
  compile("NAG & co/rtl/bin/mock_rtl.dll", "-o", "NAG & co/bin/mock_nag.dll");
  project.write("port.js", PORT);
});
afterAll(() => project.remove());

test("scan reads a folder of CRLF sources", () => {
  mkdirSync(project.path("old code"));
  project.write("old code/MAIN.FOR", "      CALL E02BAF(M)\r\n      CALL G05SAF(N)\r\n      END\r\n");
  const { status, stdout } = project.nagShim(["scan", "old code"]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/e02baf.*g05saf|g05saf.*e02baf/s)]);
  expect(stdout).toContain("old code\\MAIN.FOR");
});

test("replay repeats a trace from Linux", () => {
  cpSync("test/programs/fixtures/format-1-64.trace", project.path("old.trace"));
  const { status, stdout, stderr } = project.nagShim(["replay", "old.trace", "--json", "replay.json"]);
  expect(status, stdout + stderr).toBe(0);
  expect(JSON.parse(readFileSync(project.path("replay.json"), "utf8")).result).toBe("agree");
});

test("verify follows a trace from Linux, reads what PowerShell saved, and names the line of a slip", () => {
  const [cli, examples] = ["dist/node/cli.js", "examples/native"].map((path) => `node_modules/nag-shim/${path}`);
  project.run("sh", ["-c", `gfortran ${examples}/reservoir.f90 $(node ${cli} link-flags) -o reservoir`]);
  const output = project.run("node", [cli, "run", "--out", "reservoir.trace", "--", "./reservoir"]);
  writeFileSync(project.path("reservoir.txt"), `\ufeff${output.replaceAll("\n", "\r\n")}`, "utf16le");
  const { code } = transformSync(readFileSync(project.path(examples, "reservoir.ts"), "utf8"), { loader: "ts" });
  const verify = (text: string) => {
    project.write("my port.js", text);
    const flags = ["--output", "reservoir.txt", "--strict"];
    return project.nagShim(["verify", "reservoir.trace", ...flags, "--", "node", "my port.js"]);
  };
  const right = verify(code);
  expect([right.status, right.stdout], right.stderr).toEqual([0, expect.stringMatching(/Volume when full.*Passed\./s)]);
  const wrong = verify(code.replace("[17, 0]", "[0, 17]"));
  const line = code.split("\n").findIndex((text) => text.includes("[17, 0]")) + 1;
  expect([wrong.status, wrong.stdout]).toEqual([1, expect.stringContaining(`  my port.js:${line}\n`)]);
});

test("a missing dependency is explained", () => {
  const { status, stderr } = project.nagShim(["diff", "--lib", LIBRARY]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^nag-shim: .*a DLL that it needs.*rtl\\bin\) to PATH.*\n$/),
  ]);
});

test("diff names the library, reads CRLF, calls a crash a crash, and gives a command that cmd.exe can run", () => {
  const routines = ["m01caf", "x02ajf", "x02akf"].flatMap((name) => ["--routine", name]);
  const run = project.nagShim(["diff", "--lib", LIBRARY, ...routines, "--cases", "20", "--json", "diff.json"], RUNTIME);
  expect(run.status, run.stdout + run.stderr).toBe(1);
  expect(run.stdout).toContain("Mark 30.2, product XXW6I302EL, vendor library (self-contained)");
  const report = JSON.parse(readFileSync(project.path("diff.json"), "utf8"));
  expect(report.routines.map(({ routine, kinds }) => [routine, kinds])).toEqual([
    ["m01caf", {}],
    ["x02ajf", {}],
    ["x02akf", { crash: 1 }],
  ]);
  const conduct = report.open.filter(({ question }) => /message-unit|ifail-modes/.test(question));
  expect(conduct.flatMap(({ probes }) => probes.map(({ same }) => same))).toEqual([true, true, true]);

  const { replay } = report.routines[2].examples[0];
  project.write("again.cmd", `@${replay.replace("nag-shim", "node node_modules\\nag-shim\\dist\\node\\cli.js")}\r\n`);
  expect(project.wine(["cmd", "/c", "again.cmd"], RUNTIME).stdout).toContain("crashed with an access violation");
});

test("native answers callbacks and Toolbox forms, and its arguments stay text", () => {
  const words = ["a b", 'say "hi" & exit 9', "%PATH%", "C:\\dir\\", "", "größe^"];
  const { status, stdout, stderr } = native("node", "port.js", ...words);
  expect([status, stdout], stderr).toEqual([0, printed(...words)]);
  expect(stderr).toMatch(/Windows mock; Mark 30.2.*: d01bdf, m01caf\n.*lacks them: x02bhf\n$/);
});

// Wine 8 cannot run esbuild, and so neither tsx nor vitest.
test("native starts npx, which is a batch file", () => {
  mkdirSync(project.path("node_modules/.bin"));
  project.write("node_modules/.bin/port.cmd", "@node port.js %*\r\n");
  const { status, stdout, stderr } = native("npx", "port.cmd", "a b");
  expect([status, stdout], stderr).toEqual([0, printed("a b")]);
});

test("native starts other batch files, and refuses text that cmd.exe would act on", () => {
  project.write("my port.cmd", "@node port.js %*\r\n");
  expect(native("my port", "a & b", "c").stdout).toBe(printed("a & b", "c"));
  const { status, stderr } = native("my port", "%PATH%");
  expect([status, stderr]).toEqual([2, expect.stringContaining('cmd.exe would act on the "%"')]);
});
