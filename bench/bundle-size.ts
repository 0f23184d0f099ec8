/** What importing one routine adds to a browser bundle. */
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const IMPORTS = ["g01kkf", "g01lbf", "g01tac", "e02gbf", "e02baf", "e02bcf", "e02zac, e02dac"];

export function bundleSizes(): { imported: string; minified: number; gzipped: number }[] {
  return [...IMPORTS.map((names) => [names, `{ ${names} }`]), ["all of compat", "*"]].map(([imported, clause]) => {
    const stdin = { contents: `export ${clause} from "nag-shim/compat";`, resolveDir: process.cwd() };
    const [{ contents }] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
    return { imported, minified: contents.length, gzipped: gzipSync(contents).length };
  });
}
