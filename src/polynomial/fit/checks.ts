/** Checks of the arguments that the public fits share. Each throws an `ArgumentError`. */
import { checkCount, checkFiniteNumber, checkObject, checkOptions } from "../../base/arguments.js";
import { type Domain, domainCopy, pointsOf } from "../../base/domain.js";
import { checkElementwise } from "../../base/elementwise.js";
import { ArgumentError } from "../../base/errors.js";
import { rangeOf } from "../../spline/fit/end-knots.js";

/** All but `derivative`. @param numbers the members that each must have */
export function checkConstraints<Key extends string>(
  constraints: readonly Record<Key, number>[],
  numbers: readonly Key[],
): void {
  if (!Array.isArray(constraints)) throw new ArgumentError("constraints", constraints, "be an array");
  for (const [k, constraint] of constraints.entries()) {
    checkObject(`constraints[${k}]`, constraint as unknown);
    checkOptions(constraint, [...numbers, "derivative"]);
    for (const key of numbers) checkFiniteNumber(`constraints[${k}].${key}`, constraint[key]);
  }
}

export function checkOrder(name: string, order: number, degree: number): void {
  checkCount(name, order, 0);
  if (order > degree) throw new ArgumentError(name, order, `be at most the degree (${degree})`);
}

/** The given domain, which must hold the points, or else their range with the constraints'. */
export function domainFor(
  axis: string,
  name: string,
  given: ArrayLike<number> | undefined,
  points: ArrayLike<number>,
  constrained: readonly number[],
): Domain {
  if (given === undefined) {
    const ends = points.length > 0 ? [...constrained, ...rangeOf(points, points.length)] : constrained;
    const [low, high] = rangeOf(ends, ends.length);
    if (low < high) return [low, high];
    throw new ArgumentError(axis, points, "hold at least two different numbers, unless a domain is given");
  }
  const domain = domainCopy(name, given);
  const inside = pointsOf(domain);
  for (const [key, value] of [
    [axis, points] as const,
    ...constrained.map((at, k) => [`constraints[${k}].${axis}`, at] as const),
  ]) {
    checkElementwise({ [key]: value }, { [key]: inside });
  }
  return domain;
}
