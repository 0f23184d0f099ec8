/** Turns each system's reason for not loading a library into one line with the remedy. */
import { existsSync } from "node:fs";

const BEFORE_START = "before Node starts";

function needsSymbol(path: string, symbol: string, preload: string): string {
  return (
    `${path} needs the symbol ${symbol}, which none of its dependencies defines; if that is BLAS or LAPACK, load ` +
    `NAG's self-contained library (libnag_nag) instead, or else name the library that defines it in ${preload}`
  );
}

function onLinux(path: string, reason: string): string | undefined {
  const [notFound, missing = path] = /^(?:(.*): )?cannot open shared object file: No such file/.exec(reason) ?? [];
  if (notFound && missing === path) return `${path} does not exist, here or on the library search path`;
  if (notFound) {
    return `${path} needs ${missing}, which was not found; add its directory (for NAG, rtl/lib/intel64) to LD_LIBRARY_PATH ${BEFORE_START}`;
  }
  const symbol = /undefined symbol: (.*)/.exec(reason)?.[1];
  return symbol && needsSymbol(path, symbol, "LD_PRELOAD");
}

function onMacOs(path: string, reason: string): string | undefined {
  const missing = /Library not loaded: '?([^'\n]*)/.exec(reason)?.[1];
  if (missing !== undefined) {
    return (
      `${path} needs ${missing}, which was not found; add its directory (for NAG, the rtl folder) to DYLD_LIBRARY_PATH ` +
      "and start node directly, since macOS drops that variable on the way through npm and npx"
    );
  }
  const symbol = /[Ss]ymbol not found(?:: | in flat namespace ')_?(\w+)/.exec(reason)?.[1];
  if (symbol !== undefined) return needsSymbol(path, symbol, "DYLD_INSERT_LIBRARIES");
  return existsSync(path) ? undefined : `${path} does not exist, here or on the library search path`;
}

/** Windows does not say which DLL is missing, and speaks the user's language. */
function onWindows(path: string, reason: string): string | undefined {
  const remedy = `add the folders (for NAG, bin and rtl\\bin) to PATH ${BEFORE_START}`;
  if (/valid Win32 application|Bad EXE format/.test(reason)) return undefined;
  if (!existsSync(path)) return `${path} is not here or on PATH, or a DLL that it needs is missing; ${remedy}`;
  return `${path} did not load (${reason.trim().replace(/\.$/, "")}); a DLL that it needs is probably missing, so ${remedy}`;
}

export function explainLoadFailure(path: string, systemMessage: string, platform: string = process.platform): string {
  const reason = systemMessage.replace(/^Failed to load shared library: /, "");
  const explain = platform === "win32" ? onWindows : platform === "darwin" ? onMacOs : onLinux;
  const said = reason.split(/\r?\n/)[0].replace(`${path}: `, "");
  return explain(path, reason) ?? `${path} is not a shared library that this machine can load: ${said}`;
}
