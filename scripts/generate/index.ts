/** Writes everything that comes from the families' descriptions. Their files import the core, so kernels come first. */
import { writeIfChanged } from "../files.js";
import { loadFamilies } from "./load.js";
import { routineSources } from "./routines.js";
import { callTypes } from "./signatures.js";
import { toolboxSources } from "./toolbox.js";

const HEADER = "// Generated from compat/families by `npm run build`.\n";

/** Adds imports for those of the runtime's types that the code mentions. */
function withTypes(source: string): string {
  const code = source.replace(/\/\*\*.*?\*\/|`[^\n]*`|"[^"\n]*"/gs, "");
  const pattern = /(?<![\w.$])((Real|Integer|Character|Logical|Work)(Array|Input|Cell)|Ref|Nag_\w+)\b/g;
  const types = [...new Set(code.match(pattern))].sort();
  const nagError = code.includes("NagError") ? 'import type { NagError } from "./runtime/nag-error.js";\n' : "";
  return `${nagError}import type { ${types.join(", ")} } from "./runtime/types.js";\n${source}`;
}

export async function generateCompat(): Promise<void> {
  const families = await loadFamilies();
  const data = JSON.stringify(
    families.map(
      ({ module: _module, bodies: _bodies, constant: _constant, hasFastPath: _fast, ...description }) => description,
    ),
  );
  const files = {
    "description/families": `export const FAMILIES_JSON: string = ${JSON.stringify(data)};\n`,
    calls: withTypes(callTypes(families)),
    routines: withTypes(routineSources(families)),
    "toolbox/forms": toolboxSources(families),
  };
  for (const [name, text] of Object.entries(files)) writeIfChanged(`compat/${name}.generated.ts`, HEADER + text);
}
