/** Bundles the built package as an application would, and looks at what is left. */
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../compat/description/index.js";
import { filesEnding } from "../../scripts/files.js";

const NUMERICAL = FAMILIES.filter(({ toolbox }) => toolbox !== undefined);

/** The area of the core whose kernels each family may bring along. */
const AREAS = {
  g01kk: "gamma",
  g01ta: "normal",
  g01lb: "multivariate",
  e02gb: "l1",
  e02ba: "fit",
  e02da: "fit",
};

const KERNELS = filesEnding("src", ".generated.ts")
  .map((path) => ({
    area: path.split("/").at(-2),
    base64: readFileSync(path, "utf8").match(/WASM: string = "(.*)"/)?.[1],
  }))
  .filter(({ area, base64 }) => base64 !== undefined && area !== "elementary");

async function bundle(entry: string, name: string, platform: "browser" | "node") {
  const stdin = { contents: `export { ${name} } from "${entry}";`, resolveDir: process.cwd() };
  const { outputFiles, warnings } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

describe.each(["browser", "node"] as const)("a bundle for %s", (platform) => {
  test.each(NUMERICAL)("that imports only $name has no other family", async ({ name, fl }) => {
    for (const code of [
      await bundle("nag-shim/compat", fl.name, platform),
      await bundle("nag-shim/toolbox", name, platform),
    ]) {
      expect(NUMERICAL.filter((family) => code.includes(`"${family.fl.name}"`)).map((family) => family.name)).toEqual([
        name,
      ]);
      const areas = KERNELS.filter(({ base64 }) => code.includes(base64)).map(({ area }) => area);
      expect([...new Set(areas)]).toEqual(name in AREAS ? [AREAS[name]] : []);
    }
  });
});
