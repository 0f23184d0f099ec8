/** Changes one scalar of a valid call so that it fails one check of the description. */
import { type Argument, evaluate, type RoutineError } from "../../../compat/description/index.js";
import { type Shape, scalarErrors, scalarsOf } from "../calls/shape.js";
import type { Value, Values } from "../calls/types.js";
import { mentions } from "./defaults/sizes.js";
import { times } from "./draw.js";

const UNUSUAL_LETTERS = [..."XQZ"];
/** Where to look for a real number that fails. */
const FAR_REALS = [-1, 0, 1.5, 1e3, -1e3, 1e20, -1e20, 1e300, -1e300, 1e-305, 1e-310, Number.MAX_VALUE];
/** A library may take what is smaller for zero. */
const SMALLEST_CLEAR = 1e-300;
const LARGEST_INTEGER = 2 ** 30;

type Fails = (value: number) => boolean;

/** The neighbours between a number that passes and one that fails, of which the first passes and the second fails. */
function boundary(passing: number, failing: number, fails: Fails, isWhole: boolean): [number, number] {
  let [inside, outside] = [passing, failing];
  for (;;) {
    const middle = isWhole ? Math.floor(inside / 2 + outside / 2) : inside / 2 + outside / 2;
    if (middle === inside || middle === outside) return [inside, outside];
    if (fails(middle)) outside = middle;
    else inside = middle;
  }
}

/** An array is only as long as its size was, so a size is never raised. */
function failingIntegers(shape: Shape, leaf: Argument, start: number, fails: Fails): number[] {
  const isLength = shape.leaves.some(({ extent }) => mentions(extent, leaf.name));
  const lower = [start - 1, leaf.type === "size" ? 0 : -1].find((value) => value < start && fails(value));
  const higher = isLength ? undefined : [...times(6, (i) => start + 1 + i), LARGEST_INTEGER].find(fails);
  return [lower, higher].flatMap((far) => (far === undefined ? [] : boundary(start, far, fails, true)[1]));
}

/** On each side of `start` that has one, the limit of a real scalar: the last value that passes, and the next. */
export function realLimits(start: number, fails: Fails): [inside: number, outside: number][] {
  const sides = [FAR_REALS.filter((far) => far < start), FAR_REALS.filter((far) => far > start)];
  return sides.flatMap((side) => side.filter(fails).slice(0, 1)).map((far) => boundary(start, far, fails, false));
}

function failingValues(shape: Shape, leaf: Argument, start: Value, fails: (value: Value) => boolean): Value[] {
  if (leaf.type === "character") return UNUSUAL_LETTERS.filter(fails).slice(0, 1);
  if (typeof start !== "number" || leaf.type === "logical") return [];
  if (leaf.type !== "real") return failingIntegers(shape, leaf, start, fails);
  const limits = realLimits(start, fails).map(([, outside]) => outside);
  const clear = limits.filter((value) => value === 0 || Math.abs(value) > SMALLEST_CLEAR);
  return [...clear, ...FAR_REALS.filter(fails).slice(0, 1)];
}

/** Every such change that fails the check and none with another code. An integer goes just past its limit. */
export function failingAlone(shape: Shape, values: Values, error: RoutineError): Values[] {
  const candidates = shape.leaves
    .filter(({ name, extent }) => extent === undefined && mentions(error.violated, name))
    .flatMap((leaf) => {
      const changed = (value: Value): Values => ({ ...values, [leaf.key]: value });
      const fails = (value: Value): boolean => evaluate(error.violated ?? "0", scalarsOf(shape, changed(value))) !== 0;
      return failingValues(shape, leaf, values[leaf.key] as Value, fails).map(changed);
    });
  return candidates.filter((changed) => scalarErrors(shape, changed).every(({ status }) => status === error.status));
}
