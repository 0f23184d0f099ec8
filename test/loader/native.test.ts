/** `nag-shim native`, on ports in a project of their own. The mock's answers are wrong on purpose, so that they show. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { referenceLibrary } from "../../native-ref/loader/index.js";
import { packagePath } from "../../native-ref/package-path.js";
import { CLI } from "../support/command.js";
import { describeNative } from "../support/native.js";
import { folderWith } from "../support/scratch.js";
import { mock } from "./mocks/index.js";

/** The integral of 3x over [0, 1] is 1.5. The mock gives c[0], which is 0. */
const INTEGRAL = `import * as nag from "nag-shim/compat";
const lamda = [0, 0, 0, 0, 1, 1, 1, 1], c = [0, 1, 2, 3, 0, 0, 0, 0];
function integral(routine = nag.e02bdf) { const dint = nag.ref(); routine(8, lamda, c, dint, nag.ref(0)); return dint.value; }
`;

const FILES = {
  "package.json": '{ "type": "module" }',
  "port.js": `${INTEGRAL}
    import { e02bd } from "nag-shim/toolbox";
    console.log(integral(), integral(nag.nagf_fit_dim1_spline_integ), e02bd(lamda, c)[0], nag.x02bhf(), nag.e02bdf.name);
    console.log(JSON.stringify(process.argv.slice(2)));
    process.exitCode = 3;`,
  "family.js": `${INTEGRAL}
    import { execFileSync } from "node:child_process";
    import { isMainThread, Worker } from "node:worker_threads";
    console.log(integral());
    if (isMainThread && !process.argv[2]) {
      execFileSync(process.execPath, ["family.js", "child"], { stdio: "inherit", env: { ...process.env, NODE_OPTIONS: "" } });
      new Worker("./family.js");
    }`,
  "commonjs/package.json": "{}",
  "commonjs/port.ts": `${INTEGRAL} const value: number = integral(); console.log(value);`,
  "port.test.js": `${INTEGRAL}
    import { e02bb, nag_issue_warnings } from "nag-shim/toolbox";
    import { expect, test } from "vitest";
    test("errors belong to this copy of compat", () => {
      const printed = [];
      nag.setUnitWriter(6, (text) => printed.push(text));
      expect(() => nag.e02bbf(8, lamda, c, 2, [0], nag.ref(0))).toThrow(nag.NagHardFailure);
      expect(printed).toEqual([expect.stringContaining("The library reports")]);
      expect(() => e02bb(lamda, c, 2)).toThrow(expect.objectContaining({ identifier: "NAG:error_p1" }));
    });`,
  "units.js": `${INTEGRAL}
    nag.x04aaf(1, 7);
    nag.setUnitWriter(7, (text) => console.log(/routine (\\w+)/.exec(text)[1]));
    nag.e02bdf(7, lamda, c, [0], [-1]);
    nag.s14abf(-1, [-1]);`,
  "tools.js": `${INTEGRAL}
    import { compareCall, loadLibrary } from "nag-shim/native-ref";
    console.log(integral(), compareCall(loadLibrary(process.argv[2]), "e02bdf", { ncap7: 8, lamda, c }).agrees);`,
  "stop.js": 'import { x02bhf } from "nag-shim/compat"; x02bhf(); console.log("not reached");',
  "waiting.js": `${INTEGRAL} console.log(integral()); setInterval(() => {}, 1000);`,
};

