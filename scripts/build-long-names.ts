import { ROUTINES } from "../compat/description/index.js";
import { writeIfChanged } from "./files.js";

/** Exports each routine under its long names too. */
export function buildLongNames(): void {
  const aliases = ROUTINES.flatMap(({ name, longNames }) => longNames.map((long) => `  ${name} as ${long},\n`));
  writeIfChanged(
    "compat/long-names.generated.ts",
    `// Generated from compat/description by \`npm run build\`.\nexport {\n${aliases.join("")}} from "./routines/index.js";\n`,
  );
}
