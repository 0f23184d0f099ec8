/** Problems for the errors that a family's body finds, made by spoiling valid ones. */

import type { RoutineError } from "../../../../compat/description/index.js";
import * as compat from "../../../../compat/index.js";
import type { Inputs } from "../../calls/describe.js";
import { performCall } from "../../calls/perform.js";
import { hasStatus, isInput, type Shape, shapeOf, twinsOf } from "../../calls/shape.js";
import type { Call } from "../../calls/types.js";
import type { Recipe, Recipes } from "../../families/types.js";
import { Draw } from "../draw.js";
import { hasResults, ourOutcome, recipeFrom } from "./index.js";
import { withSizes } from "./sizes.js";

type Damage = (values: number[]) => number[];

const middle =
  (change: (value: number) => number): Damage =>
  (values) =>
    values.map((value, i) => (i === values.length >> 1 ? change(value) : value));

/** Blunt changes to one input, the mildest first, that leave no doubt whether a rule is broken. */
const DAMAGES: readonly Damage[] = [
  middle((value) => -Math.abs(value) - 1),
  middle(() => 0),
  middle((value) => 1000 * (Math.abs(value) + 1)),
  (values) => values.toReversed(),
  (values) => values.map(() => 0),
  (values) => values.map((value) => -value),
  (values) => values.map(() => values[0]),
];

/** For a function of scalars. In an array they would ask how a method copes, which is not documented. */
const EXTREMES: readonly Damage[] = [-3, 1e300, -1e300, 1e-310].map((value) => () => [value]);

/** For each error that is no check on scalars, the first change to one input of the ordinary kind that leads to it. */
export function defaultErrors(
  shape: Shape,
  ordinary: Recipe,
  callFor: (shape: Shape, problem: Inputs) => Call,
): Recipes {
  const errors = shape.errors.filter(({ violated }) => violated === undefined);
  if (errors.length === 0 || shape.callbacks.length > 0 || !hasResults(shape)) return {};
  const targets = shape.leaves.filter(
    (leaf) => isInput(leaf) && (leaf.type === "real" || (leaf.type === "integer" && leaf.extent !== undefined)),
  );
  const errorOf = (problem: Inputs): RoutineError | undefined => {
    const status = ourOutcome(shape, problem)?.status;
    const found = errors.filter((error) => hasStatus(error, status));
    const twin = twinsOf(shape)[1];
    if (found.length < 2 || twin === undefined) return found[0];
    // Errors that share an `ifail` may have different codes in C.
    const code = performCall(compat, callFor(shapeOf(twin.name), problem)).status;
    return found.find(({ key }) => twin.errors.some((error) => error.key === key && error.status === code));
  };
  const recipes: Record<string, Recipe> = {};
  for (const damage of shape.leaves.some(({ extent }) => extent) ? DAMAGES : [...DAMAGES, ...EXTREMES]) {
    for (const { key } of targets) {
      const attempt = (draw: Draw): Inputs => {
        const problem = withSizes(shape, ordinary(draw));
        const value = (problem[key] ?? []) as number | ArrayLike<number>;
        return { ...problem, [key]: typeof value === "number" ? damage([value])[0] : damage(Array.from(value)) };
      };
      const error = errorOf(attempt(new Draw(0)));
      if (error) recipes[error.key] ??= recipeFrom(attempt, (problem) => errorOf(problem) === error) as Recipe;
    }
  }
  return recipes;
}
