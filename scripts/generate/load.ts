/** Finds the families: `compat/families/<chapter>/*.ts`. */
import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Family } from "../../compat/description/family.js";
import type { FamilyDescription } from "../../compat/description/types.js";
import { expandFamily } from "./expand.js";

const ROOT = "compat/families";

export interface LoadedFamily extends FamilyDescription {
  /** Its file, as compat/routines.generated.ts imports it. */
  readonly module: string;
  /** For each routine, the name under which that exports its body. */
  readonly bodies: Readonly<Record<string, string>>;
  /** The value of a family that has `macros`. */
  readonly constant?: number;
  /** Whether it also exports `fast`. */
  readonly hasFastPath: boolean;
}

interface FamilyModule {
  readonly spec?: Family;
  readonly specs?: () => Readonly<Record<string, Family>>;
}

async function loadFile(chapter: string, file: string): Promise<LoadedFamily[]> {
  const exported: FamilyModule = await import(pathToFileURL(resolve(ROOT, chapter, file)).href);
  const stem = basename(file, ".ts");
  const specs = exported.specs?.() ?? (exported.spec ? { [stem]: exported.spec } : {});
  return Object.entries(specs).map(([name, family]) => {
    try {
      const description = expandFamily(name, chapter, family);
      const bodyOf = (routine: string): string => [routine, name].find((one) => one in exported) ?? "body";
      const bodies = Object.fromEntries(description.routines.map((routine) => [routine.name, bodyOf(routine.name)]));
      const constant = family.macros === undefined ? undefined : Reflect.get(exported, bodyOf(name))(0);
      const module = `./families/${chapter}/${stem}.js`;
      return { ...description, module, bodies, constant, hasFastPath: "fast" in exported };
    } catch (cause) {
      throw new Error(`${ROOT}/${chapter}/${file}: ${name}: ${(cause as Error).message}`, { cause });
    }
  });
}

/** In the order of their names. A file that exports no `spec` or `specs` is a helper. */
export async function loadFamilies(): Promise<LoadedFamily[]> {
  const files = readdirSync(ROOT).flatMap((chapter) =>
    readdirSync(`${ROOT}/${chapter}`).map((file) => [chapter, file]),
  );
  const families = await Promise.all(files.map(([chapter, file]) => loadFile(chapter, file)));
  return families.flat().sort((a, b) => (a.name < b.name ? -1 : 1));
}
