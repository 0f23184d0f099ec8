/** Builds the link library and its headers on first use. */
import { endianness } from "node:os";
import { join } from "node:path";
import type { IntegerWidth } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import { cachedBuild, shippedSources } from "../toolchain/index.js";
import { SOURCES_DIGEST } from "./digest.generated.js";
import { generateSources, inIncludeFolder } from "./generate.js";

export const PRELOAD_NAME = "libnagshim_preload.so";

export interface LinkOptions {
  /** The bits in NAG's `Integer`; 32 by default. */
  readonly integer?: IntegerWidth;
}

export function widthOf({ integer = 32 }: LinkOptions): IntegerWidth {
  if (process.platform !== "linux" || endianness() !== "LE" || !process.arch.endsWith("64")) {
    const system = `${process.platform} on ${process.arch}`;
    throw new SetupError(`link-flags, run and record need 64-bit Linux, and this is ${system}; replay works anywhere`);
  }
  if (integer !== 32 && integer !== 64) throw new SetupError(`integer must be 32 or 64, but is ${integer}`);
  return integer;
}

export function shippedHeaders(): Record<string, string> {
  return shippedSources("native-ref", "programs", "link", "include");
}

/** @param flags those of `cc`, with the source to compile */
export function buildLibrary(
  name: string,
  integer: IntegerWidth,
  flags: readonly string[],
  files: Readonly<Record<string, string>> = {},
): string {
  return cachedBuild({
    name: `${name}-${integer}`,
    purpose: "the link library",
    files: { ...inIncludeFolder(shippedHeaders()), ...shippedSources("native-ref", "programs", "link", "c"), ...files },
    generated: { digest: SOURCES_DIGEST, files: () => generateSources(integer) },
    commands: [["cc", "-std=gnu11", "-O1", "-fPIC", "-fexceptions", "-pthread", "-Iinclude", ...flags]],
  });
}

/** The path of the shared form, which takes over the NAG calls of an existing binary. */
export function preloadLibrary(options: LinkOptions): string {
  const flags = ["library.c", "-DPRELOADED", "-shared", "-o", PRELOAD_NAME, "-ldl", "-lm"];
  return join(buildLibrary("preload", widthOf(options), flags), PRELOAD_NAME);
}

/** The path of the program that c/supervisor.c makes. */
export function supervisor(): string {
  const directory = cachedBuild({
    name: "supervisor",
    purpose: "the supervisor of programs",
    files: { "supervisor.c": shippedSources("native-ref", "programs", "link", "c")["supervisor.c"] },
    commands: [["cc", "-std=gnu11", "-O1", "supervisor.c", "-o", "supervisor"]],
  });
  return join(directory, "supervisor");
}

/** The path of the Node-API module that c/addon.c makes. */
export function serverAddon(): string {
  const sources = shippedSources("native-ref", "programs", "link", "c");
  const directory = cachedBuild({
    name: "addon",
    purpose: "the server of `run`",
    files: { "addon.c": sources["addon.c"], "mailbox.h": sources["mailbox.h"] },
    commands: [["cc", "-std=gnu11", "-O1", "-fPIC", "-shared", "addon.c", "-o", "addon.node"]],
  });
  return join(directory, "addon.node");
}
