/** The kernels' exponential and logarithm of one number, for the test that the scalar ones have the same bits. */
import { exp } from "./exp";
import { splat } from "./lanes";
import { log } from "./log";

export function exponential(x: f64): f64 {
  return f64x2.extract_lane(exp(splat(x)), 0);
}

export function logarithm(x: f64): f64 {
  return f64x2.extract_lane(log(splat(x)), 0);
}
