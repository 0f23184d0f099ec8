/** One call at a time at scattered x, as a ported loop makes them. ../peers/scalar_peer.c has the same names. */
import {
  g01eaf,
  g01ebf,
  g01ecf,
  g01faf,
  g01fcf,
  g01kff,
  ref,
  s13aaf,
  s14aaf,
  s14abf,
  s15aef,
  s17aef,
  s17agf,
  s18acf,
} from "nag-shim/compat";
import { filled, realOutput, type Workload } from "./workload.js";

export const SCALAR_CALL_COUNT = 200_000;

const ifail = ref(0);

/** x is uniform from `low` to `high`. */
function scalarCall(name: string, meaning: string, low: number, high: number, call: (x: number) => number): Workload {
  return {
    name,
    title: `${name}, ${meaning}, x from ${low} to ${high}`,
    problem: "scalar",
    target: 0.4,
    agreement: { relative: 1e-10, absolute: 1e-14 },
    inputs: (random, scale) => ({ x: filled(SCALAR_CALL_COUNT * scale, () => random.uniform(low, high)) }),
    prepare({ x }) {
      const values = realOutput(x.length);
      return {
        run() {
          for (let i = 0; i < x.length; i++) values[i] = call(x[i]);
        },
        answer: () => values,
      };
    },
  };
}

export const SCALAR_CALLS: readonly Workload[] = [
  scalarCall("s14abf", "log Γ", 0, 30, (x) => s14abf(x, ifail)),
  scalarCall("s15aef", "erf", -4, 4, (x) => s15aef(x, ifail)),
  scalarCall("s17aef", "J0", 0, 30, (x) => s17aef(x, ifail)),
  scalarCall("g01eaf", "Normal probability", -4, 4, (x) => g01eaf("L", x, ifail)),
  scalarCall("s14aaf", "Γ", 0, 30, (x) => s14aaf(x, ifail)),
  scalarCall("s18acf", "K0", 0, 30, (x) => s18acf(x, ifail)),
  scalarCall("s13aaf", "E1", 0, 30, (x) => s13aaf(x, ifail)),
  scalarCall("s17agf", "Ai", -10, 10, (x) => s17agf(x, ifail)),
  scalarCall("g01faf", "Normal deviate", 0, 1, (x) => g01faf("L", x, ifail)),
  scalarCall("g01kff", "gamma density of shape 2.7", 0, 20, (x) => g01kff(x, 2.7, 1.5, ifail)),
  scalarCall("g01ecf", "χ² probability with 7 df", 0, 20, (x) => g01ecf("L", x, 7, ifail)),
  scalarCall("g01ebf", "t probability with 7 df", -4, 4, (x) => g01ebf("L", x, 7, ifail)),
  scalarCall("g01fcf", "χ² deviate with 7 df", 0, 1, (x) => g01fcf(x, 7, ifail)),
];
