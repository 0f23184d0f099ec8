/** From a routine and a seed to a case. The seed alone picks the kind, so consecutive seeds go through them all. */
import { ROUTINES, type RoutineError } from "../../../compat/description/index.js";
import { describeCall, type Inputs } from "../calls/describe.js";
import { type Shape, scalarErrors } from "../calls/shape.js";
import type { Call, Values } from "../calls/types.js";
import { Draw, type Reduction, times } from "./draw.js";
import { generatorFor } from "./generators/index.js";

/** One case in this many is an error. */
const ERROR_PERIOD = 4;
const MOST_TRIES = 200;

export interface Case {
  readonly kind: string;
  readonly call: Call;
  /** The items of each list drawn, which shrinking may drop. */
  readonly lists: readonly (readonly number[])[];
}

/** The call of either form for a problem in Fortran's terms. */
export function callFor(shape: Shape, problem: Inputs): Call {
  const inC = shape.form === "cl" ? generatorFor(shape.family).forC?.(problem) : undefined;
  return describeCall(shape.name, { ...problem, ...inC });
}

/** The largest integer from -1 up to `start` that fails, if those below it do too. */
function highestFailing(start: number, fails: (value: number) => boolean): number | undefined {
  if (fails(start - 1)) return start - 1;
  if (!fails(-1)) return undefined;
  let [low, high] = [-1, start];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (fails(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The values with one integer changed just enough to fail the check, and no check with another code. */
function spoil(shape: Shape, values: Values, error: RoutineError, draw: Draw): Values | undefined {
  const mentions = (expression: string | undefined, name: string): boolean =>
    expression?.split(/[^\w.]+/).includes(name) === true;
  const candidates = shape.leaves.flatMap(({ name, key }) => {
    if (!mentions(error.violated, name)) return [];
    const start = Number(values[key]);
    const fails = (value: number): boolean => scalarErrors(shape, { ...values, [key]: value }).includes(error);
    // An array is only as long as its size was, so a size is never raised.
    const isSize = shape.leaves.some(({ extent }) => mentions(extent, name));
    const higher = isSize ? undefined : times(6, (i) => start + 1 + i).find(fails);
    const found = [highestFailing(start, fails), higher].filter((value) => value !== undefined);
    return found.map((value): Values => ({ ...values, [key]: value }));
  });
  const alone = candidates.filter((spoiled) =>
    scalarErrors(shape, spoiled).every(({ status }) => status === error.status),
  );
  return alone.length > 0 ? draw.pick(alone) : undefined;
}

/** Absent if no input is known to reach the error. */
export function errorCall(shape: Shape, error: RoutineError, draw: Draw): Call | undefined {
  const { kinds, errors } = generatorFor(shape.family);
  const recipe = errors?.[error.key];
  if (recipe !== undefined) return callFor(shape, recipe(draw));
  if (error.violated === undefined) return undefined;
  const [ordinary] = Object.values(kinds);
  for (let tries = 0; tries < MOST_TRIES; tries++, draw.nextTurn()) {
    const values = spoil(shape, callFor(shape, ordinary(draw)).values, error, draw);
    if (values !== undefined) return { routine: shape.name, values };
  }
  throw new Error(`no case of ${shape.name} fails the check ${error.key} alone`);
}

/** Errors that are only our own idea are left to the probes, since a library may do anything there. */
export function errorsToTry({ family, errors }: Shape): RoutineError[] {
  const inTwins = ROUTINES.filter((routine) => routine.family === family).flatMap((routine) => routine.errors);
  const recipes = generatorFor(family).errors ?? {};
  return errors.filter(
    ({ key, violated }) =>
      (violated !== undefined || key in recipes) &&
      inTwins.some((twin) => twin.key === key && twin.evidence !== "ours"),
  );
}

export function caseCount({ family }: Shape, wanted: number): number {
  return Math.min(wanted, generatorFor(family).mostCases ?? wanted);
}

export function makeCase(shape: Shape, seed: number, reduction?: Reduction): Case {
  // Twins get different cases from one seed.
  const drawAt = (turn: number): Draw => new Draw(2 * seed + Number(shape.form === "cl"), reduction, turn);
  const errors = errorsToTry(shape);
  const rounds = errors.length > 0 ? Math.floor(seed / ERROR_PERIOD) : 0;
  if (errors.length > 0 && seed % ERROR_PERIOD === 0) {
    const [error, draw] = [errors[rounds % errors.length], drawAt(Math.floor(rounds / errors.length))];
    return { kind: error.when.replaceAll("`", ""), call: errorCall(shape, error, draw) as Call, lists: draw.lists };
  }
  const kinds = Object.entries(generatorFor(shape.family).kinds);
  const count = seed - rounds - 1 + kinds.length;
  const [place, lap] = [count % kinds.length, Math.floor(count / kinds.length)];
  const [[kind, recipe], draw] = [kinds[place], drawAt(place + lap)];
  return { kind, call: callFor(shape, recipe(draw)), lists: draw.lists };
}
