/**
 * Bundles each `src/<area>/<name>.worker.ts` into a string in `src/<area>/<name>-worker.generated.ts`, so that
 * starting a thread needs no file, even when a user has bundled the package.
 */
import { build } from "esbuild";
import { filesEnding, writeIfChanged } from "./files.js";

const ENTRY_SUFFIX = ".worker.ts";

export async function buildWorkers(): Promise<void> {
  for (const entry of filesEnding("src", ENTRY_SUFFIX)) {
    const { outputFiles } = await build({
      entryPoints: [entry],
      bundle: true,
      format: "cjs",
      platform: "node",
      target: "es2022",
      minify: true,
      write: false,
    });
    writeIfChanged(
      entry.replace(ENTRY_SUFFIX, "-worker.generated.ts"),
      `// Generated from ${entry} by \`npm run build\`.\n` +
        `export const WORKER_SOURCE: string = ${JSON.stringify(outputFiles[0].text)};\n`,
    );
  }
}
