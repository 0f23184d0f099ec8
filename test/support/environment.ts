/** The environment of the workers, and so of the processes that they start. Vitest runs this once. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setUp() {
  // Node parses these certificates at every start, which can take 0.1 s, and no test opens a connection.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // All temporary files go in one folder, so no test needs to remove its own.
  const folder = mkdtempSync(join(tmpdir(), "tests-"));
  process.env[process.platform === "win32" ? "TEMP" : "TMPDIR"] = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
