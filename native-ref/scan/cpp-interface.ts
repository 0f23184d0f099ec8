/** Finds uses of NAG's C++ interfaces, `nagcpp::opt::handle_init` and `nag::ad::e04uc`, which link to symbols of their own. */
import { chapterOf, chapterOfGroup } from "./chapters.js";
import type { Token } from "./preprocessor.js";
import type { Mention } from "./types.js";

/** The interface's namespaces that hold no routine. */
const SUPPORT = /^(?:types|utility|error_handler|data_handling|callback_handling)$/;

/** The parts of the name `a::b::c` that starts at `start`, as far as a routine's has them. */
function qualifiedName(code: readonly Token[], start: number): string[] {
  const parts = [code[start].text];
  for (let i = start + 1; parts.length < 3 && code[i]?.text === "::" && i + 1 < code.length; i += 2) {
    parts.push(code[i + 1].text);
  }
  return parts;
}

/** A namespace that is opened or renamed is listed itself, since its routines then look like any function. */
export function scanCppInterface(code: readonly Token[]): Mention[] {
  const mayOmitPrefix = code.some(({ text }, i) => text === "nagcpp" && code[i + 1]?.text !== "::");
  return code.flatMap(({ text, line }, i): Mention[] => {
    const omitsPrefix =
      mayOmitPrefix && code[i - 1]?.text !== "::" && code[i + 1]?.text === "::" && chapterOfGroup(text);
    if (text !== "nagcpp" && text !== "nag" && !omitsPrefix) return [];
    const [root, group, routine] = omitsPrefix ? ["nagcpp", ...qualifiedName(code, i)] : qualifiedName(code, i);
    // Classes have capitals.
    if (group === undefined || SUPPORT.test(group) || /[A-Z]/.test(group + (routine ?? ""))) return [];
    const name = routine === undefined ? `${root}::${group}` : `${root}::${group}::${routine}`;
    if (root === "nag" && chapterOf(name) === undefined) return [];
    return [{ name, line, kind: routine === undefined ? "reference" : "call" }];
  });
}
