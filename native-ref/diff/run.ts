/** The differential tester: every case of every routine on both sides, and then the open points. */
import * as compat from "../../compat/index.js";
import { performCall } from "../calls/perform.js";
import type { Shape } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import { compareOutcomes } from "../compare/compare.js";
import { referenceLibrary } from "../reference/index.js";
import type { Comparison } from "../report/example.js";
import { Tally } from "../report/tally.js";
import type { Report } from "../report/types.js";
import { caseCount, makeCase } from "./cases.js";
import { IsolatedLibrary } from "./isolated-library.js";
import { checkNumbers, type DiffOptions, replayCommand, type Setting, selectRoutines } from "./options.js";
import { costOf, Patience } from "./patience.js";
import { probeRoutines } from "./probes/index.js";
import { shrink } from "./shrink.js";

class Run {
  readonly patience = new Patience();
  readonly #library: IsolatedLibrary;
  readonly #tally: Tally;
  readonly #setting: Setting;

  constructor(library: IsolatedLibrary, tally: Tally, setting: Setting) {
    this.#library = library;
    this.#tally = tally;
    this.#setting = setting;
  }

  /** @returns whether the two sides agree */
  async tryCase(shape: Shape, seed: number): Promise<boolean> {
    const { kind, call } = makeCase(shape, seed);
    const found = await this.#compare(call);
    const shrinks = this.#tally.wantsExample(found) && !(this.patience.isShort && costOf(found.theirs) > 0);
    const shown = shrinks ? await shrink(shape, seed, found, (smaller) => this.#compare(smaller)) : found;
    const label = `seed ${seed} (${kind}${shown === found ? "" : ", shrunk"})`;
    this.#tally.add(found, { label, replay: replayCommand(this.#setting, shape.name, seed) }, shown);
    this.patience.charge(shape.name, found.theirs);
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
export async function diff(options: DiffOptions = {}): Promise<Report> {
  const { cases, seed, timeout } = checkNumbers(options);
  const wanted = selectRoutines(options.routines);
  const given = options.library ?? (process.env.NAG_SHIM_LIB || undefined);
  const library = await IsolatedLibrary.open(given ?? referenceLibrary(options), options.integer, timeout);
  try {
    const { path, title, integer, present } = library.identity;
    const tally = new Tally({ command: "diff", library: { name: title, path, integer }, seed, cases });
    const run = new Run(library, tally, { path: given && path, integer: options.integer, timeout });
    const shapes = wanted.filter((shape) => present.includes(shape.name));
    for (const shape of wanted) if (!shapes.includes(shape)) tally.addAbsent(shape.name);

    const progress = { done: 0, total: shapes.reduce((sum, shape) => sum + caseCount(shape, cases), 0), disagreed: 0 };
    for (const shape of shapes) {
      let left = caseCount(shape, cases);
      for (let next = seed; left > 0 && !run.patience.hasGivenUp(shape.name); next++, left--, progress.done++) {
        options.onProgress?.({ routine: shape.name, ...progress });
        if (!(await run.tryCase(shape, next))) progress.disagreed++;
      }
      if (left > 0) tally.giveUp(shape.name, left);
      progress.done += left;
    }
    if (cases > 1) await probeRoutines(shapes, { library, tally, patience: run.patience });
    return tally.report();
  } finally {
    await library.close();
  }
}
