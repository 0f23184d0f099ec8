/** The differential tester: every case of every routine on both sides, and then the open points. */
import * as compat from "../../../compat/index.js";
import { referenceLibrary } from "../../reference/index.js";
import type { Comparison } from "../../report/example.js";
import { Tally } from "../../report/tally.js";
import type { Report } from "../../report/types.js";
import { performCall } from "../calls/perform.js";
import type { Shape } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import { compareOutcomes } from "../compare/compare.js";
import { caseCount, isErrorCase, makeCase, whyNotCompared } from "./cases.js";
import { IsolatedLibrary } from "./isolated-library.js";
import { checkNumbers, type DiffOptions, replayCommand, type Setting, selectRoutines } from "./options.js";
import { costOf, Patience } from "./patience.js";
import { probeRoutines } from "./probes.js";
import { shrink } from "./shrink.js";

const GIVEN_UP = "a routine that kept stopping, crashing or hanging was given up; the table counts its cases not run";

class Run {
  readonly #patience: Patience;
  /** Kinds of case that end the process without being a disagreement. The routine's other kinds are still tried. */
  readonly #avoided = new Set<string>();
  readonly #library: IsolatedLibrary;
  readonly #tally: Tally;
  readonly #setting: Setting;

  constructor(library: IsolatedLibrary, tally: Tally, patience: Patience, setting: Setting) {
    this.#patience = patience;
    this.#library = library;
    this.#tally = tally;
    this.#setting = setting;
  }

  /** @returns false if the two sides disagree */
  async tryCase(shape: Shape, seed: number): Promise<boolean> {
    const { kind, call } = makeCase(shape, seed);
    if (this.#avoided.has(`${shape.name} ${kind}`)) {
      this.#tally.skip(shape.name, 1, `${shape.name} was not asked again where ${kind}, as it did not return there`);
      return true;
    }
    const found = await this.#compare(call);
    if (!found.verdict.agrees) this.#patience.noteFailure(found.theirs);
    const shrinks = this.#tally.wantsExample(found) && !(this.#patience.isShort && costOf(found.theirs) > 0);
    const shown = shrinks ? await shrink(shape, seed, found, (smaller) => this.#compare(smaller)) : found;
    const label = `seed ${seed} (${kind}${shown === found ? "" : ", shrunk"})`;
    this.#tally.add(found, { label, replay: replayCommand(this.#setting, shape.name, seed) }, shown);
    if (!found.verdict.agrees) this.#patience.charge(shape.name, found.theirs);
    else if (costOf(found.theirs) > 0) this.#avoided.add(`${shape.name} ${kind}`);
    return found.verdict.agrees;
  }

  async #compare(call: Call): Promise<Comparison> {
    const ours = performCall(compat, call);
    const theirs = await this.#library.perform(call);
    return { call, ours, theirs, verdict: compareOutcomes(call, ours, theirs) };
  }
}

/**
 * Compares nag-shim with a native library on seeded cases. The library runs in a child process, so a STOP, a crash
 * or a hang is a finding like any other.
 * @throws SetupError if an option is wrong or the library cannot be opened
 */
export function diff(options: DiffOptions = {}): Promise<Report> {
  return diffWith(options, "all");
}

/** @param inputs "valid" leaves out the errors and the probes, for a library that checks nothing */
export async function diffWith(options: DiffOptions, inputs: "all" | "valid"): Promise<Report> {
  const { cases, seed, timeout } = checkNumbers(options);
  const wanted = selectRoutines(options.routines);
  const given = options.library ?? (process.env.NAG_SHIM_LIB || undefined);
  const patience = new Patience(timeout);
  const file = given ?? referenceLibrary(options);
  const library = await IsolatedLibrary.open(file, { integer: options.integer, timeout }, (slowest) =>
    patience.wait(slowest),
  );
  try {
    const { title, present, ...details } = library.identity;
    const tally = new Tally({ command: "diff", library: { name: title, ...details }, seed, cases });
    const run = new Run(library, tally, patience, { path: given && details.path, integer: options.integer, timeout });
    const shapes: Shape[] = [];
    for (const shape of wanted) {
      const reason = present.includes(shape.name) ? whyNotCompared(shape) : undefined;
      if (!present.includes(shape.name)) tally.addAbsent(shape.name);
      else if (reason !== undefined) tally.addNotCompared(shape.name, reason);
      else shapes.push(shape);
    }

    const progress = { done: 0, total: shapes.reduce((sum, shape) => sum + caseCount(shape, cases), 0), disagreed: 0 };
    for (const shape of shapes) {
      let left = caseCount(shape, cases);
      for (let next = seed; left > 0 && !patience.hasGivenUp(shape.name); next++, left--, progress.done++) {
        options.onProgress?.({ routine: shape.name, ...progress });
        if (inputs === "valid" && isErrorCase(shape, next)) continue;
        if (!(await run.tryCase(shape, next))) progress.disagreed++;
      }
      if (left > 0) tally.skip(shape.name, left, GIVEN_UP);
      progress.done += left;
    }
    if (cases > 1 && inputs === "all") await probeRoutines(shapes, { library, tally, patience });
    return tally.report();
  } finally {
    await library.close();
  }
}
