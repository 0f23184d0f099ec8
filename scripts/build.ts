/** `npm run build`: generated sources first, then one bundle for Node, one for other hosts, and the declarations. */
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { buildKernels } from "./build-kernels.js";
import { buildNumbers } from "./build-numbers.js";
import { buildInterception, SWITCHBOARD, switchboardPlugin } from "./build-switchboard.js";
import { buildWorkers } from "./build-workers.js";
import { filesEnding } from "./files.js";
import { generateChecking } from "./generate/checking.js";

const PORTABLE_ENTRIES = { core: "src/index.ts", compat: "compat/index.ts", toolbox: "compat/toolbox/index.ts" };

const NODE_ENTRIES = {
  core: PORTABLE_ENTRIES.core,
  toolbox: PORTABLE_ENTRIES.toolbox,
  [SWITCHBOARD]: SWITCHBOARD,
  "native-ref": "native-ref/index.ts",
  cli: "cli/main.ts",
};

/** Scripts that run in a child process. */
const CHILD_ENTRIES = Object.fromEntries(
  filesEnding("native-ref", ".child.ts").map((path) => [basename(path, ".ts"), path]),
);

// Bundled because Node takes longer to load a hundred small modules than to run them.
const BUNDLE: BuildOptions = { bundle: true, splitting: true, format: "esm", target: "es2022", packages: "external" };

/** Our modules have no side effects, so an import of a chunk for those alone only costs time and draws warnings. */
function dropBareImports(path: string): void {
  writeFileSync(path, readFileSync(path, "utf8").replace(/^import "\.\/chunk-\w+\.js";\n/gm, ""));
}

/** esbuild writes a module's `const` as `var`, which V8 loads and checks at each use. Constants are in capitals. */
function restoreConstants(path: string): void {
  writeFileSync(path, readFileSync(path, "utf8").replace(/^var (?=[A-Z][A-Z\d_]+ = )/gm, "const "));
}

await buildKernels();
await buildWorkers();
buildNumbers();
// Imported only now, since it loads what the steps above write.
await (await import("./generate/index.js")).generateCompat();
generateChecking();
(await import("./generate/link-digest.js")).generateLinkDigest();
rmSync("dist", { recursive: true, force: true });
await build({ ...BUNDLE, platform: "neutral", outdir: "dist/portable", entryPoints: PORTABLE_ENTRIES });
await build({
  ...BUNDLE,
  platform: "node",
  outdir: "dist/node",
  entryPoints: { ...NODE_ENTRIES, ...CHILD_ENTRIES },
  plugins: [switchboardPlugin],
});
await buildInterception("dist/node");
for (const path of filesEnding("dist", ".js")) {
  dropBareImports(path);
  restoreConstants(path);
}
chmodSync("dist/node/cli.js", 0o755);
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], { stdio: "inherit" });
