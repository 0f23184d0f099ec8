/**
 * Compiles each AssemblyScript entry `src/<area>/kernels/<name>.kernel.ts` and embeds it, with the types of its
 * exports, in `src/<area>/<name>.generated.ts`. Kernels share memories, so the tables of each follow those of the last.
 */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { FunctionDeclaration, NamedTypeNode, Parser } from "assemblyscript";
import { TABLES_SECTION, WORK_START } from "../src/base/kernel.js";
import { filesEnding } from "./files.js";

const ENTRY_SUFFIX = ".kernel.ts";

/** The optimiser assumes that the first kilobyte is unused. */
const FIRST_TABLE = 1024;
const CACHE_LINE = 64;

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

/** A table of the scalar code, `readonly number[]`, becomes the address of its doubles, so kernels can import it too. */
function readSource(path: string): string | null {
  if (!existsSync(path)) return null;
  return readFileSync(path, "utf8").replace(/readonly number\[\] = (\[[^\]]*\])/g, "usize = memory.data<f64>($1, 16)");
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

async function compile(entry: string, tablesStart: number): Promise<{ binary: Uint8Array; signatures: string[] }> {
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
  const { error, stderr } = await asc.main([entry, ...COMPILER_FLAGS, "--memoryBase", `${tablesStart}`], {
    transforms: [{ afterParse } as never],
    readFile: readSource,
    writeFile: (_name, contents) => {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return { binary, signatures };
}

/** The address after a kernel's tables, found from what instantiating it writes; 0 if it has none. */
function endOfTables(entry: string, binary: Uint8Array<ArrayBuffer>): number {
  const module = new WebAssembly.Module(binary);
  const lastBytes = [0, 255].map((blank) => {
    const memory = new WebAssembly.Memory({ initial: 64 });
    const bytes = new Uint8Array(memory.buffer).fill(blank);
    new WebAssembly.Instance(module, { env: { memory } });
    return bytes.findLastIndex((byte) => byte !== blank);
  });
  const end = CACHE_LINE * Math.ceil((Math.max(...lastBytes) + 1) / CACHE_LINE);
  if (end > 8 * WORK_START) throw new Error(`the tables of ${entry} end at byte ${end}: raise WORK_START`);
  return end;
}

function emptyCustomSection(name: string): Uint8Array {
  return Uint8Array.of(0, name.length + 1, name.length, ...Buffer.from(name));
}

export async function buildKernels(): Promise<void> {
  let tablesStart = FIRST_TABLE;
  for (const entry of filesEnding("src", ENTRY_SUFFIX)) {
    const target = join(dirname(entry), "..", `${basename(entry, ENTRY_SUFFIX)}.generated.ts`);
    const header = `// Generated from ${entry} by \`npm run build\`. Sources: ${fingerprint(entry)}\n`;
    const previous = existsSync(target) ? readFileSync(target, "utf8") : "";
    const [, start, end] = previous.match(/Tables: bytes (\d+) to (\d+)/) ?? [];
    if (previous.startsWith(header) && (start === undefined || Number(start) === tablesStart)) {
      tablesStart = Number(end ?? tablesStart);
      continue;
    }
    const { binary, signatures } = await compile(entry, tablesStart);
    const tablesEnd = endOfTables(entry, new Uint8Array(binary));
    const note = tablesEnd === 0 ? "" : `// Tables: bytes ${tablesStart} to ${tablesEnd}\n`;
    const sections = tablesEnd === 0 ? [] : [emptyCustomSection(TABLES_SECTION)];
    const base64 = Buffer.concat([binary, ...sections]).toString("base64");
    writeFileSync(
      target,
      `${header}${note}export interface Exports {\n${signatures.join("\n")}\n}\nexport const WASM: string = "${base64}";\n`,
    );
    tablesStart = Math.max(tablesStart, tablesEnd);
  }
}
