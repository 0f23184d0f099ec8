/**
 * Lets `native` and `verify` answer a program's calls. Node's `nag-shim/compat` exports each routine through a
 * variable, and its entry file reassigns them if the environment asks. That call is marked as pure, so a bundler
 * drops it; and our tools import the routines directly, so they always get the real ones.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import { INTERCEPT_VARIABLE } from "../native-ref/intercept/types.js";
import { filesEnding } from "./files.js";

export const SWITCHBOARD = "switchboard";

const ENTRY = `import connect from "./${SWITCHBOARD}.js";
export * from "./${SWITCHBOARD}.js";
/* @__PURE__ */ connect();
`;

async function switchboardSource(): Promise<string> {
  const { DUMMIES, ROUTINES } = await import("../compat/description/index.js");
  const names = ROUTINES.map(({ name }) => name);
  const own = [...names, ...DUMMIES.keys()].join(", ");
  const exported = ROUTINES.flatMap(({ name, longNames, aliases = [] }) => [
    ...[name, ...longNames].map((other) => `$${name} as ${other}`),
    ...aliases.map((alias) => `$${alias} as ${alias}`),
  ]);
  // LAPACK's names have variables of their own, since a trace lacks their calls.
  const variables = ROUTINES.flatMap(({ name, aliases = [] }) => [name, ...aliases].map((called) => [called, name]));
  // The index is copied, since the tools import it as one object, which would bring every family into a user's bundle.
  return `${readFileSync("compat/index.ts", "utf8")}
    import { ${own} } from "./routines.generated.js";
    import { connect } from "../native-ref/intercept/connect.js";
    ${variables.map(([called, name]) => `let $${called} = ${name};`).join("\n")}
    export { ${exported.join(", ")} };
    export default function () {
      if (!process.env.${INTERCEPT_VARIABLE}) return;
      const standIn = connect({ ${own} });
      ${variables.map(([called, name]) => `$${called} = standIn("${name}", "${called}");`).join("\n")}
    }`;
}

/** Supplies the entry point `switchboard`, and makes the Toolbox forms call the routines as a user's program does. */
export const switchboardPlugin: Plugin = {
  name: SWITCHBOARD,
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^switchboard$/ }, ({ path }) => ({ path, namespace: SWITCHBOARD }));
    onLoad({ filter: /./, namespace: SWITCHBOARD }, async () => ({
      contents: await switchboardSource(),
      resolveDir: "compat",
      loader: "ts",
    }));
    onResolve({ filter: /^\.\.\/routines\.generated\.js$/ }, ({ importer }) =>
      basename(importer) === "forms.generated.ts" ? { path: "./compat.js", external: true } : undefined,
    );
  },
};

/** A back end is CommonJS, so that it can be loaded during a call on every version of Node. */
export async function buildInterception(outdir: string): Promise<void> {
  writeFileSync(`${outdir}/compat.js`, ENTRY);
  await build({
    entryPoints: filesEnding("native-ref", ".back-end.ts").map((path) => ({ in: path, out: basename(path, ".ts") })),
    outdir,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "es2022",
    packages: "external",
    define: { "import.meta.url": "__filename" },
  });
}
