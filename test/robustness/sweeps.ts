/** The trials of one form of one routine. Each sweep returns its faults, with what was done to cause them. */

import { caseCount, makeCase } from "../../native-ref/checking/diff/cases.js";
import { Random } from "../../native-ref/checking/random.js";
import { times } from "../support/arrays.js";
import { misdeedsOf } from "./misdeeds.js";
import { RoutineTrial } from "./routine-trial.js";
import { RESCALINGS, spoilersFor } from "./spoilers.js";
import { isNumbers, numbersIn, Start } from "./trial.js";

const SEED = Number(process.env.PROPERTY_SEED ?? 20261220);

/** These have no code for an overflow, so ∞ - ∞ or 0·∞ may reach a result. In LAPACK, `info` > 0 means a zero pivot. */
const MAY_OVERFLOW = /^(c06|d01bd|f07a[dj])/;
/** LAPACK divides by the diagonal of the factors that it is given, zero or not; e01aa, by gaps between abscissae. */
const DIVIDES_UNCHECKED = /^(e01aa|f07(ae|fe))/;

const countNotFinite = (value) => numbersIn(value).filter((element) => !Number.isFinite(element)).length;

export class Sweeps {
  /** @param count of trials for each argument @param newTrial makes a trial from a `Start` */
  constructor(shape, count, newTrial = (start) => new RoutineTrial(start), routines = undefined) {
    const random = new Random(SEED + Number.parseInt(shape.name, 36));
    const seeds = times(caseCount(shape, Math.ceil(count / 3)), (i) => SEED + i);
    const starts = seeds.map((seed) => new Start(makeCase(shape, seed).call, routines));
    const valid = starts.filter(({ usual }) => usual.status === 0);
    // An error in a scalar hides the other checks, so most trials start from a valid call.
    this.trial = () => newTrial(random.pick(valid.length > 0 && random.chance(0.7) ? valid : starts));
    Object.assign(this, { shape, count, random, newTrial, slots: this.trial().slots });
  }

  #staysFinite(trial, { isExtreme }) {
    const { name } = this.shape;
    return trial.start.usual.status === 0 && !(isExtreme && MAY_OVERFLOW.test(name)) && !DIVIDES_UNCHECKED.test(name);
  }

  #spoil(i, spoiler) {
    const trial = this.trial();
    const { argument, member } = trial.slots[i];
    const value = trial.get(trial.slots[i]);
    if (value === null && !spoiler.refused) return [];
    const spoiled = spoiler.apply(value, this.random.integer(0, 2 ** 30));
    trial.set(trial.slots[i], spoiled);
    // A scalar that the call does not read may be anything, unless it is a cell, which is written.
    const mayBeUnread = argument.reads && !argument.extent && (member !== undefined || argument.intent === "in");
    const mayBeMissing =
      spoiled === null
        ? argument.nullable || argument.dummies || argument.allocated
        : spoiled === undefined && argument.allocated;
    // A changed size or form can bring the NaN in a case's padding into play.
    const keepsLayout = argument.type === "real" && spoiler.name !== "reversed";
    const addsNoNaN = keepsLayout && countNotFinite(spoiled) <= countNotFinite(value) && !/NaN|Inf/.test(spoiler.name);
    const faults = trial.faults({
      refused: spoiler.refused && !mayBeMissing && !mayBeUnread,
      finite: addsNoNaN && this.#staysFinite(trial, spoiler),
    });
    return faults.map((fault) => `${argument.name} ${spoiler.name}: ${fault}`);
  }

  /** Every argument gets `count` trials, which stride through all its spoilers from a random one. */
  eachArgument() {
    return this.slots.flatMap(({ argument, member }, i) => {
      // What a routine sets in a structure is ignored on entry.
      if (member && (argument.intent === "out" ? argument.allocated !== "if missing" : argument.allocatedWhen))
        return [];
      const spoilers = spoilersFor(argument);
      const first = this.random.integer(0, spoilers.length);
      const step = [7, 11, 13].find((prime) => spoilers.length % prime !== 0);
      return times(this.count, (k) => this.#spoil(i, spoilers[(first + k * step) % spoilers.length])).flat();
    });
  }

  /** Several real arguments at once, scaled to the ends of the range. */
  rescaled() {
    const reals = [...this.slots.keys()].filter(
      (i) => this.slots[i].argument.type === "real" && /^in/.test(this.slots[i].argument.intent),
    );
    return times(reals.length > 1 ? 2 * this.count : 0, () => {
      const [trial, spoilers] = [this.trial(), [undefined, this.random.pick(RESCALINGS), this.random.pick(RESCALINGS)]];
      const labels = reals.flatMap((i) => {
        const [slot, spoiler] = [trial.slots[i], this.random.pick(spoilers)];
        const value = trial.get(slot);
        if (spoiler === undefined || !(typeof value === "number" || isNumbers(value))) return [];
        trial.set(slot, typeof value === "number" ? spoiler.apply([value], 0)[0] : spoiler.apply(value, 0));
        return `${slot.argument.name} ${spoiler.name}`;
      });
      return trial
        .faults({ finite: this.#staysFinite(trial, { isExtreme: true }) })
        .map((fault) => `${labels.join(", ")}: ${fault}`);
    }).flat();
  }

  /** Replaces a callback by one that does `misdeed` after its usual work, from its call number `from` on. */
  #misbehave(i, from, misdeed) {
    const trial = this.trial();
    const usual = trial.get(trial.slots[i]);
    if (typeof usual !== "function" || trial.slots[i].argument.dummies?.includes(usual.name)) return undefined;
    let calls = 0;
    trial.set(trial.slots[i], (...args) => {
      const result = usual(...args);
      return calls++ < from ? result : misdeed(result, args, trial);
    });
    const faults = trial.faults({});
    return calls > from ? { trial, faults } : undefined;
  }

  /** Callbacks that throw, answer NaN or noise, return no number, or call their own caller. */
  misbehavingCallbacks() {
    return this.slots.flatMap(({ argument }, i) => {
      if (argument.parameters === undefined) return [];
      const misdeeds = Object.entries(misdeedsOf(argument, this));
      return times(Math.max(this.count, 2 * misdeeds.length), (k) => {
        const [name, { act, judge }] = misdeeds[k % misdeeds.length];
        const from = k < misdeeds.length ? 0 : this.random.integer(0, 30);
        // A case may pass a dummy, or fail before the call. Every misdeed must be done at least once.
        let found = this.#misbehave(i, from, act);
        for (let tries = 1; found === undefined && k < misdeeds.length; tries++) {
          if (tries === 50) return `${argument.name} is never called`;
          found = this.#misbehave(i, from, act);
        }
        const faults = found === undefined ? [] : [...found.faults, judge?.(found.trial, from)].filter(Boolean);
        return faults.map((fault) => `${argument.name} ${name} from call ${from + 1}: ${fault}`);
      }).flat();
    });
  }
}
