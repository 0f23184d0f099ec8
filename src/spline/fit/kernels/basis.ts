/**
 * The recurrence of Cox and de Boor for many points in one interval, two at a time. The knot differences are inverted
 * once, which `cubicBasis` cannot do because it serves knots of any scale.
 */
import { PAIR } from "./layout";

function inverse(low: f64, high: f64): v128 {
  return f64x2.splat(1 / (high - low));
}

/** value·distance / width, in the order that keeps every factor but the value within [0, 1]. */
function part(value: v128, distance: v128, inverseWidth: v128): v128 {
  return f64x2.mul(value, f64x2.mul(distance, inverseWidth));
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
): void {
  const over34 = inverse(t3, t4);
  const over24 = inverse(t2, t4);
  const over35 = inverse(t3, t5);
  const over14 = inverse(t1, t4);
  const over25 = inverse(t2, t5);
  const over36 = inverse(t3, t6);
  let at = block;
  do {
    const x = v128.load(at);
    const weight = v128.load(at + pitch);
    const from1 = f64x2.sub(x, f64x2.splat(t1));
    const from2 = f64x2.sub(x, f64x2.splat(t2));
    const from3 = f64x2.sub(x, f64x2.splat(t3));
    const to4 = f64x2.sub(f64x2.splat(t4), x);
    const to5 = f64x2.sub(f64x2.splat(t5), x);
    const to6 = f64x2.sub(f64x2.splat(t6), x);

    const linear0 = part(weight, to4, over34);
    const linear1 = part(weight, from3, over34);

    const quadratic0 = part(linear0, to4, over24);
    const quadratic1 = f64x2.add(part(linear0, from2, over24), part(linear1, to5, over35));
    const quadratic2 = part(linear1, from3, over35);

    v128.store(at, part(quadratic0, to4, over14));
    v128.store(at + pitch, f64x2.add(part(quadratic0, from1, over14), part(quadratic1, to5, over25)));
    v128.store(at + 2 * pitch, f64x2.add(part(quadratic1, from2, over25), part(quadratic2, to6, over36)));
    v128.store(at + 3 * pitch, part(quadratic2, from3, over36));
    at += PAIR;
  } while (at < block + height);
}
