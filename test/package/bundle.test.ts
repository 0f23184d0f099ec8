/** Bundles the built package as an application would, and looks at what is left. */
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../compat/description/index.js";
import { filesEnding } from "../../scripts/files.js";
import { folderWith } from "../support/scratch.js";

/** The kernels that each main family brings along, besides the elementary functions. */
const MAIN = {
  g01kk: ["gamma"],
  g01ta: ["normal"],
  g01lb: ["density", "matrix"],
  e02gb: ["l1"],
  e02ba: ["band"],
  e02da: ["band"],
  e02bc: [],
};

const KERNELS = filesEnding("src", ".generated.ts")
  .map((path) => ({
    name: basename(path, ".generated.ts"),
    base64: readFileSync(path, "utf8").match(/WASM: string = "(.*)"/)?.[1],
  }))
  .filter(({ name, base64 }) => base64 !== undefined && name !== "elementary");

/** By name, the code of an application that imports only that name. One build parses the package once for all. */
async function bundles(entry: string, names: string[], platform: "browser" | "node") {
  const folder = folderWith(
    Object.fromEntries(names.map((name) => [`${name}.js`, `export { ${name} } from "${entry}";`])),
  );
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(process.cwd(), join(folder, "node_modules", "nag-shim"), "junction");
  const { outputFiles, warnings } = await build({
    entryPoints: names.map((name) => join(folder, `${name}.js`)),
    outdir: "unwritten",
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
  expect(warnings).toEqual([]);
  return Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path, ".js"), text]));
}

const familiesIn = (code: string) =>
  FAMILIES.filter(({ routines }) => code.includes(`"${routines[0].name}"`)).map(({ name }) => name);

describe.each(["browser", "node"] as const)("a bundle for %s", async (platform) => {
  const names = Object.keys(MAIN);
  const [compat, toolbox] = await Promise.all([
    bundles("nag-shim/compat", [...names.map((name) => `${name}f`), "x02ajf"], platform),
    bundles("nag-shim/toolbox", names, platform),
  ]);

  test.each(names)("that imports only %s has no other family or kernel", (name) => {
    for (const code of [compat[`${name}f`], toolbox[name]]) {
      expect(familiesIn(code)).toEqual([name]);
      expect(
        KERNELS.filter(({ base64 }) => code.includes(base64))
          .map((kernel) => kernel.name)
          .sort(),
      ).toEqual(MAIN[name]);
    }
  });

  // Whatever a bundler cannot drop from any family would be in this one too.
  test("that imports only a constant holds next to nothing", () => {
    expect(compat.x02ajf.length).toBeLessThan(1500);
  });
});

const FIRST_OF_CHAPTERS = FAMILIES.filter(({ chapter }, i) => chapter !== FAMILIES[i - 1]?.chapter);
const firstBundles = await bundles(
  "nag-shim/compat",
  FIRST_OF_CHAPTERS.map(({ routines }) => routines[0].name),
  "browser",
);

test.each(FIRST_OF_CHAPTERS)("a bundle that imports only $name has no other family", ({ name, routines }) => {
  expect(familiesIn(firstBundles[routines[0].name])).toEqual([name]);
});
