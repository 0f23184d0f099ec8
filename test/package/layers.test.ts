/** What each layer may import and use: see docs/architecture.md. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { expect, test } from "vitest";
import { filesEnding } from "../../scripts/files.js";

const LAYERS = {
  "compat/toolbox/": /^compat\//,
  "compat/": /^(src|compat(?!\/toolbox))\//,
  "src/base/threads/host-node.ts": /^(src\/|node:)/,
  "src/base/threads/": /^(src\/|#thread-host$)/,
  "src/": /^src\//,
  "native-ref/": /^(compat\/|native-ref\/|node:|koffi$)/,
  "cli/": /^(src\/|compat\/|native-ref\/|cli\/|node:)/,
};

const sources = (...folders: string[]) =>
  folders
    .flatMap((folder) => filesEnding(folder, ".ts"))
    .filter((path) => !path.endsWith("-worker.generated.ts"))
    .map((path) => ({ path, code: readFileSync(path, "utf8").replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, "") }));

function importsOf({ path, code }) {
  const specifiers = [...code.matchAll(/(?<!["\w])(?:from |import ?\(?|require\()"([\w.#@][^"\s]*)"/g)].map(
    ([, specifier]) => specifier,
  );
  return specifiers.map((specifier) => (specifier.startsWith(".") ? join(dirname(path), specifier) : specifier));
}

function offenders(files, forbidden: RegExp) {
  expect(files.length).toBeGreaterThan(10);
  return files
    .filter(({ code }) => forbidden.test(code))
    .map(({ path, code }) => `${path}: ${code.match(forbidden)[0]}`);
}

test("each layer imports only what is below it", () => {
  const imports = sources("src", "compat", "native-ref", "cli").flatMap((file) =>
    importsOf(file).map((to) => [file.path, to]),
  );
  const allowed = (path: string) => {
    if (path.endsWith(".worker.ts")) return LAYERS["src/base/threads/host-node.ts"];
    return Object.entries(LAYERS).find(([prefix]) => path.startsWith(prefix))[1];
  };
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([from, to]) => !allowed(from).test(to))).toEqual([]);
});

test("no result depends on the host's transcendental functions, or on relaxed SIMD", () => {
  const files = sources("src", "compat").filter(({ path }) => !path.endsWith(".generated.ts"));
  const hostMath =
    /Math\.(?!(abs|min|max|sqrt|floor|ceil|round|trunc|sign|clz32|imul|fround|[A-Z]\w*)\b)\w+|\*\*|relaxed_/;
  expect(
    offenders(
      files.map((file) => ({ ...file, code: file.code.replace(/" \*\* "|`[^`]*`/g, "") })),
      hostMath,
    ),
  ).toEqual([]);
});

test("the core has no NAG name, printing or Node global", () => {
  const files = sources("src").filter(({ path }) => !/(\.generated|host-node|\.worker)\.ts$/.test(path));
  expect(offenders(files, /\b(ifail|(nag|Nag|NAG)\w*|[egx]0\d[a-z]{2}[fc]|console|process|Buffer)\b/)).toEqual([]);
});
