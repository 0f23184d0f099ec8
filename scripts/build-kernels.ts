/**
 * Compiles each AssemblyScript entry `src/<area>/kernels/<name>.kernel.ts` and embeds it, with the types of its
 * exports, in `src/<area>/<name>.generated.ts`.
 */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FunctionDeclaration, NamedTypeNode, Parser } from "assemblyscript";
import { filesEnding } from "./files.js";

const ENTRY_SUFFIX = ".kernel.ts";

/** No relaxed SIMD: its results differ between processors. */
const COMPILER_FLAGS = [
  ...["-O3", "--noAssert", "--enable", "simd", "--runtime", "stub", "--use", "abort="],
  ...["--importMemory", "--noExportMemory", "--outFile", "kernel.wasm"],
];

function withImports(path: string, found = new Set<string>()): Set<string> {
  if (found.has(path)) return found;
  found.add(path);
  for (const [, imported] of readFileSync(path, "utf8").matchAll(/from "(\.[^"]+)"/g)) {
    withImports(join(dirname(path), `${imported}.ts`), found);
  }
  return found;
}

function fingerprint(entry: string): string {
  const hash = createHash("sha256");
  const inputs = [...withImports(entry), "scripts/build-kernels.ts", "node_modules/assemblyscript/package.json"];
  for (const path of inputs) hash.update(readFileSync(path));
  return hash.digest("hex").slice(0, 16);
}

function typeScriptSignature({ name, signature }: FunctionDeclaration): string {
  const parameters = signature.parameters.map((parameter) => `${parameter.name.text}: number`).join(", ");
  const returnsNothing = (signature.returnType as NamedTypeNode).name.identifier.text === "void";
  return `  ${name.text}(${parameters}): ${returnsNothing ? "void" : "number"};`;
}

async function compile(entry: string): Promise<{ binary: Uint8Array; signatures: string[] }> {
  const { CommonFlags, Node, NodeKind, SourceKind } = await import("assemblyscript");
  const asc = await import("assemblyscript/asc");
  const signatures: string[] = [];

  // Every helper is inlined. The `@inline` decorator is not valid TypeScript, so the linter could not read it.
  function afterParse(parser: Parser): void {
    for (const source of parser.sources.filter(({ isLibrary }) => !isLibrary)) {
      for (const statement of source.statements.filter(({ kind }) => kind === NodeKind.FunctionDeclaration)) {
        const declaration = statement as FunctionDeclaration;
        if (source.sourceKind === SourceKind.UserEntry && declaration.is(CommonFlags.Export)) {
          signatures.push(typeScriptSignature(declaration));
        } else {
          const { range } = declaration;
          declaration.decorators = [
            Node.createDecorator(Node.createIdentifierExpression("inline", range), null, range),
          ];
        }
      }
    }
  }

  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([entry, ...COMPILER_FLAGS], {
    transforms: [{ afterParse } as never],
    writeFile: (_name, contents) => {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return { binary, signatures };
}

export async function buildKernels(): Promise<void> {
  for (const entry of filesEnding("src", ENTRY_SUFFIX)) {
    const target = join(dirname(entry), "..", `${basename(entry, ENTRY_SUFFIX)}.generated.ts`);
    const header = `// Generated from ${entry} by \`npm run build\`. Sources: ${fingerprint(entry)}\n`;
    if (existsSync(target) && readFileSync(target, "utf8").startsWith(header)) continue;
    const { binary, signatures } = await compile(entry);
    const base64 = Buffer.from(binary).toString("base64");
    writeFileSync(
      target,
      `${header}export interface Exports {\n${signatures.join("\n")}\n}\nexport const WASM: string = "${base64}";\n`,
    );
  }
}
