/** Answers our method's calls of a callback with what the program told the recorded library. */
import { type Argument, type Scalars, usesElement } from "../../../compat/description/index.js";
import type { Ref } from "../../../compat/index.js";
import { type Callback, type Numbers, parameterValues, type Shape, scalarsOf, type Values } from "../calls/index.js";
import type { RecordedAnswer } from "../trace/index.js";

/** Another method may take the points of a rule in another order. The largest rule has 255. */
const MOST_UNCLAIMED = 1024;

/** Another compiler may round a point differently. As a share of the argument's largest element. */
const ROUNDING = 2 ** -50;

export class NotRecorded extends Error {
  constructor(
    name: string,
    readonly detail: string,
  ) {
    super(`our method calls ${name} at a point where the recorded library did not`);
  }
}

type ElementAddress = readonly [key: string, index: number];

function valueAt(values: Values, [key, index]: ElementAddress): number | undefined {
  const value = values[key] as number | Numbers | undefined;
  return typeof value === "object" ? value[index] : value;
}

/** The elements that a callback reads or writes. */
function usedElements(
  parameters: readonly Argument[],
  asked: Values,
  use: "reads" | "writes",
  scalars: Scalars,
): ElementAddress[] {
  const used: ElementAddress[] = [];
  for (const parameter of parameters) {
    const { key, type, intent, extent } = parameter;
    if (type === "opaque" || intent === (use === "reads" ? "out" : "in")) continue;
    const length = extent === undefined ? 1 : (asked[key] as Numbers).length;
    for (let i = 0; i < length; i++) if (usesElement(parameter, use, i, scalars)) used.push([key, i]);
  }
  return used;
}

/** 0 if they are the same, and otherwise the largest difference relative to its argument. */
function relativeGap(read: readonly ElementAddress[], asked: Values, recorded: Values): number {
  const [sizes, differences] = [new Map<string, number>(), new Map<string, number>()];
  for (const element of read) {
    const [[key], ours, theirs] = [element, valueAt(asked, element) as number, valueAt(recorded, element)];
    sizes.set(key, Math.max(sizes.get(key) ?? 0, Math.abs(ours)));
    if (ours === theirs || Object.is(ours, theirs)) continue;
    differences.set(key, Math.max(differences.get(key) ?? 0, Math.abs(ours - (theirs ?? Number.NaN))));
  }
  return Math.max(0, ...[...differences].map(([key, size]) => size / (sizes.get(key) as number)));
}

/** The callbacks for one call. Each recorded answer is given once, the earliest first. */
export class RecordedCallbacks {
  /** A callback with no result or output only watches, and is left out. */
  readonly byKey: Record<string, Callback> = {};
  /** Whether an answer was that for a neighbouring point. */
  isApproximate = false;
  readonly #shape: Shape;
  readonly #inputs: Values;

  constructor(shape: Shape, inputs: Values, answers: () => Iterator<RecordedAnswer>) {
    this.#shape = shape;
    this.#inputs = inputs;
    for (const callback of shape.callbacks) {
      const { key, parameters, returns } = callback;
      if (parameters === undefined || inputs[key] !== undefined) continue;
      const watches = !returns && parameters.every(({ intent }) => intent === "in");
      this.byKey[key] = watches ? () => undefined : this.#answering(callback, answers());
    }
  }

  #answering(callback: Argument, answers: Iterator<RecordedAnswer>): Callback {
    const { key, name, parameters = [] } = callback;
    const unclaimed: RecordedAnswer[] = [];
    let count = 0;

    function readAhead(): boolean {
      for (let next = answers.next(); !next.done; next = answers.next()) {
        const { callback, values } = next.value;
        if (callback.key === key && callback.values && values) return unclaimed.push(next.value) > 0;
      }
      return false;
    }
    const claim = (read: readonly ElementAddress[], asked: Values): Values => {
      let [nearest, least] = [-1, Infinity];
      for (let i = 0; least > 0 && i < MOST_UNCLAIMED && (i < unclaimed.length || readAhead()); i++) {
        const gap = relativeGap(read, asked, unclaimed[i].callback.values as Values);
        if (gap < least) [nearest, least] = [i, gap];
        if (least <= ROUNDING && i >= nearest + 8) break;
      }
      if (least > ROUNDING) throw new NotRecorded(name, ` (our call ${count} of it)`);
      this.isApproximate ||= least > 0;
      return unclaimed.splice(nearest, 1)[0].values as Values;
    };

    return (...args: unknown[]) => {
      count++;
      const asked = parameterValues(callback, args);
      const [own, outer] = [scalarsOf(this.#shape, asked), scalarsOf(this.#shape, this.#inputs)];
      const scalars: Scalars = (scalar, index) => (scalar in asked ? own : outer)(scalar, index);
      const answer = claim(usedElements(parameters, asked, "reads", scalars), asked);
      for (const element of usedElements(parameters, asked, "writes", scalars)) {
        const [target, value] = [args[parameters.findIndex((one) => one.key === element[0])], valueAt(answer, element)];
        if (value === undefined) continue;
        if (ArrayBuffer.isView(target)) (target as Numbers)[element[1]] = value;
        else (target as Ref).value = value;
      }
      return answer.returned;
    };
  }
}
