/** What a Fortran program unit, with those inside it, has declared: which decides whether a name is a routine's. */
import type { Statement } from "./fortran-statement.js";
import { entities } from "./fortran-syntax.js";
import { isLapackName, resemblance } from "./names.js";
import type { Mention } from "./types.js";

/** NAG's own modules. A user's may start with `nag_` too. */
const LIBRARY_MODULE = /^use(?:,\w+)?(?:::)?nag_(?:library|\w+_ib|f77_\w+)(?:,|$)/;
const KIND = /^nag_[wrh]p$/;

export type NameUse = "call statement" | "arguments" | "bare";

/** A routine under a local name, or under one that does not show it to be NAG's. */
interface Alias {
  readonly mention: Pick<Mention, "name" | "line" | "language">;
  isUsed?: true;
}

export class Scope {
  readonly #found: Mention[];
  readonly #variables = new Set<string>();
  readonly #procedures = new Set<string>();
  /** Variables or functions: a type alone does not say which. */
  readonly #scalars = new Set<string>();
  readonly #aliases = new Map<string, Alias>();
  #usesWholeLibrary = false;
  #usesOwnModule = false;

  constructor(found: Mention[]) {
    this.#found = found;
  }

  /** An alias that its own unit does not call may be called by the users of a module. */
  close(): void {
    for (const { mention, isUsed } of this.#aliases.values()) {
      if (!isUsed) this.#found.push({ ...mention, kind: "reference", viaModule: this.#usesOwnModule });
    }
  }

  readUse({ text, lines }: Statement): void {
    const isLibrary = LIBRARY_MODULE.test(text);
    const mayBeLibrary = /^use(?:,\w+)?(?:::)?nag_/.test(text);
    this.#usesOwnModule ||= !isLibrary && !/^use(?:,intrinsic|(?:::)?iso_)/.test(text);
    this.#usesWholeLibrary ||= mayBeLibrary && !text.includes(",only:");
    for (const { 1: local, 2: remote, index } of text.matchAll(
      /(?:,only:|,(?!non_intrinsic))([a-z]\w*)(?![\w:(])(?:=>([a-z]\w*))?/g,
    )) {
      const name = remote ?? local;
      const likeness = resemblance(name, "fortran");
      if (KIND.test(name) || !(isLibrary || likeness === "short" || (mayBeLibrary && likeness))) continue;
      const mention = { name, line: lines[text.indexOf(name, index)] };
      if (isLibrary) this.#found.push({ ...mention, kind: "import", local });
      if (remote !== undefined || likeness === undefined || likeness === "auxiliary") {
        this.#aliases.set(local, { mention });
      } else if (!name.startsWith("nag_")) {
        this.#aliases.set(local, { mention, isUsed: true });
      }
    }
  }

  /** @param symbol the C name that `bind(c)` gives it */
  declareInterface(name: string, line: number, symbol: string | undefined): void {
    if (symbol === undefined || resemblance(symbol, "c") === undefined) this.#procedures.add(name);
    else this.#aliases.set(name, { mention: { name: symbol, line, language: "c" } });
  }

  /** @param isShared whether other files may see what is declared */
  declare(outer: string, start: number, isShared: boolean): void {
    const attributes = outer.slice(0, start);
    const isProcedure = /^procedure|external/.test(attributes);
    // A derived type's name takes parentheses too, as its constructor.
    const isData = /dimension|parameter|^common|^type(?!\()/.test(attributes);
    for (const { name, hasBounds } of entities(outer, start)) {
      const likeness = resemblance(name, "fortran");
      if (likeness === undefined) continue;
      // Beside the whole module, a declaration shows that the program's Mark has withdrawn the routine.
      if (this.#usesWholeLibrary) this.#found.push({ name, line: 0, kind: "prototype" });
      // With a substring, a character variable looks like a function.
      const isString = likeness !== "short" && attributes.startsWith("character");
      if (isProcedure) {
        this.#procedures.add(name);
      } else if (isData || hasBounds || isString) {
        this.#variables.add(name);
        if (isShared) this.#found.push({ name, line: 0, kind: "shared variable" });
      } else {
        this.#scalars.add(name);
      }
    }
  }

  note(local: string, line: number, use: NameUse): void {
    const alias = this.#aliases.get(local);
    if (alias !== undefined) alias.isUsed = true;
    else if (!this.#isRoutine(local, use)) return;
    const mention = { name: local, ...alias?.mention, line };
    this.#found.push({ ...mention, kind: use === "bare" ? "reference" : "call", viaModule: this.#usesOwnModule });
    if (alias !== undefined || use === "call statement") return;
    if (!this.#procedures.has(local) && !this.#scalars.has(local)) this.#found.push({ ...mention, kind: "import" });
  }

  #isRoutine(name: string, use: NameUse): boolean {
    const likeness = resemblance(name, "fortran");
    if (likeness === undefined) return this.#usesWholeLibrary && isLapackName(name);
    if (use === "call statement" || this.#procedures.has(name)) return true;
    if (this.#variables.has(name)) return false;
    if (this.#scalars.has(name)) return use === "arguments";
    return (use === "arguments" && likeness !== "auxiliary") || (this.#usesWholeLibrary && !name.startsWith("nag_"));
  }
}
