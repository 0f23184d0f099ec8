/** What Node, Deno and Bun offer through `process`, looked up at run time so that compat imports nothing of theirs. */

interface HostProcess {
  cpuUsage?(): { user: number; system: number };
  getBuiltinModule?(name: "fs"): { appendFileSync(path: string, text: string): void } | undefined;
}

function host(): HostProcess | undefined {
  return (globalThis as { process?: HostProcess }).process;
}

/** 0 if the host has no such clock. */
export function processorSeconds(): number {
  const { user, system } = host()?.cpuUsage?.() ?? { user: 0, system: 0 };
  return (user + system) / 1e6;
}

/** @returns why it failed, if it did */
export function appendToFile(path: string, text: string): string | undefined {
  const files = host()?.getBuiltinModule?.("fs");
  if (files === undefined) return "this host gives no access to files, as Node does from 20.16";
  try {
    return void files.appendFileSync(path, text);
  } catch (thrown) {
    return (thrown as Error).message;
  }
}
