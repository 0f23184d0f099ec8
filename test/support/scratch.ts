/** Temporary files. They last until the run ends: see environment.ts. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

type Content = string | Uint8Array;

/** A new folder with these files, by relative path. */
export function folderWith(files: Record<string, Content> = {}, prefix = "folder-") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Shared by the test files of one worker, so take names in it from `scratchFile`. */
export const scratch = folderWith();

let count = 0;

/** A path that nothing has yet. */
export const scratchFile = (name: string) => join(scratch, `${++count}-${name}`);

export function saved(name: string, content: Content) {
  const path = scratchFile(name);
  writeFileSync(path, content);
  return path;
}
