/**
 * The recurrence of Cox and de Boor for many points in one interval, two at a time. If it `divides`, it has the bits of
 * `cubicBasis`. Otherwise the knot differences are inverted once, which is faster and rounds once more.
 */
import { add, div, mul, splat, sub } from "../../../base/elementary/kernels/lanes";
import { PAIR } from "./layout";

function divisor(low: f64, high: f64, divides: bool): v128 {
  return splat(divides ? high - low : 1 / (high - low));
}

/** value·distance / width, in the order that keeps every factor but the value within [0, 1]. */
function part(value: v128, distance: v128, over: v128, divides: bool): v128 {
  return mul(value, divides ? div(distance, over) : mul(distance, over));
}

export function weighBasis(
  block: usize,
  pitch: usize,
  height: usize,
  t1: f64,
  t2: f64,
  t3: f64,
  t4: f64,
  t5: f64,
  t6: f64,
  divides: bool,
): void {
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
    const from1 = sub(x, splat(t1));
    const from2 = sub(x, splat(t2));
    const from3 = sub(x, splat(t3));
    const to4 = sub(splat(t4), x);
    const to5 = sub(splat(t5), x);
    const to6 = sub(splat(t6), x);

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
