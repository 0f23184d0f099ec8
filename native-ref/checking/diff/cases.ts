/** From a routine and a seed to a case. The seed alone picks the kind, so consecutive seeds go through them all. */

import type { RoutineError } from "../../../compat/description/index.js";
import { plainText } from "../../described.js";
import { describeCall, type Inputs } from "../calls/describe.js";
import { firstForm, type Shape, shapeOf, twinsOf } from "../calls/shape.js";
import { ownOptions, twinInputs } from "../calls/twin.js";
import type { Call } from "../calls/types.js";
import { ownCases, rulesFor } from "../families/index.js";
import type { CaseGenerator } from "../families/types.js";
import { defaultErrors } from "./defaults/errors.js";
import { defaultCases, hasResults } from "./defaults/index.js";
import { withSizes } from "./defaults/sizes.js";
import { Draw, type Shrinkage } from "./draw.js";
import { failingAlone } from "./scalar-errors.js";

/** One case in this many is an error. */
const ERROR_PERIOD = 4;
/** Of valid problems, to find one in which a scalar can be changed to fail a check. */
const MOST_TRIES = 30;

export interface Case {
  readonly kind: string;
  readonly call: Call;
  /** The items of each list drawn, which shrinking may drop. */
  readonly lists: readonly (readonly number[])[];
}

type FullGenerator = CaseGenerator & Required<Pick<CaseGenerator, "kinds" | "errors">>;

const generators = new Map<string, FullGenerator>();
const triedErrors = new Map<string, RoutineError[]>();

function withDefaults(shape: Shape): FullGenerator {
  const own = ownCases(shape.family);
  const usual = own.kinds === undefined ? defaultCases(shape) : { kinds: own.kinds };
  const kinds = { ...usual.kinds, ...own.moreKinds };
  const [ordinary] = Object.values(kinds);
  const errors = { ...(ordinary && defaultErrors(shape, ordinary, callFor)), ...own.errors };
  return { mostCases: own.moreKinds ? undefined : usual.mostCases, ...own, kinds, errors };
}

export function generatorFor(shape: Shape): FullGenerator {
  const generator = generators.get(shape.family) ?? withDefaults(firstForm(shape));
  generators.set(shape.family, generator);
  return generator;
}

/**
 * The call of either form for a problem in Fortran's terms.
 * @param options values for those that only the CL form has
 */
export function callFor(shape: Shape, given: Inputs, options: Inputs = {}): Call {
  const [first, own] = [firstForm(shape), ownCases(shape.family)];
  const problem = withSizes(first, given);
  let call = describeCall(first.name, problem);
  if (shape.name !== first.name)
    call = describeCall(shape.name, twinInputs(shape, call, { ...options, ...own.forC?.(problem) }));
  const setUp = own.setUp?.(problem, shape);
  return setUp === undefined ? call : { ...call, setUp: callFor(shapeOf(setUp.routine), setUp.problem) };
}

/** Absent if no input is known to reach the error. */
export function errorCall(shape: Shape, error: RoutineError, draw: Draw): Call | undefined {
  const { kinds, errors } = generatorFor(shape);
  if (error.key in errors) return callFor(shape, errors[error.key](draw));
  const [ordinary] = Object.values(kinds);
  if (error.violated === undefined || ordinary === undefined) return undefined;
  for (let tries = 0; tries < MOST_TRIES; tries++, draw.nextTurn()) {
    const valid = callFor(shape, ordinary(draw));
    const found = failingAlone(shape, valid.values, error);
    if (found.length > 0) return { ...valid, values: draw.pick(found) };
  }
  return undefined;
}

/** A negative `info` stops the program. */
export function isReturned({ statusArgument }: Shape, { status }: RoutineError): boolean {
  return !(statusArgument?.type === "info" && Number(status) < 0);
}

/** Errors that are only our own idea are left to the probes, since a library may do anything there. */
export function errorsToTry(shape: Shape): RoutineError[] {
  const isWanted = (error: RoutineError): boolean =>
    isReturned(shape, error) &&
    twinsOf(shape).some(({ errors }) => errors.some(({ key, evidence }) => key === error.key && evidence !== "ours")) &&
    errorCall(shape, error, new Draw(0)) !== undefined;
  const errors = triedErrors.get(shape.name) ?? shape.errors.filter(isWanted);
  triedErrors.set(shape.name, errors);
  return errors;
}

/** Why `makeCase` can make no case of the routine, if so. */
export function lackOfCases(shape: Shape): string | undefined {
  const [ordinary] = Object.values(generatorFor(shape).kinds);
  if (ordinary === undefined) return "no valid call of it could be made";
  const problem = ordinary(new Draw(0));
  try {
    callFor(shape, problem);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof TypeError) return `no call of it could be made (${thrown.message})`;
    throw thrown;
  }
}

/** Why `diff` cannot compare the routine, if so. */
export function whyNotCompared(shape: Shape): string | undefined {
  const own = ownCases(shape.family);
  if (own.notCompared !== undefined) return own.notCompared;
  if (own.kinds === undefined && !hasResults(shape)) return "it has no result but what it prints";
  const isOpaque = shape.outputs.length > 0 && !shape.returns && shape.outputs.every(({ algorithmic }) => algorithmic);
  if (isOpaque && rulesFor(shape.family).judge === undefined) return "its results depend on the method";
  return lackOfCases(shape);
}

export function caseCount(shape: Shape, wanted: number): number {
  const { mostCases = wanted } = generatorFor(shape);
  const errors = errorsToTry(shape).length;
  return Math.min(wanted, errors === 0 ? mostCases : ERROR_PERIOD * Math.max(errors, Math.ceil(mostCases / 3)));
}

export function isErrorCase(shape: Shape, seed: number): boolean {
  return seed % ERROR_PERIOD === 0 && errorsToTry(shape).length > 0;
}

export function makeCase(shape: Shape, seed: number, shrinkage?: Shrinkage): Case {
  // Twins get different cases from one seed.
  const drawAt = (turn: number): Draw => new Draw(2 * seed + Number(shape.form === "cl"), shrinkage, turn);
  const errors = errorsToTry(shape);
  const rounds = errors.length > 0 ? Math.floor(seed / ERROR_PERIOD) : 0;
  if (isErrorCase(shape, seed)) {
    const [error, draw] = [errors[rounds % errors.length], drawAt(Math.floor(rounds / errors.length))];
    const call = errorCall(shape, error, draw) ?? (errorCall(shape, error, new Draw(0)) as Call);
    return { kind: plainText(error.when), call, lists: draw.lists };
  }
  const kinds = Object.entries(generatorFor(shape).kinds);
  const count = seed - rounds - 1 + kinds.length;
  const [place, lap] = [count % kinds.length, Math.floor(count / kinds.length)];
  const [[kind, recipe], draw] = [kinds[place], drawAt(place + lap)];
  const options = ownOptions(shape);
  return { kind, call: callFor(shape, recipe(draw), options[lap % options.length]), lists: draw.lists };
}