describeNative("nag-shim native", () => {
  const project = folderWith(FILES, "nag shim port ");
  const temporary = join(project, "tmp");
  const options = { cwd: project, encoding: "utf8", env: { PATH: process.env.PATH, TMPDIR: temporary } } as const;
  const wrong = () => mock(["ONE_FL=e02bdf_"], 64);
  const line = (library, command) => [CLI, "native", "--lib", library, "--", ...command];
  const native = (library, ...command) => spawnSync(process.execPath, line(library, command), options);

  // The project has its own copy of the package, linked from outside node_modules, which vitest therefore transforms.
  beforeAll(() => {
    for (const folder of ["tmp", "node_modules/.bin"]) mkdirSync(join(project, folder), { recursive: true });
    for (const part of ["package.json", "dist/node"])
      cpSync(packagePath(part), join(project, "copy", part), { recursive: true });
    symlinkSync(join(project, "copy"), join(project, "node_modules/nag-shim"));
    for (const name of ["koffi", "vitest", ".bin/vitest", ".bin/tsx"])
      symlinkSync(packagePath("node_modules", name), join(project, "node_modules", name));
  });

  it("answers short names, long names and Toolbox forms, and names what stays ours", () => {
    const words = ["a b", "$HOME", "*", '"; exit 9', "--lib", ""];
    const { status, stdout, stderr } = native(wrong(), "node", "port.js", ...words);
    expect([status, stdout]).toEqual([3, `0 0 0 2 e02bdf\n${JSON.stringify(words)}\n`]);
    expect(stderr).toBe(
      "nag-shim: answered by the library (libmock.so; 64-bit Integer): e02bdf\n" +
        "nag-shim: answered by nag-shim, since the library lacks them: x02bhf\n",
    );
    expect(readdirSync(temporary)).toEqual([]);
    expect(spawnSync("node", ["port.js"], options).stdout).toBe("1.5 1.5 1.5 2 e02bdf\n[]\n");
  });

  it("reaches child processes and workers", () => {
    expect(native(wrong(), "node", "family.js").stdout).toBe("0\n0\n0\n");
  });

  it("reaches a CommonJS port under npx tsx", () => {
    expect(native(wrong(), "npx", "tsx", "commonjs/port.ts").stdout).toBe("0\n");
  });

  it("reaches tests under vitest, and reports errors through their copy of compat", () => {
    const { status, stdout, stderr } = native(referenceLibrary(), "npx", "vitest", "run");
    expect(status, stdout + stderr).toBe(0);
    expect(stderr).toMatch(/answered by the library \(.*; Mark 1.0, product REFERENCE; 32-bit Integer\): e02bbf\n$/);
  });

  it("sends the messages of both sides to the unit that the port chose", () => {
    expect(native(referenceLibrary(), "node", "units.js").stdout).toBe("e02bdf\ns14abf\n");
  });

  it("does not let our own tools compare the library with itself", () => {
    expect(native(wrong(), "node", "tools.js", wrong()).stdout).toBe("0 false\n");
  });

  it("says when the library answered nothing", () => {
    const bundle = { absWorkingDir: project, bundle: true, platform: "node", format: "esm" } as const;
    buildSync({ ...bundle, entryPoints: ["port.js"], outfile: "bundle.js" });
    const bundled = native(wrong(), "node", "bundle.js");
    expect(bundled.stdout).toMatch(/^1.5 1.5 1.5/);
    expect(bundled.stderr).toMatch(/^nag-shim: warning: nothing was intercepted: .* a bundled copy/);
    expect(native(wrong(), "node", "stop.js").stderr).toMatch(/lacks them: x02bhf\n.*the library answered no call/);
  });

  it("says when the library ended a process, even with status 0", () => {
    const { stdout, stderr } = native(mock(["ONE_CL", "STOPS"]), "node", "stop.js");
    expect([stdout, stderr]).toEqual(["", expect.stringMatching(/warning: a process ended during a call of x02bhf/)]);
  });

  it("passes a signal on, and still reports", async () => {
    const child = spawn(process.execPath, line(wrong(), ["node", "waiting.js"]), options);
    await once(child.stdout, "data");
    child.kill("SIGTERM");
    const [said, [, signal]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([signal, said.join("")]).toEqual(["SIGTERM", expect.stringMatching(/e02bdf\n.*node was ended by SIGTERM/)]);
  });

  it.each([
    [() => "/no/libnag.so", "node", /\/no\/libnag.so does not exist/],
    [() => "libm.so.6", "node", /has none of the routines/],
    [wrong, "port.js", /cannot start port.js: no such program; put node or npx tsx before it/],
  ])("exits 2 with one line when it cannot run (%#)", (library, program, message) => {
    const { status, stderr } = native(library(), program);
    expect([status, stderr.split("\n")]).toEqual([2, [expect.stringMatching(message), ""]]);
  });
});
