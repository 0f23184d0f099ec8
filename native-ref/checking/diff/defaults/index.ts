/** A family's cases, from its description and its published calls. Our own routine decides which problems are valid. */

import * as compat from "../../../../compat/index.js";
import { describeCall, type Inputs } from "../../calls/describe.js";
import { performCall } from "../../calls/perform.js";
import { isInput, type Shape, scalarErrors } from "../../calls/shape.js";
import type { Outcome } from "../../calls/types.js";
import { isUsable } from "../../compare/status.js";
import type { CaseGenerator, Recipe, Recipes } from "../../families/types.js";
import { Draw } from "../draw.js";
import { canDraw, drawn } from "./drawn.js";
import { publishedProblems } from "./examples.js";
import { varied } from "./varied.js";

const MOST_TRIES = 40;

type Attempt = (draw: Draw) => Inputs | undefined;
type Test = (problem: Inputs) => boolean;

/** A routine with no result can only print, so it is not called to find its cases. */
export function hasResults({ outputs, returns }: Shape): boolean {
  return outputs.length > 0 || returns !== undefined;
}

export function ourOutcome(shape: Shape, problem: Inputs): Outcome | undefined {
  const call = describeCall(shape.name, problem);
  return scalarErrors(shape, call.values).length > 0 ? undefined : performCall(compat, call);
}

function succeeds(shape: Shape, problem: Inputs): boolean {
  return !hasResults(shape) || ourOutcome(shape, problem)?.status === 0;
}

function firstPassing(attempt: Attempt, passes: Test, draw: Draw): Inputs | undefined {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const problem = attempt(draw);
    if (problem !== undefined && passes(problem)) return problem;
  }
  return undefined;
}

/** Absent if no attempt passes. A case whose own attempts all fail gets the problem that was found first. */
export function recipeFrom(attempt: Attempt, passes: Test): Recipe | undefined {
  const found = firstPassing(attempt, passes, new Draw(0));
  return found && ((draw) => firstPassing(attempt, passes, draw) ?? found);
}

function present(recipes: Record<string, Recipe | undefined>): Recipes {
  return Object.fromEntries(Object.entries(recipes).filter(([, recipe]) => recipe !== undefined)) as Recipes;
}

/**
 * With a callback, other limits would make another problem, which may be too hard for one side. So such a family gets
 * only its published calls, until its own file draws test problems.
 */
export function defaultCases(shape: Shape): Pick<CaseGenerator, "mostCases"> & { kinds: Recipes } {
  if (!shape.leaves.some(isInput) && shape.callbacks.length === 0)
    return { kinds: { "no arguments": () => ({}) }, mostCases: 1 };
  const examples = publishedProblems(shape.name).filter(
    (problem) => !hasResults(shape) || isUsable(shape, ourOutcome(shape, problem)?.status),
  );
  const models = examples.filter((problem) => succeeds(shape, problem));
  const published: Recipe | undefined = examples.length > 0 ? (draw) => draw.inTurn(examples) : undefined;
  if (shape.callbacks.length > 0) return { kinds: present({ published }), mostCases: examples.length };
  const valid = (isPossible: boolean, attempt: Attempt): Recipe | undefined =>
    isPossible ? recipeFrom(attempt, (problem) => succeeds(shape, problem)) : undefined;
  const kinds = present({
    "near a published call": valid(models.length > 0, (draw) => varied(shape, draw.pick(models), draw)),
    drawn: valid(canDraw(shape), (draw) => drawn(shape, models, draw, false)),
    "drawn widely": valid(canDraw(shape), (draw) => drawn(shape, models, draw, true)),
    published,
  });
  return { kinds };
}
