/** Knots and points along one axis, for curves and surfaces alike. */
import { ascending, type Draw, nudged, times } from "../../diff/draw.js";

export interface AxisTraits {
  /** The most equal interior knots. */
  readonly multiplicity?: number;
  /** The ratio of the widest gap to the narrowest. */
  readonly unevenness?: number;
  /** The end knots are spread out instead of fourfold. */
  readonly openEnds?: boolean;
  /** The size of a gap. */
  readonly unit?: number;
  /** Where the axis starts, in units. */
  readonly offset?: number;
}

/** One too few. Their range is the fourth alone, so a point there breaks no other rule. */
export const SEVEN_KNOTS: number[] = [0, 1, 2, 3, 4, 5, 6];

/** Strictly increasing. */
export function abscissae(draw: Draw, fewest: number, most: number, traits: AxisTraits = {}, floor = fewest): number[] {
  const { unevenness = 5, unit = 1, offset = draw.integer(-3, 1) } = traits;
  let position = offset;
  return draw
    .list(fewest, most, (own) => own.scale(1 / unevenness, 1), floor)
    .map((gap) => {
      position += gap;
      return unit * position;
    });
}

/** A whole knot vector. */
export function knotVector(draw: Draw, mostIntervals: number, traits: AxisTraits = {}): number[] {
  const { multiplicity = 1, openEnds = false, unit = 1 } = traits;
  const breaks = abscissae(draw, 2, mostIntervals + 1, traits);
  const [low, high] = [breaks[0], breaks[breaks.length - 1]];
  const beyond = (i: number): number => (openEnds ? i * unit : 0);
  const inner = breaks.slice(1, -1).flatMap((knot) => times(draw.integer(1, multiplicity), () => knot));
  return [...times(4, (i) => low - beyond(3 - i)), ...inner, ...times(4, (i) => high + beyond(i))];
}

function rangeOf(knots: readonly number[]): [low: number, high: number] {
  return [knots[3], knots[knots.length - 4]];
}

function clamped(knots: readonly number[], x: number): number {
  const [low, high] = rangeOf(knots);
  return Math.max(low, Math.min(high, x));
}

export type PointMaker = (draw: Draw, knots: readonly number[]) => number;

export const anywhere: PointMaker = (draw, knots) => clamped(knots, draw.real(...rangeOf(knots)));

/** The two ends included. */
export const onKnot: PointMaker = (draw, knots) => draw.pick(knots.slice(3, -3));

export const besideKnot: PointMaker = (draw, knots) => clamped(knots, nudged(onKnot(draw, knots), draw.pick([1, -1])));

/** By one double, or by far. */
export function outside(draw: Draw, knots: readonly number[], side = draw.pick([-1, 1])): number {
  const end = rangeOf(knots)[side < 0 ? 0 : 1];
  return end + side * (draw.chance(0.5) ? Math.max(Math.abs(end), 1e-100) * Number.EPSILON : draw.scale(0.01, 100));
}

export function distinct(values: readonly number[]): number[] {
  return ascending([...new Set(values)]);
}

export function swapped(values: readonly number[], i: number, j = i + 1): number[] {
  return values.with(i, values[j]).with(j, values[i]);
}

/** Adds two interior knots in the wrong order. */
export function withDisorder(knots: readonly number[]): number[] {
  const [low, next] = [knots[3], knots[4]];
  return knots.toSpliced(4, 0, low + 0.75 * (next - low), low + 0.25 * (next - low));
}

/** A few unusual axes, by the name of their kind. */
const HARD_AXES: Readonly<Record<string, (draw: Draw) => AxisTraits>> = {
  uneven: () => ({ unevenness: 1e4 }),
  "far from the origin": (draw) => ({ offset: draw.scale(1e3, 1e7) }),
  "extreme scales": (draw) => ({ unit: draw.scale(1e-30, 1e30) }),
};

/** One kind of case for each hard axis. */
export function onHardAxes<Result>(
  make: (draw: Draw, traits: AxisTraits) => Result,
): Record<string, (draw: Draw) => Result> {
  return Object.fromEntries(
    Object.entries(HARD_AXES).map(([kind, traits]) => [kind, (draw) => make(draw, traits(draw))]),
  );
}

/** The knots of one cubic on [0, 2]. */
export const CUBIC: number[] = [0, 0, 0, 0, 2, 2, 2, 2];

export function cubicWith(...interiorKnots: number[]): number[] {
  return CUBIC.toSpliced(4, 0, ...interiorKnots);
}

/** Irregular small integers, for the probes. */
export function squares(count: number): number[] {
  return times(count, (i) => (i * i) % 7);
}
