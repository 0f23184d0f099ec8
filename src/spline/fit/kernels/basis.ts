/**
 * The recurrence of Cox and de Boor for many points in one interval, two at a time. If it `divides`, it has the bits of
 * `cubicBasis`. Otherwise the knot differences are inverted once, which is faster and rounds once more.
 */
import { add, div, entry, mul, splat, sub } from "../../../base/elementary/kernels/lanes";
import { PAIR } from "./layout";

function divisor(low: v128, high: v128, divides: bool): v128 {
  return divides ? sub(high, low) : div(splat(1), sub(high, low));
}

/** value·distance / width, in the order that keeps every factor but the value within [0, 1]. */
function part(value: v128, distance: v128, over: v128, divides: bool): v128 {
  return mul(value, divides ? div(distance, over) : mul(distance, over));
}

export function weighBasis(block: usize, pitch: usize, height: usize, knots: usize, divides: bool): void {
  const t1 = entry(knots, 0);
  const t2 = entry(knots, 1);
  const t3 = entry(knots, 2);
  const t4 = entry(knots, 3);
  const t5 = entry(knots, 4);
  const t6 = entry(knots, 5);
  const over34 = divisor(t3, t4, divides);
  const over24 = divisor(t2, t4, divides);
  const over35 = divisor(t3, t5, divides);
  const over14 = divisor(t1, t4, divides);
  const over25 = divisor(t2, t5, divides);
  const over36 = divisor(t3, t6, divides);
  let at = block;
  do {
    const x = v128.load(at);
    const weight = v128.load(at + pitch);
    const from1 = sub(x, t1);
    const from2 = sub(x, t2);
    const from3 = sub(x, t3);
    const to4 = sub(t4, x);
    const to5 = sub(t5, x);
    const to6 = sub(t6, x);

    const linear0 = part(weight, to4, over34, divides);
    const linear1 = part(weight, from3, over34, divides);

    const quadratic0 = part(linear0, to4, over24, divides);
    const quadratic1 = add(part(linear0, from2, over24, divides), part(linear1, to5, over35, divides));
    const quadratic2 = part(linear1, from3, over35, divides);

    v128.store(at, part(quadratic0, to4, over14, divides));
    v128.store(at + pitch, add(part(quadratic0, from1, over14, divides), part(quadratic1, to5, over25, divides)));
    v128.store(at + 2 * pitch, add(part(quadratic1, from2, over25, divides), part(quadratic2, to6, over36, divides)));
    v128.store(at + 3 * pitch, part(quadratic2, from3, over36, divides));
    at += PAIR;
  } while (at < block + height);
}
