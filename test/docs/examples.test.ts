/**
 * Runs the code in the README and in docs/ against the built package. A ```ts block is a whole program. An ```output
 * block is what the programs since the last heading must print; in docs/porting.md those figures are exact, or SciPy's.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { filesEnding } from "../../scripts/files.js";
import { describeNative } from "../support/native.js";

/** Inside the package, so that its own name resolves. */
const FOLDER = ".cache/docs";
const PAGES = ["README.md", ...filesEnding("docs", ".md")];
const ENDINGS = { ts: "ts", fortran: "f90", c: "c" };

const blocks = PAGES.flatMap((page) =>
  readFileSync(page, "utf8")
    .split(/^##+ /m)
    .flatMap((section, s) => {
      const found = [...section.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({
        language,
        code,
      }));
      const output = found.find(({ language }) => language === "output")?.code;
      return found
        .filter(({ language }) => language in ENDINGS)
        .map(({ language, code }, b) => {
          const ending = code.includes('from "vitest"') ? "test.ts" : ENDINGS[language];
          return { code, output, file: join(FOLDER, `${basename(page, ".md")}-${s}-${b}.${ending}`) };
        });
    }),
);
const ending = (pattern: RegExp) => blocks.filter(({ file }) => pattern.test(file));

const run = (command: string, ...args: string[]) => execFileSync(command, args, { encoding: "utf8", stdio: "pipe" });

const scripts = ending(/\d\.ts$/);
const needsCompilers = ({ code }) => /referenceLibrary\(|\bdiff\(/.test(code);

/** Starting tsx would take longer than most of the programs. */
function expectToRun({ file, code, output }) {
  writeFileSync(`${file}.js`, transformSync(code, { loader: "ts" }).code);
  expect(run(process.execPath, `${file}.js`)).toEqual(output ?? expect.any(String));
}

beforeAll(() => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { file, code } of blocks) writeFileSync(file, code);
});

describe("TypeScript in the docs", () => {
  test("type-checks", () => {
    const flags = [
      "--ignoreConfig",
      "--noEmit",
      "--strict",
      "--skipLibCheck",
      "--module",
      "nodenext",
      "--types",
      "node",
    ];
    expect(
      run(process.execPath, "node_modules/typescript/bin/tsc", ...flags, ...ending(/\.ts$/).map(({ file }) => file)),
    ).toBe("");
  });

  test.each(scripts.filter((script) => !needsCompilers(script)))("$file runs", expectToRun);
});

describeNative("programs in the docs", () => {
  test.each(scripts.filter(needsCompilers))("$file runs", expectToRun);

  test("that are written for vitest pass", () => {
    writeFileSync(join(FOLDER, "vitest.config.js"), `export default { test: { include: ["${FOLDER}/*.test.ts"] } };`);
    const report = run(
      "node_modules/.bin/vitest",
      "run",
      "--root",
      ".",
      "--config",
      join(FOLDER, "vitest.config.js"),
      "--reporter=json",
    );
    expect(JSON.parse(report).testResults.map(({ status }) => status)).toEqual(
      ending(/\.test\.ts$/).map(() => "passed"),
    );
  });

  test.each(ending(/\.(c|f90)$/))("$file prints what its port prints", ({ file, output }) => {
    const flags = run(process.execPath, "dist/node/cli.js", "link-flags").trim().split(" ");
    run(file.endsWith(".c") ? "cc" : "gfortran", file, "-o", `${file}.out`, ...flags);
    expect(run(process.execPath, "dist/node/cli.js", "run", "--", `${file}.out`)).toBe(output);
  });
});

/** The fragments that GitHub gives to a page's headings. */
function anchorsOf(page: string): string[] {
  const headings = [...readFileSync(page, "utf8").matchAll(/^#+ (.+)$/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

test.each(PAGES)("%s links only to files and headings that exist", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file === "" ? page : join(dirname(page), file);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
